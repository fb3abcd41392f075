/** Prediction and allocation of failure rates. */
@NullMarked
package dev.holdfast.prediction.internal;

import org.jspecify.annotations.NullMarked;
