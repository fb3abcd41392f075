/** The API for a plug-in that shows the results of its analysis in its own way. */
@NullMarked
package dev.holdfast.workbench.analysis;

import org.jspecify.annotations.NullMarked;
