/** Several designs side by side. */
@NullMarked
package dev.holdfast.report.compare;

import org.jspecify.annotations.NullMarked;
