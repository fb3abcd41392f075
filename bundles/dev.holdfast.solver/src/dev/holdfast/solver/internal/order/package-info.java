/** Ways to order the variables of a module. The order decides the size of its decision diagram, never its value. */
@NullMarked
package dev.holdfast.solver.internal.order;

import org.jspecify.annotations.NullMarked;
