package dev.holdfast.analytic.internal.repairable;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a structure as a series of single and duplicated elements, and refuses any other shape. */
final class SeriesOfElements {
    private SeriesOfElements() {}

    static List<Element> of(Structure structure) {

        Map<Element, Integer> counts = new LinkedHashMap<>();
        Set<Node> inSeries = new HashSet<>();
        Set<Node> used = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(structure.root()));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (!inSeries.add(node) || node instanceof Node.Constant constant && !constant.failed()) {
                continue;
            }
            if (node instanceof Node.Group group && group.isSeries()) {
                for (int i = node.inputs().size() - 1; i >= 0; i--) {
                    pending.push(node.inputs().get(i));
                }
                continue;
            }
            List<Node.Item> items = itemsOf(node);
            for (Node.Item item : items) {
                check(item.component());
                if (!used.add(item)) {
                    throw new InputException(
                            item.id(),
                            "it is in a duplicated pair and is used again, which the repairable method does not cover; a spare must be a copy or a component of its own");
                }
            }
            Element.Spare spare = items.size() == 1
                    ? Element.Spare.NONE
                    : node instanceof Node.Standby ? Element.Spare.COLD : Element.Spare.HOT;
            counts.merge(
                    new Element(
                            items.get(0).component(),
                            spare,
                            items.get(items.size() - 1).component().tests(),
                            1),
                    1,
                    Integer::sum);
        }
        return counts.entrySet().stream()
                .map(entry -> new Element(
                        entry.getKey().component(),
                        entry.getKey().spare(),
                        entry.getKey().spareTests(),
                        entry.getValue()))
                .toList();
    }

    private static List<Node.Item> itemsOf(Node node) {
        if (node instanceof Node.Item item) {
            return List.of(item);
        }
        boolean redundant = node instanceof Node.Group
                || node instanceof Node.Standby standby
                        && standby.dormantRate() == 0
                        && standby.switchReliability() == 1;
        if (redundant
                && node.inputs().size() == 2
                && node.inputs().get(0) instanceof Node.Item first
                && node.inputs().get(1) instanceof Node.Item second
                && first.component().lifetime().equals(second.component().lifetime())
                && first.component().repair().equals(second.component().repair())) {
            return List.of(first, second);
        }
        throw new InputException(
                node.id(),
                "the repairable method takes only components in series, each alone or with one like spare, hot or"
                        + " cold with a perfect switch; the analysis \"exact\" takes any structure");
    }

    private static void check(Component component) {
        if (component.repair().isEmpty()) {
            throw new InputException(
                    component.id(),
                    "it has no repair law, and the repairable method needs one for every component; give it a repair rate");
        }
    }
}
