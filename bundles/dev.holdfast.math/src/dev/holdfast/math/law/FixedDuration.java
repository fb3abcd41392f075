package dev.holdfast.math.law;

import dev.holdfast.math.Digits;
import java.util.stream.DoubleStream;

/** A time that is always the same; meant for repairs. */
public record FixedDuration(double duration) implements Law {
    /** Refuses a duration that is not positive. */
    public FixedDuration {
        Parameters.positive("duration", duration);
    }

    @Override
    public double unreliability(double time) {
        return time >= duration ? 1 : 0;
    }

    @Override
    public double reliability(double time) {
        return time >= duration ? 0 : 1;
    }

    @Override
    public double density(double time) {
        return 0;
    }

    @Override
    public double hazard(double time) {
        return time >= duration ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public double mean() {
        return duration;
    }

    @Override
    public double cv() {
        return 0;
    }

    @Override
    public double quantile(double probability) {
        return duration;
    }

    @Override
    public String describe() {
        return "fixed duration " + Digits.of(duration) + " h";
    }

    @Override
    public DoubleStream jumps(double until) {
        return DoubleStream.of(duration).filter(time -> time < until);
    }
}
