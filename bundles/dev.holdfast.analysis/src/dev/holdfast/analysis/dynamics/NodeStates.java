package dev.holdfast.analysis.dynamics;

import dev.holdfast.analysis.system.Node;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Which nodes are down: the truth of each kind of gate. A change climbs only as far as it changes something, by counting each
 * gate's failed inputs. It stops at a standby group, which is marked as disturbed and reacts later.
 */
final class NodeStates {
    /** In place of a threshold, for a node that is no plain gate. */
    private static final int OTHER = -1;

    private final SystemGraph graph;
    /** The one plain gate of which a node is an input; negative if it has other parents, or none. */
    private final int[] sole;

    private final int[] thresholds;
    private final int[] counts;
    private final boolean[] failed;
    private final int[] freshCounts;
    private final boolean[] fresh;
    private final Map<Node, Conduction> networks = new HashMap<>();
    private final BitSet disturbed = new BitSet();
    private final int root;
    /** Only networks and standby groups read the state of an event. */
    private final int firstRead;

    private int[] changed = new int[16];

    NodeStates(SystemGraph graph) {
        this.graph = graph;
        root = graph.root();
        thresholds = new int[graph.size()];
        counts = new int[graph.size()];
        failed = new boolean[graph.size()];
        for (int place = graph.events().size(); place < failed.length; place++) {
            Node node = graph.gate(place);
            thresholds[place] = node instanceof Node.Group group ? node.inputs().size() - group.required() + 1 : OTHER;
            if (node instanceof Node.Network network) {
                networks.put(node, new Conduction(network, graph::placeOf));
            }
        }
        sole = IntStream.range(0, failed.length)
                .mapToObj(graph::parents)
                .mapToInt(each -> each.length == 1 && thresholds[each[0]] != OTHER ? each[0] : -1)
                .toArray();
        firstRead = networks.isEmpty()
                        && graph.standbyGroups().length == 0
                        && root >= graph.events().size()
                ? graph.events().size()
                : 0;
        evaluate();
        freshCounts = counts.clone();
        fresh = failed.clone();
    }

    /** Works out every gate from the events and the standby groups, which have been {@linkplain #put put}. */
    void evaluate() {
        for (int place = graph.events().size(); place < failed.length; place++) {
            int count = 0;
            for (int input : graph.inputs(place)) {
                count += failed[input] ? 1 : 0;
            }
            counts[place] = count;
            failed[place] = isFailed(place);
        }
        disturbed.clear();
    }

    /** Every event and every standby group is up. */
    void reset() {
        for (int place = firstRead; place < counts.length; place++) {
            counts[place] = freshCounts[place];
            failed[place] = fresh[place];
        }
    }

    /** Sets a state without passing it on. */
    void put(int place, boolean down) {
        failed[place] = down;
    }

    boolean isDown(int place) {
        return failed[place];
    }

    boolean isSystemDown() {
        return failed[root];
    }

    /** The places of the standby groups of which an input has changed. */
    BitSet disturbed() {
        return disturbed;
    }

    /** An event or a standby group has gone down, or come up. */
    void set(int source, boolean down) {
        int place = source;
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
            for (int parent : graph.parents(change ^ change >> 31)) {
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
        if (thresholds[place] != OTHER) {
            return counts[place] >= thresholds[place];
        }
        Node node = graph.gate(place);
        return switch (node.kind()) {
            case ITEM, GROUP -> throw new IllegalStateException(node + " is a plain gate or an event");
            case CONSTANT -> ((Node.Constant) node).failed();
            case NOT -> counts[place] == 0;
            case XOR -> counts[place] % 2 != 0;
            case NETWORK -> !networks.get(node).conducts(failed);
            case STANDBY -> {
                disturbed.set(place);
                yield failed[place];
            }
        };
    }
}
