package dev.holdfast.solver;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits a system into parts in series that share nothing. Its reliability is the product of theirs, with repair too. */
final class SeriesFactors {
    private SeriesFactors() {}

    static List<Node> of(Structure logic) {
        List<Node> needed = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(logic.root()));
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            if (seen.add(node)) {
                if (node instanceof Node.Group group && group.isSeries()) {
                    pending.addAll(node.inputs());
                } else {
                    needed.add(node);
                }
            }
        }
        int[] leaders = IntStream.range(0, needed.size()).toArray();
        Map<Node, Integer> owners = new HashMap<>();
        for (int index = 0; index < leaders.length; index++) {
            for (pending.add(needed.get(index)); !pending.isEmpty(); ) {
                Node node = pending.remove();
                Integer owner = owners.putIfAbsent(node, index);
                if (owner == null) {
                    pending.addAll(node.inputs());
                } else {
                    leaders[leaderOf(leaders, owner)] = leaderOf(leaders, index);
                }
            }
        }
        return IntStream.range(0, leaders.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> leaderOf(leaders, index),
                        LinkedHashMap::new,
                        Collectors.mapping(needed::get, Collectors.toList())))
                .values()
                .stream()
                .map(factor -> inSeries(logic, factor))
                .toList();
    }

    private static int leaderOf(int[] leaders, int index) {
        int leader = index;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    /** One or more nodes in series. */
    static Node inSeries(Structure logic, List<Node> nodes) {
        return nodes.size() == 1 ? nodes.get(0) : new Node.Group(logic.id(), logic.name(), nodes.size(), nodes);
    }
}
