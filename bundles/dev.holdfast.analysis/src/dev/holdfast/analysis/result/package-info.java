/** The answer of an analysis as plain data, which every view and format can show. */
@NullMarked
package dev.holdfast.analysis.result;

import org.jspecify.annotations.NullMarked;
