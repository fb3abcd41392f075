package dev.holdfast.math.law;

import dev.holdfast.math.Digits;
import java.util.stream.DoubleStream;

/**
 * One of the events into which a common cause splits a component's failure: F is a fixed share of the component's F.
 * That is the convention of the Open-PSA model exchange format; it describes the mission, and not a whole life.
 */
public record Share(Law whole, double share) implements Law {
    /** Refuses a share outside 0 to 1. */
    public Share {
        Parameters.within("share", share, 0, 1);
    }

    @Override
    public double unreliability(double time) {
        return share * whole.unreliability(time);
    }

    @Override
    public double reliability(double time) {
        return 1 - share + share * whole.reliability(time);
    }

    @Override
    public double density(double time) {
        return share * whole.density(time);
    }

    @Override
    public double hazard(double time) {
        return density(time) / reliability(time);
    }

    @Override
    public double mean() {
        return share == 1 ? whole.mean() : Double.POSITIVE_INFINITY;
    }

    @Override
    public double cv() {
        return share == 1 ? whole.cv() : Double.POSITIVE_INFINITY;
    }

    @Override
    public double quantile(double probability) {
        return probability > share
                ? Double.POSITIVE_INFINITY
                : probability == 0 ? 0 : whole.quantile(probability / share);
    }

    @Override
    public String describe() {
        return Digits.of(share) + " of the probability of: " + whole.describe();
    }

    @Override
    public boolean isLifetime() {
        return whole.isLifetime();
    }

    @Override
    public DoubleStream jumps(double until) {
        return whole.jumps(until);
    }
}
