/** The graphical editor of one diagram, on GEF. */
@NullMarked
package dev.holdfast.diagram;

import org.jspecify.annotations.NullMarked;
