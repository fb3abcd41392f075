/** Edits of the structure of diagrams. Each refuses what it cannot do with an InputException. */
@NullMarked
package dev.holdfast.edit.structure;

import org.jspecify.annotations.NullMarked;
