/** The symbols, drawn with any pen. */
@NullMarked
package dev.holdfast.drawing.paint;

import org.jspecify.annotations.NullMarked;
