package dev.holdfast.duty.internal;

import dev.holdfast.math.calculus.Roots;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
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
 * @param admissible empty if no interval meets the limit, or there is no limit. It is the unbroken range around the present
 *     interval, or if that fails around the best one
 * @param others the other unbroken ranges that meet it
 */
record Intervals(double best, double bestTried, Optional<Range> admissible, List<Range> others) {
    /** A peak between two tried intervals is looked for if K there is at least this share of the limit. */
    private static final double NEAR = 0.9;

    private static final double INSTANT = 1e-30;
    private static final double STRIDE = Math.sqrt(2);

    /** The longest is infinite if no interval that was tried is too long. */
    record Range(double shortest, double longest) {}

    /** For a K that falls to its least at a known interval, and rises beyond it. */
    static Intervals around(double best, DoubleUnaryOperator unavailability, OptionalDouble allowed) {
        double tried = Math.max(INSTANT, Math.min(1 / INSTANT, best));
        if (allowed.isEmpty() || unavailability.applyAsDouble(tried) > allowed.getAsDouble()) {
            return new Intervals(best, tried, Optional.empty(), List.of());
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
                                tried))),
                List.of());
    }

    /**
     * For any K. It walks both ways from the present interval until K is well past its least and past the limit.
     *
     * @param turns the intervals up to a given one at which K may peak or turn; none if it is smooth
     */
    static Intervals search(
            DoubleUnaryOperator unavailability,
            double present,
            Range reach,
            OptionalDouble allowed,
            DoubleFunction<DoubleStream> turns) {
        NavigableMap<Double, Double> tried = walk(unavailability, present, reach, allowed.orElse(0));
        double shortest = tried.firstKey();
        double longest = tried.lastKey();
        int walked = tried.size();
        turns.apply(longest)
                .filter(interval -> interval > shortest && interval < longest)
                .forEach(interval -> tried.put(interval, unavailability.applyAsDouble(interval)));
        if (tried.size() > walked && allowed.isPresent()) {
            addPeaks(unavailability, tried, allowed.getAsDouble());
        }
        double least = Double.POSITIVE_INFINITY;
        double best = present;
        for (Map.Entry<Double, Double> each : tried.entrySet()) {
            least = Math.min(least, each.getValue());
            // Of intervals that are as good, the longer is the cheaper.
            best = each.getValue() <= least * (1 + 1e-9) ? each.getKey() : best;
        }
        boolean inside = best > shortest && best < longest;
        if (inside) {
            best = refine(unavailability, GoalType.MINIMIZE, tried, best);
        }
        List<Range> ranges =
                allowed.isEmpty() ? new ArrayList<>() : ranges(unavailability, tried, allowed.getAsDouble());
        double centre = tried.get(present) <= allowed.orElse(0) ? present : best;
        Optional<Range> range = ranges.stream()
                .filter(each -> each.shortest <= centre && centre <= each.longest)
                .findFirst();
        range.ifPresent(ranges::remove);
        return new Intervals(inside ? best : best == shortest ? 0 : Double.POSITIVE_INFINITY, best, range, ranges);
    }

    /** The same, where shorter is known always to be better. */
    Intervals withoutBest() {
        return new Intervals(0, bestTried, admissible, others);
    }

    private static NavigableMap<Double, Double> walk(
            DoubleUnaryOperator unavailability, double present, Range reach, double allowed) {
        NavigableMap<Double, Double> tried = new TreeMap<>(Map.of(present, unavailability.applyAsDouble(present)));
        double least = tried.get(present);
        for (double stride : new double[] {1 / STRIDE, STRIDE}) {
            double end = stride < 1 ? Math.min(reach.shortest, present / 2) : Math.max(reach.longest, present);
            // One stride is always taken, since the present interval may end just in a peak.
            for (double interval = present;
                    interval != end && (interval == present || tried.get(interval) <= Math.max(4 * least, allowed)); ) {
                interval = stride < 1 ? Math.max(end, interval * stride) : Math.min(end, interval * stride);
                tried.put(interval, unavailability.applyAsDouble(interval));
                least = Math.min(least, tried.get(interval));
            }
        }
        return tried;
    }

    private static void addPeaks(
            DoubleUnaryOperator unavailability, NavigableMap<Double, Double> tried, double allowed) {
        for (double interval : List.copyOf(
                tried.subMap(tried.firstKey(), false, tried.lastKey(), false).keySet())) {
            double value = tried.get(interval);
            if (value > NEAR * allowed
                    && value <= allowed
                    && value > tried.lowerEntry(interval).getValue()
                    && value >= tried.higherEntry(interval).getValue()) {
                refine(unavailability, GoalType.MAXIMIZE, tried, interval);
            }
        }
    }

    /** Finds the least or the greatest K between the neighbours of a tried interval, and adds it to those tried. */
    private static double refine(
            DoubleUnaryOperator unavailability, GoalType goal, NavigableMap<Double, Double> tried, double start) {
        double found = new BrentOptimizer(goal == GoalType.MINIMIZE ? 1e-10 : 1e-6, 1e-14)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(unavailability::applyAsDouble),
                        goal,
                        new SearchInterval(tried.lowerKey(start), tried.higherKey(start), start))
                .getPoint();
        tried.put(found, unavailability.applyAsDouble(found));
        return found;
    }

    /** Each unbroken range in which K meets the limit. */
    private static List<Range> ranges(
            DoubleUnaryOperator unavailability, NavigableMap<Double, Double> tried, double allowed) {
        List<Range> ranges = new ArrayList<>();
        double from = 0;
        Map.Entry<Double, Double> before = tried.firstEntry();
        for (Map.Entry<Double, Double> next : tried.entrySet()) {
            if (next.getValue() > allowed != before.getValue() > allowed) {
                double edge = Roots.between(
                        interval -> unavailability.applyAsDouble(interval) - allowed, before.getKey(), next.getKey());
                if (next.getValue() > allowed) {
                    ranges.add(new Range(from, edge));
                }
                from = edge;
            }
            before = next;
        }
        if (before.getValue() <= allowed) {
            ranges.add(new Range(from, Double.POSITIVE_INFINITY));
        }
        return ranges;
    }
}
