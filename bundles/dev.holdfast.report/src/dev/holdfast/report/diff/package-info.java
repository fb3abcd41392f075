/** What has changed between two versions of a model, and what that did to its results. */
@NullMarked
package dev.holdfast.report.diff;

import org.jspecify.annotations.NullMarked;
