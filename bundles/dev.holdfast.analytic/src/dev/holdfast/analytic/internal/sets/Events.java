package dev.holdfast.analytic.internal.sets;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.analytic.internal.structure.StructureFunction;
import dev.holdfast.math.process.Chance;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The events of a structure at one time: their probabilities, and names that tell copies apart. */
final class Events {
    private final Map<Node, Chance> chances = new LinkedHashMap<>();
    private final Map<Node, String> names = new HashMap<>();
    private final Chance system;

    Events(StructureFunction function, double time) {
        Chance[] terms = function.termsAt(time);
        system = terms[function.numberOf(function.structure().root()).orElseThrow()];
        List<Node> events = function.structure().nodes().stream()
                .filter(MinimalSets::isEvent)
                .toList();
        Map<String, Long> copies = events.stream().collect(Collectors.groupingBy(Node::id, Collectors.counting()));
        Map<String, Integer> serial = new HashMap<>();
        for (Node event : events) {
            chances.put(event, terms[function.numberOf(event).orElseThrow()]);
            names.put(
                    event,
                    event.name()
                            + (copies.get(event.id()) > 1 ? " #" + serial.merge(event.id(), 1, Integer::sum) : ""));
        }
    }

    Set<Node> all() {
        return chances.keySet();
    }

    Chance system() {
        return system;
    }

    Chance chance(Node event) {
        return chances.get(event);
    }

    double failed(Node event) {
        return chances.get(event).failed();
    }

    String name(Node event) {
        return names.get(event);
    }
}
