/** The prescribed formulas, and the flows of failures that go into them. */
@NullMarked
package dev.holdfast.duty.internal.handbook;

import org.jspecify.annotations.NullMarked;
