package dev.holdfast.simulation.internal.engine;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.analytic.internal.structure.Conduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which nodes are down. A change climbs only as far as it changes something, by counting each gate's failed inputs. */
final class Logic {
    /** In place of a threshold, for a node that is no plain gate. */
    private static final int OTHER = -1;

    private final Node[] nodes;
    private final int[][] parents;
    /** The one plain gate of which a node is an input; negative if it has other parents, or none. */
    private final int[] sole;

    private final int[] thresholds;
    private final int[] counts;
    private final boolean[] failed;
    private final int[] freshCounts;
    private final boolean[] fresh;
    private final Map<Node, Conduction> networks = new HashMap<>();
    private final Map<Node, Spares> standbys = new HashMap<>();
    private final Spares[] allSpares;
    private final int root;
    /** Only networks and standby groups read the state of a part. */
    private final int firstRead;

    private int[] changed = new int[16];

    Logic(Blueprint blueprint, Machine machine, Draws draws) {
        nodes = blueprint.nodes().toArray(Node[]::new);
        root = blueprint.root();
        thresholds = new int[nodes.length];
        counts = new int[nodes.length];
        failed = new boolean[nodes.length];
        List<List<Integer>> above = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(nodes.length)
                .toList();
        for (int place = blueprint.parts(); place < nodes.length; place++) {
            Node node = nodes[place];
            for (Node input : node.inputs()) {
                above.get(blueprint.placeOf(input)).add(place);
                counts[place] += failed[blueprint.placeOf(input)] ? 1 : 0;
            }
            thresholds[place] = node instanceof Node.Group group ? node.inputs().size() - group.required() + 1 : OTHER;
            if (node instanceof Node.Network network) {
                networks.put(node, new Conduction(network, blueprint::placeOf));
            } else if (node instanceof Node.Standby standby) {
                standbys.put(node, new Spares(standby, blueprint, machine, draws));
            }
            failed[place] = !(node instanceof Node.Standby) && isFailed(place);
        }
        parents = above.stream()
                .map(each -> each.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        sole = Stream.of(parents)
                .mapToInt(each -> each.length == 1 && thresholds[each[0]] != OTHER ? each[0] : -1)
                .toArray();
        allSpares = Stream.of(nodes)
                .filter(standbys::containsKey)
                .map(standbys::get)
                .toArray(Spares[]::new);
        firstRead = networks.isEmpty() && standbys.isEmpty() && root >= blueprint.parts() ? blueprint.parts() : 0;
        freshCounts = counts.clone();
        fresh = failed.clone();
    }

    /** Every part works again. The machine has drawn their lives. */
    void reset() {
        for (int place = firstRead; place < counts.length; place++) {
            counts[place] = freshCounts[place];
            failed[place] = fresh[place];
        }
        for (Spares spares : allSpares) {
            spares.reset();
        }
        for (Spares spares : allSpares) {
            if (spares.update(failed) != failed[spares.place()]) {
                set(spares.place(), !failed[spares.place()]);
            }
        }
    }

    boolean isDown() {
        return failed[root];
    }

    /** The node has gone down, or come up. */
    void set(int part, boolean down) {
        int place = part;
        failed[place] = down;
        // Most nodes are the input of one plain gate, which changes just as its count crosses the threshold.
        for (int gate = sole[place]; gate >= 0; gate = sole[place]) {
            int count = down ? ++counts[gate] : counts[gate]--;
            if (count != thresholds[gate]) {
                return;
            }
            place = gate;
            failed[place] = down;
        }
        if (place != root) {
            spread(place, down);
        }
    }

    private void spread(int place, boolean down) {
        int waiting = 0;
        // A change is the node's place if it has failed, and the complement of that if it works again.
        for (int change = down ? place : ~place; ; change = changed[--waiting]) {
            for (int parent : parents[change ^ change >> 31]) {
                counts[parent] += change >> 31 | 1;
                boolean now = isFailed(parent);
                if (now != failed[parent]) {
                    failed[parent] = now;
                    if (waiting == changed.length) {
                        changed = Arrays.copyOf(changed, 2 * waiting);
                    }
                    changed[waiting++] = now ? parent : ~parent;
                }
            }
            if (waiting == 0) {
                return;
            }
        }
    }

    private boolean isFailed(int place) {
        return thresholds[place] == OTHER
                ? isOtherFailed(nodes[place], counts[place])
                : counts[place] >= thresholds[place];
    }

    private boolean isOtherFailed(Node node, int failedInputs) {
        if (node instanceof Node.Standby) {
            return standbys.get(node).update(failed);
        }
        if (node instanceof Node.Network) {
            return !networks.get(node).conducts(failed);
        }
        if (node instanceof Node.Constant constant) {
            return constant.failed();
        }
        return node instanceof Node.Not ? failedInputs == 0 : failedInputs % 2 != 0;
    }
}
