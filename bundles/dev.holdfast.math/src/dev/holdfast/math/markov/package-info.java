/** Continuous-time Markov chains. No method here subtracts, so tiny probabilities keep their digits. */
@NullMarked
package dev.holdfast.math.markov;

import org.jspecify.annotations.NullMarked;
