package dev.holdfast.analytic.internal.markov;

import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.markov.Chain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the state graph of a structure. A state is the list of the kinds of what has failed, one character each: first, in
 * order of kind, what is in repair or never will be, and then what waits for a crew, in the order in which it failed.
 */
final class Unfolding {
    private static final int MOST_STATES = 300_000;
    private static final int MOST_KINDS = 18;

    private final Kinds kinds;
    private final long crews;
    private final List<String> states = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Chain.Builder chain = new Chain.Builder();

    Unfolding(Structure structure, long crews) {
        this.crews = crews;
        kinds = new Kinds(structure);
        if (kinds.all().stream().filter(kind -> kind.rate() > 0).count() > MOST_KINDS) {
            throw tooMany();
        }
    }

    private static LimitException tooMany() {
        return new LimitException(
                "the structure has more than " + MOST_STATES + " states; the simulation takes any size");
    }

    Graph graph(Cancellation cancellation) {
        BitSet down = new BitSet();
        numberOf("");
        for (int number = 0; number < states.size(); number++) {
            cancellation.check();
            int[] counts = new int[kinds.all().size()];
            states.get(number).chars().forEach(kind -> counts[kind]++);
            down.set(number, kinds.isDown(counts));
            leave(number, counts);
        }
        return new Graph(
                chain.build(states.size()),
                down,
                number -> new StateGraph.State("", nameOf(states.get(number)), down.get(number)));
    }

    private int numberOf(String state) {
        return numbers.computeIfAbsent(state, key -> {
            if (states.size() == MOST_STATES) {
                throw tooMany();
            }
            states.add(key);
            return states.size() - 1;
        });
    }

    private boolean isRepaired(int kind) {
        return kinds.all().get(kind).repairRate() > 0;
    }

    private int needingRepair(String state) {
        return (int) state.chars().filter(this::isRepaired).count();
    }

    private int queueStart(String state) {
        return state.length() - (int) Math.max(0, needingRepair(state) - crews);
    }

    private void leave(int number, int[] counts) {
        String state = states.get(number);
        String tended = state.substring(0, queueStart(state));
        String queue = state.substring(tended.length());
        boolean busy = needingRepair(state) >= crews;
        for (int kind = 0; kind < counts.length; kind++) {
            Kinds.Kind each = kinds.all().get(kind);
            if (each.failureRate(counts[kind]) > 0) {
                chain.add(
                        number,
                        numberOf(busy && isRepaired(kind) ? state + (char) kind : insert(tended, (char) kind) + queue),
                        each.failureRate(counts[kind]));
            }
            int first = tended.indexOf(kind);
            if (first >= 0 && isRepaired(kind)) {
                String rest = tended.substring(0, first) + tended.substring(first + 1);
                chain.add(
                        number,
                        numberOf(queue.isEmpty() ? rest : insert(rest, queue.charAt(0)) + queue.substring(1)),
                        each.repairRate() * (tended.lastIndexOf(kind) - first + 1));
            }
        }
    }

    private static String insert(String sorted, char kind) {
        int at = 0;
        while (at < sorted.length() && sorted.charAt(at) < kind) {
            at++;
        }
        return sorted.substring(0, at) + kind + sorted.substring(at);
    }

    private String nameOf(String state) {
        int split = queueStart(state);
        return state.isEmpty()
                ? "All work"
                : names(state.substring(0, split)) + " down"
                        + (split == state.length() ? "" : "; " + names(state.substring(split)) + " waiting");
    }

    private String names(String list) {
        List<String> names = new ArrayList<>();
        for (int from = 0, to = 0; from < list.length(); from = to) {
            while (to < list.length() && list.charAt(to) == list.charAt(from)) {
                to++;
            }
            names.add((to - from > 1 ? to - from + " × " : "")
                    + kinds.all().get(list.charAt(from)).name());
        }
        return String.join(", ", names);
    }
}
