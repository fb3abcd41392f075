/** The discrete-event simulator, and the running and summing of many histories. */
@NullMarked
package dev.holdfast.solver.simulation;

import org.jspecify.annotations.NullMarked;
