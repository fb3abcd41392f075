package dev.holdfast.model.check;

import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Model;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.Standby;
import dev.holdfast.model.file.Libraries;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Quantities;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Nothing depends on itself, no component is both one thing and many, and nothing is left unconnected. */
record DependencyRules(Model model, Findings findings) {
    private static final int MOST_NAMED = 8;

    void check() {
        Set<Element> used = new HashSet<>();
        model.getDiagrams()
                .forEach(diagram ->
                        Dependencies.walk(diagram, Dependencies::of, used, element -> {}, this::reportCycle));
        Set<Element> seen = new HashSet<>(used);
        for (Diagram diagram : model.getDiagrams()) {
            if (diagram instanceof FaultTree tree) {
                for (Event event : tree.getEvents()) {
                    if (!used.contains(event)) {
                        findings.warning(event, "it does not lead to the top event, and has no effect");
                    }
                    Dependencies.walk(event, Dependencies::of, seen, element -> {}, this::reportCycle);
                }
            }
        }
        model.getComponents().stream()
                .filter(component -> !seen.contains(component))
                .filter(component -> Libraries.lenderOf(component).isEmpty())
                .forEach(component -> findings.warning(component, "no diagram uses it"));
        if (used.stream().anyMatch(Multiple.class::isInstance)) {
            checkCopies();
        }
        checkStandby(used);
    }

    /** The diagrams that are part of another. */
    static Set<Element> nested(Model model) {
        Set<Element> used = new HashSet<>();
        model.getDiagrams()
                .forEach(diagram -> Dependencies.walk(diagram, Dependencies::of, used, element -> {}, cycle -> {}));
        return used.stream()
                .map(Names::target)
                .filter(Diagram.class::isInstance)
                .collect(Collectors.toSet());
    }

    /** A spare ages only while it runs, and a formula of time says nothing of age. */
    private void checkStandby(Set<Element> used) {
        if (used.stream().noneMatch(Standby.class::isInstance)) {
            return;
        }
        Quantities quantities = new Quantities(model);
        Set<Element> faulty = findings.faulty();
        Set<Element> timed = model.getComponents().stream()
                .filter(component -> !faulty.contains(component)
                        && component.getLifetime().getProbability() != null
                        && quantities
                                .formula(component.getLifetime().getProbability())
                                .dependsOnTime())
                .collect(Collectors.toSet());
        for (Standby group : timed.isEmpty() ? List.<Standby>of() : Elements.within(model, Standby.class)) {
            Dependencies.closure(group).stream()
                    .filter(timed::contains)
                    .findFirst()
                    .ifPresent(
                            component -> findings.error(
                                    group,
                                    "it holds the component \"" + component.getId()
                                            + "\", whose probability is a formula of time and says nothing of when it fails; give that a lifetime law or a fixed probability"));
        }
    }

    private void reportCycle(List<Element> cycle) {
        String path = cycle.stream()
                .limit(MOST_NAMED)
                .map(element -> Objects.requireNonNullElse(element.getId(), Names.of(element)))
                .collect(Collectors.joining(" → "));
        findings.error(
                cycle.get(0),
                "it depends on itself, in the cycle " + path + (cycle.size() > MOST_NAMED ? " → …" : "") + " → "
                        + cycle.get(0).getId());
    }

    /** A thing that is within these copies, and outside them too. */
    private record Clash(Element copies, Element thing) {}

    private void checkCopies() {
        Set<Element> nested = nested(model);
        Map<Clash, List<Diagram>> clashes = new LinkedHashMap<>();
        Consumer<Diagram> search = diagram -> clashesIn(diagram)
                .forEach(clash ->
                        clashes.computeIfAbsent(clash, key -> new ArrayList<>()).add(diagram));
        model.getDiagrams().stream()
                .filter(diagram -> !nested.contains(diagram))
                .forEach(search);
        // A part has no clash unless a diagram that holds it has one.
        if (!clashes.isEmpty()) {
            model.getDiagrams().stream().filter(nested::contains).forEach(search);
        }
        clashes.forEach((clash, diagrams) -> findings.add(new Problem(
                clash.copies,
                true,
                "it makes independent copies of the " + Names.kindOf(clash.thing) + " \""
                        + Objects.requireNonNullElse(clash.thing.getId(), Names.of(clash.thing)) + "\", which \""
                        + diagrams.get(0).getId()
                        + "\" also uses elsewhere; a component cannot be both one thing and many, so give the copies their own",
                diagrams)));
    }

    /** Walks the diagram one scope at a time: first what is outside all copies, then the inside of each. */
    private static List<Clash> clashesIn(Diagram diagram) {
        List<Clash> clashes = new ArrayList<>();
        Set<Element> met = new HashSet<>();
        Deque<Element> pending = new ArrayDeque<>(List.of(diagram));
        while (!pending.isEmpty()) {
            Element scope = pending.remove();
            Dependencies.walk(
                    scope,
                    element -> element instanceof Multiple && element != scope ? List.of() : Dependencies.of(element),
                    new HashSet<>(),
                    element -> {
                        if (element != scope && (element instanceof Component || element instanceof Multiple)) {
                            if (!met.add(element)) {
                                clashes.add(new Clash(scope, element));
                            } else if (element instanceof Multiple) {
                                pending.add(element);
                            }
                        }
                    },
                    cycle -> {});
        }
        return clashes;
    }
}
