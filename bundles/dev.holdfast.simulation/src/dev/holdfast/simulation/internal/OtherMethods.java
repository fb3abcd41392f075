package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Comparison;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.simulation.internal.handbook.Lambda;
import dev.holdfast.simulation.internal.handbook.Life;
import dev.holdfast.simulation.internal.handbook.LifeMethod;
import dev.holdfast.simulation.internal.handbook.Physical;
import dev.holdfast.solver.Attempt;
import dev.holdfast.solver.DiagramSolver;
import dev.holdfast.solver.simulation.HistorySummary;
import dev.holdfast.solver.simulation.SimulationModel;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The handbook's and the exact values beside the simulated ones, as far as other analyses give them for the same assumptions. */
final class OtherMethods {
    private static final int MOST_NODES = 300;
    private static final int MOST_PARTS_IN_GRAPH = 7;
    private static final String EXACT = "Exact";

    private final Settings settings;
    private final SimulationModel model;
    private final Progress progress;
    private final boolean wanted;
    /** By the id of a simulated measure and the name of the method. */
    private final Map<List<String>, Measure> twins = new LinkedHashMap<>();

    OtherMethods(Settings settings, SimulationModel model, Progress progress) {
        this.settings = settings;
        this.model = model;
        this.progress = progress::isRequested;
        wanted = progress.wantsWorking()
                && settings.options().flag("compare")
                && settings.structure().nodes().size() <= MOST_NODES
                && !(model.isTended() && model.trend().isPresent());
    }

    private Optional<Result> ask(String analysis, double time, String... sharedOptions) {
        Map<String, String> typed = new HashMap<>(settings.options().texts());
        typed.keySet().retainAll(List.of(sharedOptions));
        return Attempt.of(() -> InstalledAnalysis.named(analysis).run(settings.structure(), time, typed, progress));
    }

    private Optional<Result> askGraph(double time) {
        return settings.structure().items().size() > MOST_PARTS_IN_GRAPH
                        || settings.upkeep().repairTime().isPresent()
                        || Feature.usedBy(settings.structure()).containsKey(Feature.PROBABILITY_SPLIT)
                ? Optional.empty()
                : ask("markov", time, "crews");
    }

    /** R(t) from 0 to that time. */
    Optional<Curve.Line> exactCurve(double reach) {
        if (!wanted || !settings.structure().isCoherent()) {
            return Optional.empty();
        }
        if (model.isTended()) {
            return askGraph(reach).stream()
                    .flatMap(graph -> graph.curves().stream())
                    .filter(curve -> curve.id().equals("reliability"))
                    .map(curve -> curve.lines().get(0))
                    .findFirst();
        }
        return Attempt.of(() -> {
            DiagramSolver solver = new DiagramSolver(model.behaviour(), reach, reach, progress);
            return Curve.Line.of(EXACT, time -> solver.at(time).working(), reach);
        });
    }

    private void put(String id, Provenance method, double value) {
        twins.putIfAbsent(
                List.of(id, method.source()), method.twinOf(id).measure(id + "-twin", "", value, Measure.PLAIN));
    }

    private void takeExact(Result result, String... ids) {
        Stream.of(ids).forEach(id -> take(result, id, Provenance.EXACT, id));
    }

    private void take(Result result, String theirs, Provenance method, String id) {
        result.measure(theirs).ifPresent(measure -> put(id, method, measure.value()));
    }

    private void gather(Optional<HistorySummary> lives) {
        double time = settings.time();
        boolean ownCrews = settings.options().integer("crews").isEmpty();
        if (model.isTended()) {
            askGraph(time)
                    .ifPresent(graph -> takeExact(graph, "mttf", "life-cv", "reliability", "point-unavailability"));
        } else if (settings.structure().isCoherent()) {
            ask("exact", time).ifPresent(exact -> takeExact(exact, "mttf", "life-cv", "reliability"));
            lives.filter(any -> settings.structure().commonCauses().isEmpty()).ifPresent(this::gatherHandbooks);
        }
        if (settings.isDuty() && ownCrews && settings.upkeep().repair()) {
            ask("duty", time, "maintenance", "repair-time").ifPresent(duty -> {
                take(duty, "unavailability-exact", Provenance.EXACT, "mean-unavailability");
                take(duty, "unavailability", Provenance.HANDBOOK, "mean-unavailability");
            });
        }
        if (settings.allowedOutage().isPresent()
                && ownCrews
                && model.isTended()
                && settings.upkeep().repairTime().isEmpty()) {
            Map<String, String> typed =
                    Map.of("allowed-outage", settings.options().texts().get("allowed-outage"), "runs", "0");
            Attempt.of(() -> InstalledAnalysis.named("repairable").run(settings.structure(), time, typed, progress))
                    .ifPresent(handbook -> take(handbook, "success", Provenance.HANDBOOK, "success"));
        }
    }

    private void gatherHandbooks(HistorySummary lives) {
        for (LifeMethod method : List.of(new Physical(), new Lambda())) {
            Map<String, Function<Node.Item, Life>> data = new LinkedHashMap<>();
            data.put(", stated", Life::stated);
            data.put(", sampled", item -> Life.sampled(item, model, lives));
            data.forEach((kind, parameters) -> Attempt.of(() ->
                            method.solve(settings.structure(), parameters, settings.time(), Result.builder(), progress))
                    .ifPresent(answer -> {
                        Provenance handbook = Provenance.HANDBOOK.from(method.name() + kind);
                        put("mttf", handbook, answer.life().mean());
                        put("life-cv", handbook, answer.life().cv());
                        put("reliability", handbook, answer.reliability());
                    }));
        }
    }

    /** The other methods' values are cross-checks: the measures of a simulation are its own. */
    void addTo(Result.Builder result, Optional<HistorySummary> lives) {
        if (wanted) {
            gather(lives);
            Result own = result.build();
            twins.values()
                    .forEach(twin -> own.measure(twin.quantity())
                            .ifPresent(simulated -> result.crossCheck(new Measure(
                                    twin.id(),
                                    simulated.label(),
                                    twin.value(),
                                    simulated.unit(),
                                    twin.interval(),
                                    twin.provenance()))));
            Comparison.of(own.measures().stream()
                            .flatMap(simulated -> Stream.concat(
                                    twins.values().stream()
                                            .filter(twin -> twin.quantity().equals(simulated.id())),
                                    Stream.of(simulated)))
                            .toList())
                    .ifPresent(result::add);
        }
    }
}
