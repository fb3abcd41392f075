package dev.holdfast.math.markov;

import dev.holdfast.math.Cancellation;
import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steady state by the method of Grassmann, Taksar and Heyman: states are cut out one by one, the cheapest first. */
final class GthSolver {
    private static final double HUGE = 1e150;

    private final int size;
    private final Row[] out;
    /** The states that lead into each; once it is cut out, with their rates at that time. */
    private final Row[] in;

    private final int[] inDegree;
    private final boolean[] gone;
    private final double[] exits;
    private final int[] slots;
    private long work;

    /** A list of states with a rate each. */
    private static final class Row {
        private int[] states = new int[4];
        private double[] rates = new double[4];
        private int count;

        void add(int state, double rate) {
            if (count == states.length) {
                states = Arrays.copyOf(states, 2 * count);
                rates = Arrays.copyOf(rates, 2 * count);
            }
            states[count] = state;
            rates[count++] = rate;
        }
    }

    GthSolver(Chain chain) {
        size = chain.size();
        out = Stream.generate(Row::new).limit(size).toArray(Row[]::new);
        in = Stream.generate(Row::new).limit(size).toArray(Row[]::new);
        inDegree = new int[size];
        gone = new boolean[size];
        exits = new double[size];
        slots = new int[size];
        for (int state = 0; state < size; state++) {
            for (int i = chain.start(state); i < chain.start(state + 1); i++) {
                link(state, chain.target(i), chain.rate(i));
            }
            mark(out[state], false);
        }
    }

    /** Notes where each state stands in the row, counted from 1, or forgets it. */
    private void mark(Row row, boolean on) {
        for (int i = 0; i < row.count; i++) {
            slots[row.states[i]] = on ? i + 1 : 0;
        }
    }

    private void link(int from, int to, double rate) {
        if (slots[to] > 0) {
            out[from].rates[slots[to] - 1] += rate;
        } else {
            out[from].add(to, rate);
            slots[to] = out[from].count;
            in[to].add(from, 0);
            inDegree[to]++;
        }
    }

    private long key(int state) {
        return Math.min(Integer.MAX_VALUE, (long) inDegree[state] * out[state].count) << 32 | size - 1 - state;
    }

    /** Weights in the ratio of the probabilities; empty if that takes more work than is allowed. */
    Optional<double[]> solve(double allowedWork, Cancellation cancellation) {
        PriorityQueue<Long> cheapest = new PriorityQueue<>();
        IntStream.range(1, size).forEach(state -> cheapest.add(key(state)));
        int[] order = new int[size];
        for (int done = 0; done < size - 1; ) {
            long key = cheapest.remove();
            int state = size - 1 - (int) key;
            if (gone[state]) {
                continue;
            }
            if (key < key(state)) {
                cheapest.add(key(state));
                continue;
            }
            cancellation.check();
            if (work > allowedWork) {
                return Optional.empty();
            }
            order[done++] = state;
            cut(state);
            Row neighbours = in[state];
            IntStream.range(0, neighbours.count)
                    .map(i -> neighbours.states[i])
                    .filter(other -> other > 0)
                    .forEach(other -> cheapest.add(key(other)));
        }
        return Optional.of(weights(order));
    }

    private void cut(int state) {
        gone[state] = true;
        Row leaving = out[state];
        for (int i = 0; i < leaving.count; i++) {
            exits[state] += leaving.rates[i];
            inDegree[leaving.states[i]]--;
        }
        Row entering = new Row();
        for (int i = 0; i < in[state].count; i++) {
            int from = in[state].states[i];
            if (!gone[from]) {
                entering.add(from, bypass(from, state));
            }
        }
        in[state] = entering;
        out[state] = new Row();
    }

    /** Leads what flows from one state into another on to where that would send it, and returns the rate. */
    private double bypass(int from, int state) {
        Row row = out[from];
        Row leaving = out[state];
        mark(row, true);
        int slot = slots[state] - 1;
        double rate = row.rates[slot];
        double share = rate / exits[state];
        for (int i = 0; i < leaving.count; i++) {
            if (leaving.states[i] != from) {
                link(from, leaving.states[i], share * leaving.rates[i]);
            }
        }
        mark(row, false);
        row.states[slot] = row.states[--row.count];
        row.rates[slot] = row.rates[row.count];
        work += row.count + leaving.count;
        return rate;
    }

    private double[] weights(int[] order) {
        double[] weights = new double[size];
        weights[0] = 1;
        for (int i = size - 2; i >= 0; i--) {
            Row entering = in[order[i]];
            double flow = 0;
            for (int k = 0; k < entering.count; k++) {
                flow += weights[entering.states[k]] * entering.rates[k];
            }
            double weight = flow / exits[order[i]];
            weights[order[i]] = weight;
            if (weight > HUGE) {
                Arrays.setAll(weights, state -> weights[state] / weight);
            }
        }
        return weights;
    }
}
