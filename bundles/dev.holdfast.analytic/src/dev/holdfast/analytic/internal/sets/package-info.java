/** Minimal cut sets and path sets, and the importance of each event. */
@NullMarked
package dev.holdfast.analytic.internal.sets;

import org.jspecify.annotations.NullMarked;
