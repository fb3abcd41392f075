/** The structure function: split into modules, order, build, evaluate. */
@NullMarked
package dev.holdfast.analytic.internal.structure;

import org.jspecify.annotations.NullMarked;
