/** Renders any result: as text, JSON, CSV or a chart. */
@NullMarked
package dev.holdfast.report;

import org.jspecify.annotations.NullMarked;
