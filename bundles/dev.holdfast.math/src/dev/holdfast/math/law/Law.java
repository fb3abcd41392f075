package dev.holdfast.math.law;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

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

    /**
     * False if F is only the probability of being down at a time, and may fall again. Such a law has no density, mean
     * or quantiles, and cannot be sampled.
     */
    default boolean isLifetime() {
        return true;
    }

    /** The times before the given one at which F may jump. */
    default DoubleStream jumps(double until) {
        return DoubleStream.empty();
    }

    /** The γ-percent life: the time that γ percent of items outlive. */
    default double percentLife(double percent) {
        return quantile((100 - percent) / 100);
    }

    /** Draws one time. */
    default double sample(RandomGenerator random) {
        return quantile(random.nextDouble());
    }

    /** Fills the array with independent times, which for some laws is faster than drawing them one by one. */
    default void sample(RandomGenerator random, double[] times, double[] scratch) {
        for (int i = 0; i < times.length; i++) {
            times[i] = sample(random);
        }
    }
}
