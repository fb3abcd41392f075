/** A result at a glance, as the window, the terminal and a report's first page show it. */
@NullMarked
package dev.holdfast.report.summary;

import org.jspecify.annotations.NullMarked;
