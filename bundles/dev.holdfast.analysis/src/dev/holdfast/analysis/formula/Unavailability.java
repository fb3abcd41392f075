package dev.holdfast.analysis.formula;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Downtime;
import dev.holdfast.math.process.PeriodicTest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * An event whose probability is a formula of the mission time. It may fall again, so this is not the law of a life.
 *
 * @param text as the user wrote it
 */
public record Unavailability(Formula formula, String text) implements Downtime {
    private static final int MOST_JUMPS = 200_000;

    @Override
    public double unreliability(double time) {
        try {
            return Dimension.PROBABILITY.require(Evaluation.ofMeans(time).of(formula));
        } catch (InputException e) {
            throw new InputException("the probability " + text + " at " + Digits.of(time) + " h: " + e.getMessage());
        }
    }

    @Override
    public DoubleStream jumps(double until) {
        DoubleStream.Builder jumps = DoubleStream.builder();
        Set<Formula> seen = new HashSet<>();
        Deque<Formula> pending = new ArrayDeque<>(List.of(formula));
        while (!pending.isEmpty()) {
            Formula next = pending.pop();
            if (next instanceof Formula.Reference reference && seen.add(reference)) {
                pending.push(reference.definition());
            } else if (next instanceof Formula.Call call) {
                pending.addAll(call.arguments());
                if (call.operator() == Operator.PERIODIC_TEST) {
                    addTests(
                            Stochastic.periodicTest(call.arguments().stream()
                                    .mapToDouble(Evaluation.ofMeans(0)::of)
                                    .toArray()),
                            until,
                            jumps);
                }
            }
        }
        return jumps.build().filter(time -> time < until);
    }

    private static void addTests(PeriodicTest test, double until, DoubleStream.Builder jumps) {
        if (!((until - test.first()) / test.interval() <= MOST_JUMPS)) {
            throw new LimitException("a component is tested more than " + MOST_JUMPS + " times");
        }
        for (int count = 0; test.first() + count * test.interval() < until; count++) {
            double start = test.first() + count * test.interval();
            jumps.add(start).add(start + test.duration());
        }
    }

    @Override
    public String describe() {
        return "probability " + text;
    }
}
