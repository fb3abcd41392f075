/** The probabilistic-physical and the lambda method. */
@NullMarked
package dev.holdfast.simulation.internal.handbook;

import org.jspecify.annotations.NullMarked;
