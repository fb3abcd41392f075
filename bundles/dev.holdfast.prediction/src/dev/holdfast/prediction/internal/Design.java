package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.law.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A set of added spares, with its cost and what it achieves.
 *
 * @param chance the mean of the chances, which are those at the goal's times
 * @param spares for each component that has any, how many each of its items gets; worked out only when asked for
 */
record Design(double cost, Chance chance, Chance[] chances, Supplier<Map<Component, Integer>> spares) {
    /** Costs that differ by less than this share are the same, since sums of decimals are rounded. */
    private static final double ROUNDING = 1e-12;

    /** Both designs, of two parts of a system that are in series or in parallel. */
    Design with(Design other, boolean series, Goal goal) {
        Chance[] joined = new Chance[chances.length];
        Arrays.setAll(
                joined, i -> series ? chances[i].inSeries(other.chances[i]) : chances[i].inParallel(other.chances[i]));
        return new Design(cost + other.cost, goal.mean(joined), joined, () -> {
            Map<Component, Integer> both = new LinkedHashMap<>(spares.get());
            both.putAll(other.spares.get());
            return both;
        });
    }

    private boolean beats(Design other) {
        return chance.failed() < 0.5
                ? chance.failed() < other.chance.failed() * (1 - ROUNDING)
                : chance.working() > other.chance.working() * (1 + ROUNDING);
    }

    /** Those that no other beats at the same cost or less, the cheapest first. */
    static List<Design> front(Stream<Design> designs) {
        List<Design> front = new ArrayList<>();
        designs.sorted(Comparator.comparingDouble(Design::cost)).forEachOrdered(design -> {
            if (front.isEmpty() || design.beats(front.get(front.size() - 1))) {
                if (!front.isEmpty() && design.cost <= front.get(front.size() - 1).cost * (1 + ROUNDING)) {
                    front.remove(front.size() - 1);
                }
                front.add(design);
            }
        });
        return front;
    }
}
