/** What forms and tables show of a model, as fields of text. */
@NullMarked
package dev.holdfast.edit.form;

import org.jspecify.annotations.NullMarked;
