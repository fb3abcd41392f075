/** The view of a simulation's result. */
@NullMarked
package dev.holdfast.simulation.ui.internal;

import org.jspecify.annotations.NullMarked;
