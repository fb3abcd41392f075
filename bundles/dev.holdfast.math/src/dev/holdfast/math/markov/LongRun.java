package dev.holdfast.math.markov;

import dev.holdfast.math.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where a chain ends up, and how long it takes to get there. */
public final class LongRun {
    private LongRun() {}

    /** The limit of each state's probability. Every state must be reachable from state 0. */
    public static double[] distribution(Chain chain, Cancellation cancellation) {
        List<int[]> traps = traps(chain);
        int[] trapOf = new int[chain.size()];
        Arrays.fill(trapOf, -1);
        for (int trap = 0; trap < traps.size(); trap++) {
            for (int state : traps.get(trap)) {
                trapOf[state] = trap;
            }
        }
        double[] shares = {1};
        if (traps.size() > 1) {
            // With each trap as one state that leads back to the start, they are visited in the ratio of their chances.
            int[] free = IntStream.range(0, chain.size())
                    .filter(state -> trapOf[state] < 0)
                    .toArray();
            Chain.Builder again = chain.among(free, state -> free.length + trapOf[state]);
            IntStream.range(0, traps.size()).forEach(trap -> again.add(free.length + trap, 0, 1));
            shares = Arrays.copyOfRange(
                    Balance.of(again.build(free.length + traps.size()), cancellation),
                    free.length,
                    free.length + traps.size());
        }
        double whole = DoubleStream.of(shares).sum();
        double[] limit = new double[chain.size()];
        for (int trap = 0; trap < traps.size(); trap++) {
            int[] states = traps.get(trap);
            double[] within = states.length == 1
                    ? new double[] {1}
                    : Balance.of(chain.among(states, state -> 0).build(states.length), cancellation);
            for (int i = 0; i < states.length; i++) {
                limit[states[i]] = within[i] * shares[trap] / whole;
            }
        }
        return limit;
    }

    /** The sets of states that are never left, and in which each state leads to each other. By Kosaraju's two walks. */
    private static List<int[]> traps(Chain chain) {
        int size = chain.size();
        int[] finished = new int[size];
        int[] next = IntStream.range(0, size).map(chain::start).toArray();
        int[] stack = new int[size];
        boolean[] seen = new boolean[size];
        seen[0] = true;
        for (int depth = 0, done = 0; depth >= 0; ) {
            int state = stack[depth];
            if (next[state] == chain.start(state + 1)) {
                finished[done++] = state;
                depth--;
            } else if (!seen[chain.target(next[state]++)]) {
                stack[++depth] = chain.target(next[state] - 1);
                seen[stack[depth]] = true;
            }
        }
        Chain reversed = chain.reversed();
        int[] set = new int[size];
        List<int[]> traps = new ArrayList<>();
        for (int i = size - 1; i >= 0; i--) {
            int label = i + 1;
            if (set[finished[i]] == 0) {
                int[] members = Arrays.copyOf(stack, gather(reversed, finished[i], label, set, stack));
                if (IntStream.of(members).allMatch(state -> chain.rateInto(state, other -> set[other] != label) == 0)) {
                    traps.add(IntStream.of(members).sorted().toArray());
                }
            }
        }
        return traps;
    }

    /** Labels all that has no label and can be reached from the origin, lists it, and returns its number. */
    private static int gather(Chain chain, int origin, int label, int[] labels, int[] list) {
        list[0] = origin;
        labels[origin] = label;
        int count = 1;
        for (int done = 0; done < count; done++) {
            for (int i = chain.start(list[done]); i < chain.start(list[done] + 1); i++) {
                if (labels[chain.target(i)] == 0) {
                    labels[chain.target(i)] = label;
                    list[count++] = chain.target(i);
                }
            }
        }
        return count;
    }

    /**
     * The mean time in each other state before the last state is reached, from a start with those probabilities. The last
     * state is made to lead back to the start at the rate 1, so each stay in it stands for one passage.
     */
    public static double[] stays(Chain chain, double[] start, Cancellation cancellation) {
        int last = chain.size() - 1;
        Chain.Builder again = chain.among(IntStream.range(0, last).toArray(), state -> last);
        IntStream.range(0, start.length).forEach(state -> again.add(last, state, start[state]));
        double[] steady = Balance.of(again.build(last + 1), cancellation);
        return IntStream.range(0, last)
                .mapToDouble(state -> steady[state] / steady[last])
                .toArray();
    }

    /** Whether the last state is reached for certain. */
    public static boolean endsInLast(Chain chain) {
        return chain.reversed().reachable(chain.size() - 1, any -> true).length == chain.size();
    }
}
