package dev.holdfast.math.law;

import dev.holdfast.math.calculus.Roots;

/** The time to failure of something that is not repaired. */
@FunctionalInterface
public interface Lifetime {
    /** F, R and f at a finite time. */
    Chance at(double time);

    /** The time at which F reaches the probability: 0 if it starts above it, infinite if it never gets there. */
    default double quantile(double probability, double guess) {
        return Roots.quantile(t -> at(t).failed(), t -> at(t).working(), probability, guess);
    }
}
