/** Splits a logic into independent modules, and solves each as a product or a decision diagram. */
@NullMarked
package dev.holdfast.solver.diagram;

import org.jspecify.annotations.NullMarked;
