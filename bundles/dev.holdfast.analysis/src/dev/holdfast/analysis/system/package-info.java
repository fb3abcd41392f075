/** The immutable system that an analysis reads. Times are in hours and rates per hour. */
@NullMarked
package dev.holdfast.analysis.system;

import org.jspecify.annotations.NullMarked;
