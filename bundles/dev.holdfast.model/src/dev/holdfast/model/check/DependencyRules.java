package dev.holdfast.model.check;

import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Model;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.file.Libraries;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
            Set<Element> nested = used.stream()
                    .map(Names::target)
                    .filter(Diagram.class::isInstance)
                    .collect(Collectors.toSet());
            model.getDiagrams().stream()
                    .filter(diagram -> !nested.contains(diagram))
                    .forEach(this::checkCopies);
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

    /** Walks the diagram one scope at a time: first what is outside all copies, then the inside of each. */
    private void checkCopies(Diagram diagram) {
        Map<Element, Element> scopes = new HashMap<>();
        Deque<Element> pending = new ArrayDeque<>(List.of(diagram));
        while (!pending.isEmpty()) {
            Element scope = pending.remove();
            Dependencies.walk(
                    scope,
                    element -> element instanceof Multiple && element != scope ? List.of() : Dependencies.of(element),
                    new HashSet<>(),
                    element -> {
                        if (element != scope && (element instanceof Component || element instanceof Multiple)) {
                            if (scopes.putIfAbsent(element, scope) != null) {
                                findings.error(
                                        scope,
                                        "it makes independent copies of the " + Names.kindOf(element) + " \""
                                                + Objects.requireNonNullElse(element.getId(), Names.of(element))
                                                + "\", which \"" + diagram.getId()
                                                + "\" also uses elsewhere; a component cannot be both one thing and many, so give the copies their own");
                            } else if (element instanceof Multiple) {
                                pending.add(element);
                            }
                        }
                    },
                    cycle -> {});
        }
    }
}
