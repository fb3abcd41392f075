/** The analysis {@code exact}. */
@NullMarked
package dev.holdfast.analytic.internal.exact;

import org.jspecify.annotations.NullMarked;
