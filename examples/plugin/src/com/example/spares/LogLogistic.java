package com.example.spares;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.LawFactory;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Law;
import java.util.Map;

/** R(t) = 1 / (1 + (t / scale)^shape). */
public record LogLogistic(double shape, double scale) implements Law {

    /** Checks the parameters. */
    public static final class Factory implements LawFactory {
        @Override
        public Law create(Map<String, Double> parameters) {
            if (parameters.get("shape") <= 2 || parameters.get("scale") <= 0) {
                throw new InputException("the log-logistic law needs a shape above 2 and a scale above 0");
            }
            return new LogLogistic(parameters.get("shape"), parameters.get("scale"));
        }
    }

    @Override
    public double unreliability(double time) {
        return 1 / (1 + Math.pow(scale / time, shape));
    }

    @Override
    public double reliability(double time) {
        return 1 / (1 + Math.pow(time / scale, shape));
    }

    @Override
    public double density(double time) {
        return hazard(time) * reliability(time);
    }

    @Override
    public double hazard(double time) {
        return time == 0 ? 0 : shape / time * unreliability(time);
    }

    @Override
    public double mean() {
        return scale * (Math.PI / shape) / Math.sin(Math.PI / shape);
    }

    @Override
    public double cv() {
        return Math.sqrt(Math.tan(Math.PI / shape) / (Math.PI / shape) - 1);
    }

    @Override
    public double quantile(double probability) {
        return scale * Math.pow(probability / (1 - probability), 1 / shape);
    }

    @Override
    public String describe() {
        return "log-logistic, shape " + Digits.of(shape) + ", scale " + Digits.of(scale) + " h";
    }
}
