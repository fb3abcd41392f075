/** Reads fault trees in the Open-PSA model exchange format. */
@NullMarked
package dev.holdfast.exchange.internal.mef;

import org.jspecify.annotations.NullMarked;
