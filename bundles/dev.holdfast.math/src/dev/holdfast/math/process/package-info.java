/** Lifetimes that follow from other lifetimes: standby, repair, moments. */
@NullMarked
package dev.holdfast.math.process;

import org.jspecify.annotations.NullMarked;
