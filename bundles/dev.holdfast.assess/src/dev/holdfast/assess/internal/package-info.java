/** The analysis that gives the whole answer, each measure by the best method that applies. */
@NullMarked
package dev.holdfast.assess.internal;

import org.jspecify.annotations.NullMarked;
