package dev.holdfast.math.law;

import java.util.random.RandomGenerator;

/**
 * The law of a time that is never negative. Implementations are immutable.
 *
 * <p>F and R are each computed directly, so that either keeps its digits when it is tiny. Every function takes a
 * finite time of zero or more.
 */
public interface Law {
    /** F(t), the probability that the time is at most t. */
    double unreliability(double time);

    /** R(t), the probability that the time exceeds t. */
    double reliability(double time);

    /** f(t), the density of the continuous part of the law; jumps of F do not show in it. */
    double density(double time);

    /** f(t) / R(t). */
    double hazard(double time);

    /** The mean; infinite if the time may never end. */
    double mean();

    /** The standard deviation divided by the mean; infinite if the time may never end. */
    double cv();

    /** The least time at which F reaches the probability. */
    double quantile(double probability);

    /** The law and its parameters, for people to read. */
    String describe();

    /** The γ-percent life: the time that γ percent of items outlive. */
    default double percentLife(double percent) {
        return quantile((100 - percent) / 100);
    }

    /** Draws one time. */
    default double sample(RandomGenerator random) {
        return quantile(random.nextDouble());
    }
}
