/** The probability of being down over time: of one event, of a dependent module, and of the whole system. */
@NullMarked
package dev.holdfast.solver.curve;

import org.jspecify.annotations.NullMarked;
