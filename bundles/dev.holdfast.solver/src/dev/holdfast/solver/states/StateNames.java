package dev.holdfast.solver.states;

import dev.holdfast.analysis.dynamics.Dynamics;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.analysis.system.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Says in words what a saved state of the dynamics is. */
final class StateNames {
    private StateNames() {}

    static String of(SystemGraph graph, String state) {
        if (state.isEmpty()) {
            return "Failed";
        }
        List<String> down = new ArrayList<>();
        Map<Integer, String> waiting = new TreeMap<>();
        for (int event = 0; event < graph.events().size(); event++) {
            int phase = state.charAt(event);
            if (phase >= Dynamics.WAITING) {
                waiting.put(phase, graph.events().get(event).name());
            } else if (phase > Dynamics.SPARED) {
                down.add(graph.events().get(event).name());
            }
        }
        return (down.isEmpty() ? "All work" : counted(down) + " down")
                + (waiting.isEmpty() ? "" : "; " + counted(List.copyOf(waiting.values())) + " waiting")
                + running(graph, state);
    }

    /** Who runs, in each standby group in which that does not follow from who is down. */
    private static String running(SystemGraph graph, String state) {
        StringBuilder text = new StringBuilder();
        int slot = graph.events().size();
        for (int place : graph.standbyGroups()) {
            Node.Standby group = (Node.Standby) graph.gate(place);
            List<String> names = new ArrayList<>();
            for (Node member : group.inputs()) {
                if (state.charAt(slot++) == 1) {
                    names.add(member.name());
                }
            }
            if (group.switchReliability() < 1
                    || group.inputs().stream().map(Node::name).distinct().count() > 1) {
                text.append("; ")
                        .append(names.isEmpty() ? "none" : counted(names))
                        .append(" running");
            }
        }
        return text.toString();
    }

    private static String counted(List<String> names) {
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < names.size(); from = to) {
            while (to < names.size() && names.get(to).equals(names.get(from))) {
                to++;
            }
            runs.add((to - from > 1 ? to - from + " × " : "") + names.get(from));
        }
        return String.join(", ", runs);
    }
}
