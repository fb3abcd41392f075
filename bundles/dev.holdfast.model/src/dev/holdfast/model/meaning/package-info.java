/** What a model means: its quantities, laws, systems and studies in the terms of an analysis. */
@NullMarked
package dev.holdfast.model.meaning;

import org.jspecify.annotations.NullMarked;
