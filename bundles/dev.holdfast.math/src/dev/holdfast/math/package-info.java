/** What all numerical code shares: limits and cancellation. */
@NullMarked
package dev.holdfast.math;

import org.jspecify.annotations.NullMarked;
