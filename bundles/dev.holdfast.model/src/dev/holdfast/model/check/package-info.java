/** Validation: what is wrong with a model, and where. */
@NullMarked
package dev.holdfast.model.check;

import org.jspecify.annotations.NullMarked;
