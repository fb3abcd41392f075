/** Models, parts tables and quantities, good and bad. */
@NullMarked
package dev.holdfast.tests.files;

import org.jspecify.annotations.NullMarked;
