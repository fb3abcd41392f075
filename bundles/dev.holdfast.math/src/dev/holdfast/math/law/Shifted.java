package dev.holdfast.math.law;

import dev.holdfast.math.Digits;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** Another law's time with a fixed one added: a life with a location, or a repair after a delay. */
public record Shifted(Law law, double location) implements Law {
    /** Refuses a negative location. */
    public Shifted {
        location = Parameters.notNegative("location", location);
    }

    /** The law moved by the location; the law itself if that is 0. */
    public static Law of(Law law, double location) {
        return location == 0 ? law : new Shifted(law, location);
    }

    @Override
    public double unreliability(double time) {
        return time < location ? 0 : law.unreliability(time - location);
    }

    @Override
    public double reliability(double time) {
        return time < location ? 1 : law.reliability(time - location);
    }

    @Override
    public double density(double time) {
        return time <= location ? 0 : law.density(time - location);
    }

    @Override
    public double hazard(double time) {
        return time <= location ? 0 : law.hazard(time - location);
    }

    @Override
    public double mean() {
        return location + law.mean();
    }

    @Override
    public double cv() {
        return Double.isFinite(law.mean()) ? law.cv() * law.mean() / mean() : Double.POSITIVE_INFINITY;
    }

    @Override
    public double quantile(double probability) {
        return location + law.quantile(probability);
    }

    @Override
    public double sample(RandomGenerator random) {
        return location + law.sample(random);
    }

    /** The location is among them, since the density may jump there. */
    @Override
    public DoubleStream jumps(double until) {
        return DoubleStream.concat(DoubleStream.of(0), law.jumps(until))
                .map(jump -> jump + location)
                .filter(time -> time < until);
    }

    @Override
    public String describe() {
        return law.describe() + ", location " + Digits.of(location) + " h";
    }
}
