package dev.holdfast.edit.document;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.State;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * How much each element of a diagram matters.
 *
 * @param own of each component with its copies, standby group, common-cause group and down state, and of each independent group or gate
 * @param greatest for each element, the weak link that matters most among those that it is part of or that lie below it
 * @param top the greatest criticality of any weak link
 * @param extent how far they are ranked
 */
public record Criticalities(Map<Element, Double> own, Map<Element, Element> greatest, double top, Extent extent) {
    /** None is known. */
    public static final Criticalities NONE = new Criticalities(Map.of(), Map.of(), 0, Extent.WHOLE);

    /** None is known yet. */
    static final Criticalities PENDING = new Criticalities(Map.of(), Map.of(), 0, Extent.PENDING);

    /** How far the weak links are ranked. */
    public enum Extent {
        /** All that there are. */
        WHOLE,
        /** Some would take too long. */
        PARTIAL,
        /** The work is under way. */
        PENDING
    }

    /** From 0, to 1 for what matters most: how strongly the element is coloured. */
    public double share(Element element) {
        Element link = greatest.get(element);
        return link == null || top <= 0 ? 0 : Math.max(0, own.get(link) / top);
    }

    /** Reads them from a live analysis's result for a diagram of the snapshot's copy; the keys are the edited model's elements. */
    static Criticalities of(Result result, Diagram diagram, Snapshot snapshot) {
        Map<String, Element> byId = new HashMap<>();
        Elements.within(snapshot.model(), Element.class).forEach(element -> byId.put(element.getId(), element));
        Optional<Table> ranked = LiveTables.named(result, "weak-links");
        Map<Element, Double> own = new HashMap<>();
        Map<Element, Element> greatest = new HashMap<>();
        Set<Element> single = outsideCopies(diagram);
        LiveTables.forEachRow(result.tables().get(0), (ids, row) -> {
            Element element = byId.get(ids.get(0));
            if (element != null && row.get(row.size() - 1) instanceof Double criticality) {
                boolean leaf = element instanceof Component || element instanceof State;
                if (leaf && ranked.isEmpty()) {
                    own.put(element, criticality);
                    greatest.put(element, element);
                } else if (!leaf && single.contains(element)) {
                    own.put(element, criticality);
                }
            }
        });
        BinaryOperator<Element> greater = BinaryOperator.maxBy(Comparator.comparing(own::get));
        ranked.ifPresent(table -> LiveTables.forEachRow(table, (ids, row) -> {
            Element link = byId.get(ids.get(0));
            if (link != null && row.get(1) instanceof Double criticality) {
                own.put(link, criticality);
                ids.stream()
                        .map(byId::get)
                        .filter(Objects::nonNull)
                        .forEach(part -> greatest.merge(part, link, greater));
            }
        }));
        double top = greatest.values().stream().mapToDouble(own::get).max().orElse(0);
        Dependencies.walk(
                diagram,
                Dependencies::of,
                new HashSet<>(),
                element -> Dependencies.of(element).stream()
                        .map(greatest::get)
                        .filter(Objects::nonNull)
                        .forEach(link -> greatest.merge(element, link, greater)),
                cycle -> {});
        Criticalities found = new Criticalities(
                new HashMap<>(),
                new HashMap<>(),
                top,
                LiveTables.named(result, "unranked").isEmpty() ? Extent.WHOLE : Extent.PARTIAL);
        own.forEach((element, criticality) -> found.own.put((Element) snapshot.originalOf(element), criticality));
        greatest.forEach((element, link) ->
                found.greatest.put((Element) snapshot.originalOf(element), (Element) snapshot.originalOf(link)));
        return found;
    }

    /** The criticality of a group within copies would be that of one copy, which is no weak link. */
    private static Set<Element> outsideCopies(Diagram diagram) {
        Set<Element> single = new HashSet<>();
        Dependencies.walk(
                diagram,
                element -> element instanceof Multiple ? List.of() : Dependencies.of(element),
                single,
                element -> {},
                cycle -> {});
        return single;
    }
}
