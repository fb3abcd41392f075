/** Simplifies the logic of a large structure before any decision diagram is built. */
@NullMarked
package dev.holdfast.solver.internal.rewrite;

import org.jspecify.annotations.NullMarked;
