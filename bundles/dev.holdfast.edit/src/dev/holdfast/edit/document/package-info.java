/** A model while it is being edited: its history, its problems and its live values. */
@NullMarked
package dev.holdfast.edit.document;

import org.jspecify.annotations.NullMarked;
