/** What an analysis plug-in implements and is given. Start at {@link dev.holdfast.analysis.Analysis}. */
@NullMarked
package dev.holdfast.analysis;

import org.jspecify.annotations.NullMarked;
