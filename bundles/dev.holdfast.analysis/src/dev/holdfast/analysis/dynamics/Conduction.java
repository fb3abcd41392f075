package dev.holdfast.analysis.dynamics;

import dev.holdfast.analysis.system.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds whether a network conducts, given which of its nodes work. It allocates nothing, and serves one thread. */
final class Conduction {
    private final Node.Network network;
    private final int[] places;
    private final int[][] next;
    private final int[] open;
    private final boolean[] seen;

    /** Each input's state will be found at its place. */
    Conduction(Node.Network network, ToIntFunction<Node> place) {
        this.network = network;
        places = network.inputs().stream().mapToInt(place).toArray();
        Map<Integer, List<Node.Network.Link>> links =
                network.links().stream().collect(Collectors.groupingBy(Node.Network.Link::from));
        next = IntStream.range(0, places.length)
                .mapToObj(from -> links.getOrDefault(from, List.of()).stream()
                        .mapToInt(Node.Network.Link::to)
                        .toArray())
                .toArray(int[][]::new);
        open = new int[places.length];
        seen = new boolean[places.length];
    }

    /** Whether working nodes lead from the source to the sink. */
    boolean conducts(boolean[] failed) {
        Arrays.fill(seen, false);
        seen[network.source()] = true;
        open[0] = network.source();
        for (int count = 1; count > 0; ) {
            int node = open[--count];
            if (failed[places[node]]) {
                continue;
            }
            if (node == network.sink()) {
                return true;
            }
            for (int to : next[node]) {
                if (!seen[to]) {
                    seen[to] = true;
                    open[count++] = to;
                }
            }
        }
        return false;
    }
}
