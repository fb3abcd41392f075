/** State graphs, drawn or made from a structure. */
@NullMarked
package dev.holdfast.analytic.internal.markov;

import org.jspecify.annotations.NullMarked;
