/** What the analytic methods share. */
@NullMarked
package dev.holdfast.analytic.internal;

import org.jspecify.annotations.NullMarked;
