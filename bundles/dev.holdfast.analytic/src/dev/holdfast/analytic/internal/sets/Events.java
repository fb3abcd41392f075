package dev.holdfast.analytic.internal.sets;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.diagram.StructureFunction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The events of a structure, with names that tell copies apart. */
final class Events {
    private final StructureFunction function;
    private final List<Node> all;
    private final Map<Node, String> names = new HashMap<>();

    Events(StructureFunction function) {
        this.function = function;
        all = function.structure().nodes().stream().filter(MinimalSets::isEvent).toList();
        Map<String, Long> copies = all.stream().collect(Collectors.groupingBy(Node::id, Collectors.counting()));
        Map<String, Integer> serial = new HashMap<>();
        for (Node event : all) {
            names.put(
                    event,
                    event.name()
                            + (copies.get(event.id()) > 1 ? " #" + serial.merge(event.id(), 1, Integer::sum) : ""));
        }
    }

    List<Node> all() {
        return all;
    }

    boolean contains(Node node) {
        return names.containsKey(node);
    }

    /** Each event's probability at a time of being down, or of working. */
    ToDoubleFunction<Node> at(double time, boolean working) {
        Chance[] terms = function.termsAt(time);
        return event -> {
            Chance chance = terms[function.numberOf(event).orElseThrow()];
            return working ? chance.working() : chance.failed();
        };
    }

    String name(Node event) {
        return names.get(event);
    }
}
