/** Pens that write SVG and PNG, and need no display. */
@NullMarked
package dev.holdfast.drawing.export;

import org.jspecify.annotations.NullMarked;
