package dev.holdfast.math.process;

import dev.holdfast.math.law.Law;

/** The probability of being down, over time. It may fall again, so it has no density, mean or quantiles. */
public interface Downtime extends Law {
    @Override
    default boolean isLifetime() {
        return false;
    }

    @Override
    default double reliability(double time) {
        return 1 - unreliability(time);
    }

    @Override
    default double density(double time) {
        return 0;
    }

    @Override
    default double hazard(double time) {
        return 0;
    }

    @Override
    default double mean() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    default double cv() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    default double quantile(double probability) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    default String describe() {
        return "a probability of being down";
    }
}
