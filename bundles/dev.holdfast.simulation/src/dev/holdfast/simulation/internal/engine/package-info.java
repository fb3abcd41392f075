/** Plays out histories, event by event. Nothing here allocates while a history runs. */
@NullMarked
package dev.holdfast.simulation.internal.engine;

import org.jspecify.annotations.NullMarked;
