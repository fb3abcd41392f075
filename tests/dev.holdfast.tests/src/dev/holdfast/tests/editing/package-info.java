/** The edit operations, the forms and the drawings, without a window. */
@NullMarked
package dev.holdfast.tests.editing;

import org.jspecify.annotations.NullMarked;
