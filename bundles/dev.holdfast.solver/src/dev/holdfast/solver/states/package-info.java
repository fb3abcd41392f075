/** The state space of a behaviour. */
@NullMarked
package dev.holdfast.solver.states;

import org.jspecify.annotations.NullMarked;
