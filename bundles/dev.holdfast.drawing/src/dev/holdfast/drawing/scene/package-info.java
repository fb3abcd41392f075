/** A diagram once it is laid out: what is where, and where things can be dropped. */
@NullMarked
package dev.holdfast.drawing.scene;

import org.jspecify.annotations.NullMarked;
