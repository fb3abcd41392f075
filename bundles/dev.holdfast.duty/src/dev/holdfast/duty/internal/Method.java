package dev.holdfast.duty.internal;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.duty.internal.exact.Cycle;
import dev.holdfast.duty.internal.exact.Terms;
import dev.holdfast.duty.internal.handbook.Formulas;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;

/**
 * What the handbook, or the exact method, says of a protection system.
 *
 * @param means K by its causes for each independent means, as a function of the interval
 * @param unavailability K as a function of the interval
 * @param value K at the present interval, and 1 where the handbook's formula gives more
 * @param horizon the longest interval for which K may be asked
 */
record Method(
        Provenance provenance,
        List<DoubleFunction<Terms>> means,
        DoubleUnaryOperator unavailability,
        double value,
        Intervals intervals,
        double horizon) {
    private static final double SHORTEST_TRIED = 1e-3;
    private static final double LONGEST_TRIED = 1e12;

    static Method handbook(List<Formulas> means, Settings settings) {
        DoubleUnaryOperator product =
                product(means, (one, interval) -> one.terms(interval).total());
        return new Method(
                Provenance.HANDBOOK,
                means.stream().<DoubleFunction<Terms>>map(one -> one::terms).toList(),
                product,
                Math.min(1, product.applyAsDouble(settings.interval())),
                means.size() == 1
                        ? Intervals.around(means.get(0).best(), product, settings.allowed())
                        : Intervals.search(
                                product,
                                settings.interval(),
                                new Intervals.Range(SHORTEST_TRIED, LONGEST_TRIED),
                                settings.allowed(),
                                until -> DoubleStream.empty()),
                Double.POSITIVE_INFINITY);
    }

    static Method exact(List<Cycle> means, Settings settings) {
        DoubleUnaryOperator product = product(means, Cycle::unavailability);
        double horizon = means.stream().mapToDouble(Cycle::horizon).min().orElseThrow();
        Intervals found = Intervals.search(
                product,
                settings.interval(),
                new Intervals.Range(SHORTEST_TRIED, horizon),
                settings.allowed(),
                until -> means.stream().flatMapToDouble(one -> one.turns(until)));
        return new Method(
                means.stream()
                        .map(Cycle::provenance)
                        .max(Comparator.comparingDouble(Provenance::accuracy)
                                .thenComparing(each -> each.method().orElseThrow()))
                        .orElseThrow(),
                means.stream().<DoubleFunction<Terms>>map(one -> one::terms).toList(),
                product,
                product.applyAsDouble(settings.interval()),
                means.stream().allMatch(Cycle::gainsByAnyShortening) ? found.withoutBest() : found,
                horizon);
    }

    private static <T> DoubleUnaryOperator product(List<T> means, ToDoubleBiFunction<T, Double> unavailability) {
        return interval -> {
            double product = 1;
            for (T one : means) {
                product *= unavailability.applyAsDouble(one, interval);
            }
            return product;
        };
    }

    boolean exact() {
        return provenance.method().orElseThrow() != Measure.Method.HANDBOOK;
    }

    String name() {
        return exact() ? "exact" : "handbook";
    }

    /** The lowest K that any interval gives. */
    double least() {
        return unavailability.applyAsDouble(intervals.bestTried());
    }

    /** Whether each K that it multiplies is a probability. */
    boolean appliesAt(double interval) {
        return exact() || means.stream().allMatch(one -> one.apply(interval).total() <= 1);
    }

    /** K by its causes. A product is shared out by the causes' mean shares in its factors. */
    Terms terms(double interval) {
        if (means.size() == 1) {
            return means.get(0).apply(interval);
        }
        double each = unavailability.applyAsDouble(interval) / means.size();
        return means.stream()
                .map(one -> one.apply(interval))
                .map(terms -> terms.times(each == 0 ? 0 : each / terms.total()))
                .reduce(Terms::plus)
                .orElseThrow();
    }
}
