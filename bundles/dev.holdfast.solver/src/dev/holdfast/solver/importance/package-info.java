/** How much each event, component and group matters, at one time or on average. */
@NullMarked
package dev.holdfast.solver.importance;

import org.jspecify.annotations.NullMarked;
