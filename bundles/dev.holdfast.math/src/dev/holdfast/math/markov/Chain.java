package dev.holdfast.math.markov;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The rates between the states of a chain, stored by the state that they leave. It starts in state 0. */
public final class Chain {
    private final int[] starts;
    private final int[] targets;
    private final double[] rates;

    private Chain(int[] starts, int[] targets, double[] rates) {
        this.starts = starts;
        this.targets = targets;
        this.rates = rates;
    }

    /** Collects transitions in any order. Those without a rate, or back to the same state, change nothing and are dropped. */
    public static final class Builder {
        private int[] from = new int[16];
        private int[] to = new int[16];
        private double[] rate = new double[16];
        private int count;

        /** Adds one. */
        public void add(int source, int target, double value) {
            if (value == 0 || source == target) {
                return;
            }
            if (count == from.length) {
                from = Arrays.copyOf(from, 2 * count);
                to = Arrays.copyOf(to, 2 * count);
                rate = Arrays.copyOf(rate, 2 * count);
            }
            from[count] = source;
            to[count] = target;
            rate[count++] = value;
        }

        /** The chain of that many states. */
        public Chain build(int size) {
            Chain chain = new Chain(new int[size + 1], new int[count], new double[count]);
            for (int i = 0; i < count; i++) {
                chain.starts[from[i] + 1]++;
            }
            for (int state = 0; state < size; state++) {
                chain.starts[state + 1] += chain.starts[state];
            }
            int[] next = chain.starts.clone();
            for (int i = 0; i < count; i++) {
                chain.targets[next[from[i]]] = to[i];
                chain.rates[next[from[i]]++] = rate[i];
            }
            return chain;
        }
    }

    /** The number of states. */
    public int size() {
        return starts.length - 1;
    }

    /** The number of the state's first transition; those of the next state follow its own. */
    public int start(int state) {
        return starts[state];
    }

    /** Where a transition leads. */
    public int target(int transition) {
        return targets[transition];
    }

    /** A transition's rate. */
    public double rate(int transition) {
        return rates[transition];
    }

    /** The rate from the state into those that are wanted. */
    public double rateInto(int state, IntPredicate wanted) {
        double sum = 0;
        for (int i = starts[state]; i < starts[state + 1]; i++) {
            sum += wanted.test(targets[i]) ? rates[i] : 0;
        }
        return sum;
    }

    double[] exits() {
        return IntStream.range(0, size())
                .mapToDouble(state -> rateInto(state, any -> true))
                .toArray();
    }

    /** The same transitions, each turned round. */
    Chain reversed() {
        Builder turned = new Builder();
        for (int state = 0; state < size(); state++) {
            for (int i = starts[state]; i < starts[state + 1]; i++) {
                turned.add(targets[i], state, rates[i]);
            }
        }
        return turned.build(size());
    }

    /** The states that can be reached from one through allowed ones alone, nearest first. */
    public int[] reachable(int origin, IntPredicate allowed) {
        int[] order = new int[size()];
        boolean[] seen = new boolean[size()];
        order[0] = origin;
        seen[origin] = true;
        int count = 1;
        for (int done = 0; done < count; done++) {
            for (int i = starts[order[done]]; i < starts[order[done] + 1]; i++) {
                if (!seen[targets[i]] && allowed.test(targets[i])) {
                    seen[targets[i]] = true;
                    order[count++] = targets[i];
                }
            }
        }
        return Arrays.copyOf(order, count);
    }

    /** The transitions out of those states, which are numbered as they are listed. Any other state gets the number that {@code outside} gives it. */
    public Builder among(int[] states, IntUnaryOperator outside) {
        int[] numbers = new int[size()];
        for (int i = 0; i < states.length; i++) {
            numbers[states[i]] = i + 1;
        }
        Builder part = new Builder();
        for (int from = 0; from < states.length; from++) {
            for (int i = starts[states[from]]; i < starts[states[from] + 1]; i++) {
                part.add(
                        from,
                        numbers[targets[i]] > 0 ? numbers[targets[i]] - 1 : outside.applyAsInt(targets[i]),
                        rates[i]);
            }
        }
        return part;
    }
}
