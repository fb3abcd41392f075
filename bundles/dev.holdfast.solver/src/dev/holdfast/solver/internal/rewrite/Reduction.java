package dev.holdfast.solver.internal.rewrite;

import dev.holdfast.analysis.system.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One pass of Boolean algebra: it merges like gates, drops what other inputs imply, and factors common inputs out. */
final class Reduction {
    private final Circuit from;
    private final Circuit to = new Circuit();
    private final int[] uses;
    private final int[] becomes;

    private Reduction(Circuit from) {
        this.from = from;
        uses = from.uses();
        becomes = new int[uses.length];
    }

    static Circuit of(Circuit circuit) {
        return new Reduction(circuit).run();
    }

    private Circuit run() {
        boolean[] merged = new boolean[uses.length];
        for (int number = 1; number < uses.length; number++) {
            if (uses[number] > 0 && from.isAnd(2 * number)) {
                for (int input : from.gateOf(2 * number).inputs()) {
                    merged[input >> 1] = uses[input >> 1] == 1 && from.isAnd(input);
                }
            }
        }
        for (int number = 1; number < uses.length; number++) {
            if (uses[number] > 0 && !merged[number]) {
                Circuit.Gate gate = from.gateOf(2 * number);
                becomes[number] = gate.and()
                        ? to.and(
                                factored(absorbed(gathered(gate, merged), gate.origin()), gate.origin()), gate.origin())
                        : to.add(gate.origin(), Circuit.translate(gate.inputs(), becomes));
            }
        }
        to.setTop(Circuit.translate(from.top(), becomes));
        return to;
    }

    /** a·(b·c) = a·b·c, where nothing else uses b·c. */
    private Set<Integer> gathered(Circuit.Gate gate, boolean[] merged) {
        Set<Integer> inputs = new LinkedHashSet<>();
        Deque<Circuit.Gate> pending = new ArrayDeque<>();
        pending.push(gate);
        while (!pending.isEmpty()) {
            for (int input : pending.pop().inputs()) {
                if (merged[input >> 1]) {
                    pending.push(from.gateOf(input));
                } else {
                    inputs.add(Circuit.translate(input, becomes));
                }
            }
        }
        return inputs;
    }

    /** a·(a·b) = a·b, a·(a + b) = a, and a·(¬a + b) = a·b. */
    private Set<Integer> absorbed(Set<Integer> inputs, Node origin) {
        Set<Integer> implied = new HashSet<>();
        for (int input : inputs) {
            if (to.isAnd(input)) {
                for (int below : to.gateOf(input).inputs()) {
                    implied.add(below);
                }
            }
        }
        Set<Integer> holding = new HashSet<>(inputs);
        holding.addAll(implied);
        Set<Integer> kept = new LinkedHashSet<>();
        for (int input : inputs) {
            if (!implied.contains(input)) {
                kept.add(to.isOr(input) ? given(input, holding, origin) : input);
            }
        }
        return kept;
    }

    private int given(int or, Set<Integer> holding, Node origin) {
        int[] inputs = to.gateOf(or).inputs();
        List<Integer> open = new ArrayList<>(inputs.length);
        for (int input : inputs) {
            if (holding.contains(input ^ 1)) {
                return Circuit.TRUE;
            }
            if (!holding.contains(input)) {
                open.add(input);
            }
        }
        return open.size() == inputs.length ? or : to.and(open, origin) ^ 1;
    }

    /** (a + b)·(a + c) = a + b·c, the most widely shared a first. */
    private Set<Integer> factored(Set<Integer> inputs, Node origin) {
        Map<Integer, List<Integer>> sharers = new LinkedHashMap<>();
        for (int input : inputs) {
            if (to.isOr(input)) {
                for (int below : to.gateOf(input).inputs()) {
                    sharers.computeIfAbsent(below, key -> new ArrayList<>()).add(input);
                }
            }
        }
        List<List<Integer>> families = new ArrayList<>(sharers.values());
        families.removeIf(family -> family.size() < 2);
        families.sort(Comparator.comparingInt(family -> -family.size()));
        List<Integer> made = new ArrayList<>();
        for (List<Integer> family : families) {
            family.retainAll(inputs);
            if (family.size() > 1) {
                family.forEach(inputs::remove);
                made.add(factor(family, origin));
            }
        }
        inputs.addAll(made);
        return inputs;
    }

    private int factor(List<Integer> family, Node origin) {
        Set<Integer> common = inputsOf(family.get(0));
        family.forEach(or -> common.retainAll(inputsOf(or)));
        List<Integer> rests = new ArrayList<>();
        for (int or : family) {
            Set<Integer> rest = inputsOf(or);
            rest.removeAll(common);
            rests.add(to.and(rest, to.gateOf(or).origin()) ^ 1);
        }
        common.add(to.and(rests, origin) ^ 1);
        return to.and(common, origin) ^ 1;
    }

    private Set<Integer> inputsOf(int literal) {
        Set<Integer> inputs = new HashSet<>();
        for (int input : to.gateOf(literal).inputs()) {
            inputs.add(input);
        }
        return inputs;
    }
}
