/** The context menu and the keys. */
@NullMarked
package dev.holdfast.diagram.actions;

import org.jspecify.annotations.NullMarked;
