/** The view of a duty system's result. */
@NullMarked
package dev.holdfast.duty.ui.internal;

import org.jspecify.annotations.NullMarked;
