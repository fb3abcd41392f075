/** Loading and saving of .holdfast files. */
@NullMarked
package dev.holdfast.model.file;

import org.jspecify.annotations.NullMarked;
