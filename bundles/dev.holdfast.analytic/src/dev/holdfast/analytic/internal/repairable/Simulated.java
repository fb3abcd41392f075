package dev.holdfast.analytic.internal.repairable;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.LimitException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The success of a chain as the analysis {@code simulation} finds it, with added spares hot. */
final class Simulated {
    private static final String ANALYSIS = "simulation";

    private Simulated() {}

    /** Empty if no histories are asked for, or the simulation is not installed or cannot take the chain. */
    static Optional<Measure> success(List<Element> elements, Request request, Progress progress) {
        if (request.options().integer("runs").orElse(1) == 0
                || elements.isEmpty()
                || request.time() == 0
                || InstalledAnalysis.all().stream()
                        .noneMatch(analysis -> analysis.id().equals(ANALYSIS))) {
            return Optional.empty();
        }
        List<Node> chain = elements.stream()
                .flatMap(element -> Stream.generate(() -> nodeOf(element)).limit(element.count()))
                .toList();
        Map<String, String> typed = new HashMap<>(request.options().texts());
        typed.keySet().retainAll(List.of("allowed-outage", "runs", "seed"));
        typed.putAll(Map.of("span", "mission", "compare", "false"));
        try {
            return InstalledAnalysis.named(ANALYSIS)
                    .run(
                            new Structure("", "", false, new Node.Group("", "", chain.size(), chain), List.of()),
                            request.time(),
                            typed,
                            Progress.forMeasures(progress))
                    .measure("success");
        } catch (LimitException e) {
            return Optional.empty();
        }
    }

    private static Node nodeOf(Element element) {
        Component own = element.component();
        List<Node> units = List.of(
                new Node.Item(own),
                new Node.Item(new Component(
                        own.id(), own.name(), own.lifetime(), own.repair(), false, element.spareTests(), own.cost())));
        return switch (element.spare()) {
            case NONE -> units.get(0);
            case HOT -> new Node.Group(own.id(), own.name(), 1, units);
            case COLD -> new Node.Standby(own.id(), own.name(), units, 0, 1);
        };
    }
}
