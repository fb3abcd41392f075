/** The analysis of a protection system that waits for a demand. */
@NullMarked
package dev.holdfast.duty.internal;

import org.jspecify.annotations.NullMarked;
