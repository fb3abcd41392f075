/** The views around the editor. */
@NullMarked
package dev.holdfast.workbench.views;

import org.jspecify.annotations.NullMarked;
