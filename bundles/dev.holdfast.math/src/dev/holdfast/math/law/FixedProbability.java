package dev.holdfast.math.law;

import dev.holdfast.math.Digits;
import java.util.random.RandomGenerator;

/** An item that has failed from the start with that probability, and otherwise never fails. */
public record FixedProbability(double probability) implements Law {
    /** Refuses a value outside 0 to 1. */
    public FixedProbability {
        Parameters.within("probability", probability, 0, 1);
    }

    @Override
    public double unreliability(double time) {
        return probability;
    }

    @Override
    public double reliability(double time) {
        return 1 - probability;
    }

    @Override
    public double density(double time) {
        return 0;
    }

    @Override
    public double hazard(double time) {
        return 0;
    }

    @Override
    public double mean() {
        return probability == 1 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double cv() {
        return mean();
    }

    @Override
    public double quantile(double level) {
        return level <= probability ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double sample(RandomGenerator random) {
        return random.nextDouble() < probability ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public String describe() {
        return "fixed probability " + Digits.of(probability);
    }
}
