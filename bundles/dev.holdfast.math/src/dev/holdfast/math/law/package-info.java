/** Laws of the time to failure or to repair. Times are in hours and rates per hour. */
@NullMarked
package dev.holdfast.math.law;

import org.jspecify.annotations.NullMarked;
