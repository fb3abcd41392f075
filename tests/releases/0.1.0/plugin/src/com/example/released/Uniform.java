package com.example.released;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.LawFactory;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Law;
import java.util.Map;

/** A life that is equally likely to end at any age up to the scale. It has only the methods that it must have. */
public record Uniform(double scale) implements Law {
    /** Checks the parameter. */
    public static final class Factory implements LawFactory {
        @Override
        public Law create(Map<String, Double> parameters) {
            if (parameters.get("scale") <= 0) {
                throw new InputException("the uniform law needs a scale above 0");
            }
            return new Uniform(parameters.get("scale"));
        }
    }

    @Override
    public double unreliability(double time) {
        return Math.min(1, time / scale);
    }

    @Override
    public double reliability(double time) {
        return 1 - unreliability(time);
    }

    @Override
    public double density(double time) {
        return time < scale ? 1 / scale : 0;
    }

    @Override
    public double hazard(double time) {
        return time < scale ? 1 / (scale - time) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double mean() {
        return scale / 2;
    }

    @Override
    public double cv() {
        return 1 / Math.sqrt(3);
    }

    @Override
    public double quantile(double probability) {
        return probability * scale;
    }

    @Override
    public String describe() {
        return "uniform up to " + Digits.of(scale) + " h";
    }
}
