/** Reads files of any supported kind as models. */
@NullMarked
package dev.holdfast.exchange;

import org.jspecify.annotations.NullMarked;
