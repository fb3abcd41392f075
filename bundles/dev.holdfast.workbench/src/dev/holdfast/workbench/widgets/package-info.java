/** Controls that the editor and the views share. */
@NullMarked
package dev.holdfast.workbench.widgets;

import org.jspecify.annotations.NullMarked;
