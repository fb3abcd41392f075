/** Binary decision diagrams. */
@NullMarked
package dev.holdfast.math.bdd;

import org.jspecify.annotations.NullMarked;
