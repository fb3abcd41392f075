package dev.holdfast.math.process;

import dev.holdfast.math.calculus.Quadrature;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Lifetime;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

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
        DoubleFunction<Chance> at = new Samples(u -> lifetime.at(median * Math.exp(u)));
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

    /** Remembers the latest value in each slot of a small table, which is much quicker than a map of boxed numbers. */
    private static final class Samples implements DoubleFunction<Chance> {
        private static final int BITS = 12;

        private final DoubleFunction<Chance> function;
        private final double[] points = new double[1 << BITS];
        private final @Nullable Chance[] values = new Chance[1 << BITS];

        Samples(DoubleFunction<Chance> function) {
            this.function = function;
        }

        @Override
        public Chance apply(double point) {
            int slot = (int) (Double.doubleToRawLongBits(point) * 0x9e3779b97f4a7c15L >>> Long.SIZE - BITS);
            Chance known = values[slot];
            if (known == null || points[slot] != point) {
                known = function.apply(point);
                points[slot] = point;
                values[slot] = known;
            }
            return known;
        }
    }
}
