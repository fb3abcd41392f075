/** The brief form of results, and the comparison of designs. */
@NullMarked
package dev.holdfast.tests.summary;

import org.jspecify.annotations.NullMarked;
