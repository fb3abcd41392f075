/** The analysis {@code repairable}. */
@NullMarked
package dev.holdfast.analytic.internal.repairable;

import org.jspecify.annotations.NullMarked;
