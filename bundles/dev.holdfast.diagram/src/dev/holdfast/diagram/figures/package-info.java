/** Draw2d's figures, which leave the symbols to the drawing's painter. */
@NullMarked
package dev.holdfast.diagram.figures;

import org.jspecify.annotations.NullMarked;
