/** Quantities that are computed, depend on time or are uncertain: the expressions of the Open-PSA format. */
@NullMarked
package dev.holdfast.analysis.formula;

import org.jspecify.annotations.NullMarked;
