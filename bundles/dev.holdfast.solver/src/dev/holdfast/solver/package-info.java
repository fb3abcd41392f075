/** The solvers, for any analysis: each takes a {@link dev.holdfast.analysis.behaviour.Behaviour}. */
@NullMarked
package dev.holdfast.solver;

import org.jspecify.annotations.NullMarked;
