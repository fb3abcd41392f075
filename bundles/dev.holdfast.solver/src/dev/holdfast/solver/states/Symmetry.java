package dev.holdfast.solver.states;

import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.dynamics.Dynamics;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.math.law.Exponential;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Parts of a system that can stand in for each other: like inputs of one gate that nothing else uses. States that differ only in
 * which of them is in which phase are one state.
 */
final class Symmetry {
    private final SystemGraph graph;
    private final int[] kinds;
    /** For a standby group, the slot of its first member in a saved state. */
    private final Map<Integer, Integer> runningSlots = new HashMap<>();
    /** Inner classes first. Each has, for each of its parts, the slots of a saved state that the part owns. */
    private final List<int[][]> classes = new ArrayList<>();
    /** Pairs of a single member and its failure while waiting. With a constant rate the two are the same failure. */
    private final List<int[]> dormant = new ArrayList<>();

    Symmetry(SystemGraph graph) {
        this.graph = graph;
        int slot = graph.events().size();
        for (int group : graph.standbyGroups()) {
            runningSlots.put(group, slot);
            slot += graph.gate(group).inputs().size();
        }
        kinds = new int[graph.size()];
        Map<Object, Integer> known = new HashMap<>();
        for (int place = 0; place < kinds.length; place++) {
            Object kind = isShared(place)
                    ? place
                    : List.of(
                            graph.ruleOf(place),
                            place < graph.events().size()
                                    ? graph.events().get(place).name()
                                    : IntStream.of(graph.inputs(place))
                                            .mapToObj(input -> kinds[input])
                                            .toList());
            kinds[place] = known.computeIfAbsent(kind, key -> known.size());
            if (place >= graph.events().size()) {
                classes.addAll(classesOf(place));
            }
        }
    }

    private boolean isShared(int place) {
        return graph.parents(place).length > 1;
    }

    private List<int[][]> classesOf(int gate) {
        return switch (graph.gate(gate).kind()) {
            case GROUP, XOR ->
                IntStream.of(graph.inputs(gate))
                        .filter(input -> !isShared(input))
                        .boxed()
                        .collect(Collectors.groupingBy(input -> kinds[input], LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .filter(alike -> alike.size() > 1)
                        .map(alike -> alike.stream().map(this::slotsOf).toArray(int[][]::new))
                        .toList();
            case STANDBY -> membersOf(gate);
            case ITEM, CONSTANT, NOT, NETWORK -> List.of();
        };
    }

    /** The order of a standby group's members matters, unless each is the same single event. */
    private List<int[][]> membersOf(int group) {
        int[] inputs = graph.inputs(group);
        int count = graph.gate(group).inputs().size();
        boolean alike = true;
        for (int member = 0; member < count; member++) {
            int place = inputs[member];
            boolean single = place < graph.events().size()
                    && !isShared(place)
                    && graph.events().get(place).cause().life() instanceof Exponential;
            if (single && inputs.length > count && isMendedAlike(place, inputs[count + member])) {
                dormant.add(new int[] {place, inputs[count + member]});
            } else if (!single || inputs.length > count) {
                alike = false;
            }
            alike = alike && graph.ruleOf(place).equals(graph.ruleOf(inputs[0]));
        }
        return alike
                ? List.<int[][]>of(IntStream.range(0, count)
                        .mapToObj(member -> inputs.length > count
                                ? new int[] {inputs[member], inputs[count + member], runningSlots.get(group) + member}
                                : new int[] {inputs[member], runningSlots.get(group) + member})
                        .toArray(int[][]::new))
                : List.of();
    }

    private boolean isMendedAlike(int event, int other) {
        return graph.ruleOf(event) instanceof FailureMode first
                && graph.ruleOf(other) instanceof FailureMode second
                && first.detection().equals(second.detection())
                && first.restoration().equals(second.restoration());
    }

    private int[] slotsOf(int top) {
        IntStream.Builder slots = IntStream.builder();
        Deque<Integer> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            int place = pending.pop();
            if (place < graph.events().size()) {
                slots.add(place);
            } else if (runningSlots.containsKey(place)) {
                IntStream.range(0, graph.gate(place).inputs().size())
                        .forEach(member -> slots.add(runningSlots.get(place) + member));
            }
            IntStream.of(graph.inputs(place)).filter(input -> !isShared(input)).forEach(pending::push);
        }
        return slots.build().toArray();
    }

    /** Turns a saved state into the one that stands for all that are like it. */
    void canonise(char[] state) {
        for (int[] pair : dormant) {
            if (state[pair[1]] != Dynamics.UP) {
                state[pair[0]] = state[pair[1]];
                state[pair[1]] = Dynamics.UP;
            }
        }
        for (int[][] parts : classes) {
            for (int i = 1; i < parts.length; i++) {
                for (int j = i; j > 0 && compare(state, parts[j - 1], parts[j]) > 0; j--) {
                    for (int slot = 0; slot < parts[j].length; slot++) {
                        char kept = state[parts[j][slot]];
                        state[parts[j][slot]] = state[parts[j - 1][slot]];
                        state[parts[j - 1][slot]] = kept;
                    }
                }
            }
        }
    }

    private static int compare(char[] state, int[] first, int[] second) {
        for (int slot = 0; slot < first.length; slot++) {
            if (state[first[slot]] != state[second[slot]]) {
                return state[first[slot]] - state[second[slot]];
            }
        }
        return 0;
    }

    /** For each slot of a canonical state, for how many like ones it stands; 0 if another stands for it. */
    double[] weights(char[] state) {
        double[] weights = new double[state.length];
        Arrays.fill(weights, 1);
        for (int[][] parts : classes) {
            for (int first = 0, end = 0; first < parts.length; first = end) {
                while (end < parts.length && compare(state, parts[first], parts[end]) == 0) {
                    end++;
                }
                for (int part = first; part < end; part++) {
                    for (int slot : parts[part]) {
                        weights[slot] *= part == first ? end - first : 0;
                    }
                }
            }
        }
        return weights;
    }
}
