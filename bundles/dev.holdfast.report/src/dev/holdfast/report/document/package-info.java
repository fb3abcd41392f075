/** The report that is handed over: one page of XHTML, as it is or set as PDF. */
@NullMarked
package dev.holdfast.report.document;

import org.jspecify.annotations.NullMarked;
