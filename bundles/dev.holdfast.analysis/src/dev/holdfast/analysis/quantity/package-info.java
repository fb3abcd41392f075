/** Numbers and units as people type them. */
@NullMarked
package dev.holdfast.analysis.quantity;

import org.jspecify.annotations.NullMarked;
