/** What all parts of the window share. */
@NullMarked
package dev.holdfast.workbench;

import org.jspecify.annotations.NullMarked;
