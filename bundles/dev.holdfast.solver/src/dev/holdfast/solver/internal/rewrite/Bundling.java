package dev.holdfast.solver.internal.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts independent inputs that always occur together under a gate of their own, which is then a module: one variable in place of several. */
final class Bundling {
    private Bundling() {}

    static Circuit of(Circuit from) {
        int[] uses = from.uses();
        Map<Integer, List<Integer>> bundles = bundles(from, uses);
        Circuit to = new Circuit();
        int[] becomes = new int[uses.length];
        for (int number = 1; number < uses.length; number++) {
            Circuit.Gate gate = from.gateOf(2 * number);
            if (uses[number] > 0 && gate.and()) {
                List<Integer> inputs = new ArrayList<>();
                for (int input : gate.inputs()) {
                    List<Integer> bundle = bundles.get(input);
                    if (bundle == null) {
                        inputs.add(Circuit.translate(input, becomes));
                    } else if (bundle.get(0) == input) {
                        List<Integer> members = new ArrayList<>();
                        bundle.forEach(member -> members.add(Circuit.translate(member, becomes)));
                        inputs.add(to.and(members, gate.origin()));
                    }
                }
                becomes[number] = to.and(inputs, gate.origin());
            } else if (uses[number] > 0) {
                becomes[number] = to.add(gate.origin(), Circuit.translate(gate.inputs(), becomes));
            }
        }
        to.setTop(Circuit.translate(from.top(), becomes));
        return to;
    }

    /** For each literal that is a leaf or a plain tree and an input of AND gates alone, all such that have the same gates. */
    private static Map<Integer, List<Integer>> bundles(Circuit circuit, int[] uses) {
        boolean[] plain = new boolean[uses.length];
        Map<Integer, List<Integer>> parents = new LinkedHashMap<>();
        for (int number = 1; number < uses.length; number++) {
            Circuit.Gate gate = circuit.gateOf(2 * number);
            plain[number] = true;
            for (int input : gate.inputs()) {
                plain[number] &= plain[input >> 1] && uses[input >> 1] == 1;
                if (uses[number] > 0 && gate.and() && plain[input >> 1]) {
                    parents.computeIfAbsent(input, key -> new ArrayList<>()).add(number);
                }
            }
        }
        Map<List<Integer>, List<Integer>> byParents = new HashMap<>();
        Map<Integer, List<Integer>> bundles = new HashMap<>();
        parents.forEach((literal, gates) -> {
            if (gates.size() == uses[literal >> 1]) {
                List<Integer> bundle = byParents.computeIfAbsent(gates, key -> new ArrayList<>());
                bundle.add(literal);
                bundles.put(literal, bundle);
            }
        });
        return bundles;
    }
}
