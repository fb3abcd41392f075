/** Lays diagrams out from their structure. */
@NullMarked
package dev.holdfast.drawing.layout;

import org.jspecify.annotations.NullMarked;
