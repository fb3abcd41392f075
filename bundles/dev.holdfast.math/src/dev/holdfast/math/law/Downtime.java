package dev.holdfast.math.law;

/** The probability of being down, over time. It may fall again, so it has no density, mean or quantiles. */
public interface Downtime extends Law {
    /** The state at a time, with the rate of failures if that is known. */
    default Chance at(double time) {
        double failed = unreliability(time);
        return new Chance(failed, 1 - failed, 0);
    }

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
