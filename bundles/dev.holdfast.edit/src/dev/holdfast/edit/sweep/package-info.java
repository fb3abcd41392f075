/** Runs the same studies on many variants of a model. */
@NullMarked
package dev.holdfast.edit.sweep;

import org.jspecify.annotations.NullMarked;
