/** The simulation as an analysis. */
@NullMarked
package dev.holdfast.simulation.internal;

import org.jspecify.annotations.NullMarked;
