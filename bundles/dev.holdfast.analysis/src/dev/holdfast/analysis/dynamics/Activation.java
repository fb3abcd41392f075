package dev.holdfast.analysis.dynamics;

import java.util.Arrays;

/** Which events age: those that the system uses by some path that passes through no member of a standby group that does not run. */
final class Activation {
    private final SystemGraph graph;
    private final Driver driver;
    /** For a standby group, which of its inputs it uses. Any other gate uses all of its own. */
    private final boolean[][] used;
    /** How many gates in use have the node as an input in use. */
    private final int[] demands;

    private int[] pending = new int[16];

    Activation(SystemGraph graph, Driver driver) {
        this.graph = graph;
        this.driver = driver;
        demands = new int[graph.size()];
        used = new boolean[graph.size()][0];
        for (int group : graph.standbyGroups()) {
            used[group] = new boolean[graph.inputs(group).length];
        }
    }

    boolean isActive(int place) {
        return demands[place] > 0;
    }

    private boolean uses(int gate, int input) {
        return used[gate].length == 0 || used[gate][input];
    }

    /** Sets whether a standby group uses an input, without passing it on. */
    void put(int group, int input, boolean use) {
        used[group][input] = use;
    }

    /** Works it all out from what has been {@linkplain #put put}. The driver is not told. */
    void evaluate() {
        Arrays.fill(demands, 0);
        demands[graph.root()] = 1;
        for (int gate = demands.length - 1; gate >= graph.events().size(); gate--) {
            int[] inputs = graph.inputs(gate);
            for (int i = 0; demands[gate] > 0 && i < inputs.length; i++) {
                demands[inputs[i]] += uses(gate, i) ? 1 : 0;
            }
        }
    }

    /** A standby group begins or ceases to use an input. The driver is told of each event that begins or ceases to age. */
    void set(int group, int input, boolean use) {
        if (used[group][input] == use) {
            return;
        }
        used[group][input] = use;
        pending[0] = graph.inputs(group)[input];
        for (int count = isActive(group) ? 1 : 0; count > 0; ) {
            int place = pending[--count];
            if ((use ? demands[place]++ : --demands[place]) > 0) {
                continue;
            }
            if (place < graph.events().size()) {
                driver.ageingChanges(place, use);
            }
            int[] inputs = graph.inputs(place);
            if (count + inputs.length > pending.length) {
                pending = Arrays.copyOf(pending, 2 * (count + inputs.length));
            }
            for (int i = 0; i < inputs.length; i++) {
                if (uses(place, i)) {
                    pending[count++] = inputs[i];
                }
            }
        }
    }
}
