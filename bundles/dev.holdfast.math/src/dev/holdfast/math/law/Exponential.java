package dev.holdfast.math.law;

import dev.holdfast.math.Digits;

/** A constant rate. At rate 0 the time never ends. */
public record Exponential(double rate) implements Law {
    /** Refuses a negative rate. */
    public Exponential {
        rate = Parameters.notNegative("rate", rate);
    }

    /** The law with that mean. */
    public static Exponential withMean(double mean) {
        return new Exponential(1 / Parameters.positive("mean", mean));
    }

    @Override
    public double unreliability(double time) {
        return -Math.expm1(-rate * time);
    }

    @Override
    public double reliability(double time) {
        return Math.exp(-rate * time);
    }

    @Override
    public double density(double time) {
        return rate * reliability(time);
    }

    @Override
    public double hazard(double time) {
        return rate;
    }

    @Override
    public double mean() {
        return 1 / rate;
    }

    @Override
    public double cv() {
        return rate == 0 ? Double.POSITIVE_INFINITY : 1;
    }

    @Override
    public double quantile(double probability) {
        return probability == 0 ? 0 : -Math.log1p(-probability) / rate;
    }

    @Override
    public String describe() {
        return "exponential, rate " + Digits.of(rate) + " /h";
    }
}
