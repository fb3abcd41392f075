package dev.holdfast.duty.internal;

import dev.holdfast.math.calculus.Roots;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The best interval, and those around it that meet the limit.
 *
 * @param best 0 if shorter is always better, and infinite if longer is
 * @param bestTried the best interval, or the nearest to it that was tried
 * @param admissible empty if no interval meets the limit, or there is no limit
 */
record Intervals(double best, double bestTried, Optional<Range> admissible) {
    private static final double INSTANT = 1e-30;
    private static final double STRIDE = Math.sqrt(2);

    /** The longest is infinite if no interval that was tried is too long. */
    record Range(double shortest, double longest) {}

    /** For a K that falls to its least at a known interval, and rises beyond it. */
    static Intervals around(double best, DoubleUnaryOperator unavailability, OptionalDouble allowed) {
        double tried = Math.max(INSTANT, Math.min(1 / INSTANT, best));
        if (allowed.isEmpty() || unavailability.applyAsDouble(tried) > allowed.getAsDouble()) {
            return new Intervals(best, tried, Optional.empty());
        }
        DoubleUnaryOperator excess =
                interval -> Math.min(2, unavailability.applyAsDouble(interval)) / allowed.getAsDouble() - 1;
        return new Intervals(
                best,
                tried,
                Optional.of(new Range(
                        Roots.crossing(
                                interval -> -excess.applyAsDouble(Math.max(INSTANT, Math.min(interval, tried))), tried),
                        Roots.crossing(
                                interval -> excess.applyAsDouble(Math.min(1 / INSTANT, Math.max(interval, tried))),
                                tried))));
    }

    /** For any K. It walks both ways from the present interval until K is well past its least and past the limit. */
    static Intervals search(
            DoubleUnaryOperator unavailability, double present, double floor, double horizon, OptionalDouble allowed) {
        NavigableMap<Double, Double> tried = new TreeMap<>(Map.of(present, unavailability.applyAsDouble(present)));
        double least = tried.get(present);
        double best = present;
        for (double stride : new double[] {1 / STRIDE, STRIDE}) {
            double end = stride < 1 ? Math.min(floor, present / 2) : Math.max(horizon, 2 * present);
            for (double interval = present;
                    interval != end && tried.get(interval) <= Math.max(4 * least, allowed.orElse(0)); ) {
                interval = stride < 1 ? Math.max(end, interval * stride) : Math.min(end, interval * stride);
                double value = unavailability.applyAsDouble(interval);
                tried.put(interval, value);
                // Of intervals that are as good, the longer is the cheaper.
                if (stride < 1 ? value < least * (1 - 1e-9) : value <= least * (1 + 1e-9)) {
                    least = value;
                    best = interval;
                }
            }
        }
        boolean inside = best > tried.firstKey() && best < tried.lastKey();
        if (inside) {
            best = refine(unavailability, tried.lowerKey(best), best, tried.higherKey(best));
            tried.put(best, unavailability.applyAsDouble(best));
        }
        Optional<Range> range = allowed.isEmpty() || tried.get(best) > allowed.getAsDouble()
                ? Optional.empty()
                : Optional.of(new Range(
                        end(unavailability, tried.headMap(best, true).descendingMap(), allowed.getAsDouble())
                                .orElse(0),
                        end(unavailability, tried.tailMap(best, true), allowed.getAsDouble())
                                .orElse(Double.POSITIVE_INFINITY)));
        return new Intervals(inside ? best : best == tried.firstKey() ? 0 : Double.POSITIVE_INFINITY, best, range);
    }

    private static double refine(DoubleUnaryOperator unavailability, double low, double start, double high) {
        return new BrentOptimizer(1e-10, 1e-14)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(unavailability::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high, start))
                .getPoint();
    }

    /** Where K first passes the limit, on the way out from the best interval. */
    private static OptionalDouble end(
            DoubleUnaryOperator unavailability, NavigableMap<Double, Double> outwards, double allowed) {
        double within = outwards.firstKey();
        for (Map.Entry<Double, Double> next : outwards.entrySet()) {
            if (next.getValue() > allowed) {
                return OptionalDouble.of(Roots.between(
                        interval -> unavailability.applyAsDouble(interval) - allowed,
                        Math.min(within, next.getKey()),
                        Math.max(within, next.getKey())));
            }
            within = next.getKey();
        }
        return OptionalDouble.empty();
    }
}
