package dev.holdfast.solver.internal.order;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orders that come from numbers spread over the whole graph. */
final class Weights {
    private static final int ROUNDS = 30;

    private Weights() {}

    static int[] heaviestFirst(GateGraph graph) {
        int[] order = new int[graph.variables()];
        // For a variable, 1 until it is placed; for a gate, how many of its inputs are left.
        int[] left = new int[graph.size()];
        Arrays.fill(left, 0, order.length, 1);
        for (int placed = 0; placed < order.length; placed++) {
            double[] weights = spread(graph, left);
            int best = -1;
            for (int variable = 0; variable < order.length; variable++) {
                if (left[variable] > 0 && (best < 0 || weights[variable] > weights[best])) {
                    best = variable;
                }
            }
            order[placed] = best;
            left[best] = 0;
        }
        return order;
    }

    private static double[] spread(GateGraph graph, int[] left) {
        for (int gate = graph.variables(); gate < left.length; gate++) {
            left[gate] = 0;
            for (int input : graph.inputs()[gate]) {
                left[gate] += Math.min(1, left[input]);
            }
        }
        double[] weights = new double[left.length];
        weights[graph.top()] = 1;
        for (int gate = graph.top(); gate >= graph.variables(); gate--) {
            for (int input : graph.inputs()[gate]) {
                weights[input] += left[input] > 0 ? weights[gate] / left[gate] : 0;
            }
        }
        return weights;
    }

    static int[] centred(GateGraph graph, int[] start) {
        double[] places = new double[graph.size()];
        for (int i = 0; i < start.length; i++) {
            places[start[i]] = i;
        }
        for (int gate = start.length; gate < places.length; gate++) {
            for (int input : graph.inputs()[gate]) {
                places[gate] += places[input] / graph.inputs()[gate].length;
            }
        }
        Integer[] nodes = IntStream.range(0, places.length).boxed().toArray(Integer[]::new);
        Comparator<Integer> byPlace = Comparator.comparingDouble(node -> places[node]);
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.sort(nodes, byPlace);
            for (int i = 0; i < nodes.length; i++) {
                places[nodes[i]] = i;
            }
            moveToCentres(graph, places);
        }
        return Stream.of(nodes)
                .filter(node -> node < start.length)
                .sorted(byPlace)
                .mapToInt(node -> node)
                .toArray();
    }

    private static void moveToCentres(GateGraph graph, double[] places) {
        double[] sums = new double[places.length];
        int[] counts = new int[places.length];
        for (int gate = graph.variables(); gate < places.length; gate++) {
            int[] inputs = graph.inputs()[gate];
            double centre = places[gate] / (inputs.length + 1);
            for (int input : inputs) {
                centre += places[input] / (inputs.length + 1);
            }
            sums[gate] += centre;
            counts[gate]++;
            for (int input : inputs) {
                sums[input] += centre;
                counts[input]++;
            }
        }
        Arrays.setAll(places, node -> sums[node] / counts[node]);
    }
}
