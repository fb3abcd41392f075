package dev.holdfast.math.process;

import dev.holdfast.math.calculus.Quadrature;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Lifetime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The mean and the coefficient of variation of a lifetime, by quadrature over the logarithm of time.
 *
 * <p>The spread is taken about the median c, as 2∫₀ᶜ(c − t)F dt + 2∫(t − c)R dt, so that a small CV keeps its digits.
 */
public record Moments(double mean, double cv) {
    /** The moments; empty if the lifetime may never end, which makes them infinite. */
    public static Optional<Moments> of(Lifetime lifetime, double guess) {
        if (lifetime.at(Roots.FOREVER).working() > 0) {
            return Optional.empty();
        }
        double atStart = lifetime.at(0).working();
        double median = Roots.crossing(t -> atStart / 2 - lifetime.at(t).working(), guess);
        if (median == 0) {
            return Optional.of(new Moments(0, 0));
        }
        // Both integrals mostly sample the same points. Below, u = ln(t / median).
        Map<Double, Chance> known = new HashMap<>();
        DoubleFunction<Chance> at = u -> known.computeIfAbsent(u, key -> lifetime.at(median * Math.exp(key)));
        double[] knots = knots(at);
        double mean = Quadrature.integrate(u -> Math.exp(u) * at.apply(u).working(), knots);
        double spread = 2
                * Quadrature.integrate(
                        u -> (u < 0 ? -at.apply(u).failed() : at.apply(u).working()) * Math.expm1(u) * Math.exp(u),
                        knots);
        double variance = Math.max(0, spread - (mean - 1) * (mean - 1));
        return Optional.of(new Moments(mean * median, Math.sqrt(variance) / mean));
    }

    private static double[] knots(DoubleFunction<Chance> at) {
        DoubleStream.Builder knots =
                DoubleStream.builder().add(-45).add(-20).add(-8).add(-2).add(0);
        double knot = 0;
        do {
            knot += Math.min(8, Math.max(1, knot));
            knots.add(knot);
        } while (at.apply(knot).working() > 0);
        return knots.build().toArray();
    }
}
