/** GEF's controllers: one for the scene, one for each glyph, one for each edge. */
@NullMarked
package dev.holdfast.diagram.editparts;

import org.jspecify.annotations.NullMarked;
