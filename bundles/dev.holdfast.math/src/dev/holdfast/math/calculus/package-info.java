/** Quadrature and root finding for functions of time. */
@NullMarked
package dev.holdfast.math.calculus;

import org.jspecify.annotations.NullMarked;
