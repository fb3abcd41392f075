package dev.holdfast.solver.states;

import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.markov.Chain;
import dev.holdfast.math.markov.LongRun;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The states of a system and the ways between them: at constant rates, and by the calendar.
 *
 * @param initial each state's probability at time zero
 * @param periodic whether there are tests, before the horizon or after it
 * @param calendar what happens at each instant after zero, as far as the horizon
 * @param jumps for each kind of instant and each state, where it leads
 * @param names of the states
 */
public record StateSpace(
        Chain chain,
        BitSet down,
        double[] initial,
        boolean periodic,
        NavigableMap<Double, TestCalendar.Change> calendar,
        Map<TestCalendar.Change, List<List<Jump>>> jumps,
        IntFunction<String> names) {
    /** One outcome of an instant of the calendar. */
    public record Jump(int target, double probability) {}

    /** The states of a drawn graph that can be reached, its initial one first. */
    public static StateSpace of(StateGraph drawn) {
        int[] order = reachable(drawn);
        BitSet down = new BitSet();
        IntStream.range(0, order.length)
                .forEach(i -> down.set(i, drawn.states().get(order[i]).down()));
        return startingAtZero(
                chainOf(drawn).among(order, none -> 0).build(order.length),
                down,
                i -> drawn.states().get(order[i]).name());
    }

    /** For each state of {@link #of(StateGraph)}, its index in the drawing. */
    public static int[] reachable(StateGraph drawn) {
        return chainOf(drawn).reachable(drawn.initial(), any -> true);
    }

    private static Chain chainOf(StateGraph drawn) {
        Chain.Builder all = new Chain.Builder();
        drawn.transitions().forEach(transition -> all.add(transition.from(), transition.to(), transition.rate()));
        return all.build(drawn.states().size());
    }

    private static StateSpace startingAtZero(Chain chain, BitSet down, IntFunction<String> names) {
        double[] initial = new double[chain.size()];
        initial[0] = 1;
        return new StateSpace(chain, down, initial, false, new TreeMap<>(), Map.of(), names);
    }

    /** The number of states. */
    public int size() {
        return chain.size();
    }

    /** A weight for each state. */
    public double[] gauge(IntToDoubleFunction weight) {
        return IntStream.range(0, size()).mapToDouble(weight).toArray();
    }

    /** The rate at which the system fails from that state. */
    public double failureRate(int from) {
        return down.get(from) ? 0 : chain.rateInto(from, down::get);
    }

    /** Of a space that starts in state 0 and has no calendar: the states before the first failure, and last one for that failure. */
    public StateSpace untilFailure() {
        int[] up = down.get(0) ? new int[0] : chain.reachable(0, each -> !down.get(each));
        BitSet last = new BitSet();
        last.set(up.length);
        return startingAtZero(
                chain.among(up, any -> up.length).build(up.length + 1),
                last,
                state -> state < up.length ? names.apply(up[state]) : "Failed");
    }

    /** Whether the system can come from an up state to where it is never up again. */
    public boolean canFailForGood() {
        Chain.Builder backwards = new Chain.Builder();
        for (int state = 0; state < size(); state++) {
            backwards.add(size(), state, down.get(state) ? 0 : 1);
            for (int i = chain.start(state); i < chain.start(state + 1); i++) {
                backwards.add(chain.target(i), state, 1);
            }
        }
        return backwards.build(size() + 1).reachable(size(), any -> true).length <= size();
    }

    /** The distribution just after an instant of the calendar. */
    public double[] after(TestCalendar.Change change, double[] before) {
        double[] after = new double[before.length];
        List<List<Jump>> outcomes = jumps.get(change);
        for (int state = 0; state < before.length; state++) {
            for (Jump jump : outcomes.get(state)) {
                after[jump.target] += before[state] * jump.probability;
            }
        }
        return after;
    }

    /** The limit of each state's probability, where there is no calendar. */
    public double[] steady(Cancellation cancellation) {
        if (initial[0] == 1) {
            return LongRun.distribution(chain, cancellation);
        }
        // A state is put in front that leads to the initial ones, and is never entered again.
        Chain.Builder entered = new Chain.Builder();
        for (int state = 0; state < size(); state++) {
            entered.add(0, state + 1, initial[state]);
            for (int i = chain.start(state); i < chain.start(state + 1); i++) {
                entered.add(state + 1, chain.target(i) + 1, chain.rate(i));
            }
        }
        return Arrays.copyOfRange(LongRun.distribution(entered.build(size() + 1), cancellation), 1, size() + 1);
    }
}
