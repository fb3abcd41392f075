/** Finds ways for links and transitions between nodes that have been placed. */
@NullMarked
package dev.holdfast.drawing.route;

import org.jspecify.annotations.NullMarked;
