package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analytic.internal.structure.Hazards;
import dev.holdfast.analytic.internal.structure.StructureFunction;
import dev.holdfast.math.LimitException;
import dev.holdfast.simulation.internal.engine.Blueprint;
import dev.holdfast.simulation.internal.engine.Tally;
import dev.holdfast.simulation.internal.handbook.Lambda;
import dev.holdfast.simulation.internal.handbook.Life;
import dev.holdfast.simulation.internal.handbook.LifeMethod;
import dev.holdfast.simulation.internal.handbook.Physical;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The handbook's and the exact values beside the simulated ones, as far as other analyses give them for the same assumptions. */
final class Comparison {
    private static final int MOST_NODES = 300;
    private static final int MOST_PARTS_IN_GRAPH = 7;
    private static final String EXACT = "Exact";

    private final Settings settings;
    private final Blueprint blueprint;
    private final Progress progress;
    private final boolean wanted;
    /** For the id of a simulated measure, the value by each other method. */
    private final Map<String, Map<String, Double>> others = new LinkedHashMap<>();

    Comparison(Settings settings, Blueprint blueprint, Progress progress) {
        this.settings = settings;
        this.blueprint = blueprint;
        this.progress = progress::isRequested;
        wanted = progress.wantsWorking()
                && settings.options().flag("compare")
                && settings.structure().nodes().size() <= MOST_NODES
                && !(blueprint.isTended() && blueprint.rules().trend().isPresent());
    }

    private static <T> Optional<T> ifItApplies(Supplier<T> method) {
        try {
            return Optional.of(method.get());
        } catch (InputException | LimitException e) {
            return Optional.empty();
        }
    }

    private Optional<Result> ask(String analysis, double time, String... sharedOptions) {
        Map<String, String> typed = new HashMap<>(settings.options().texts());
        typed.keySet().retainAll(List.of(sharedOptions));
        return ifItApplies(() -> InstalledAnalysis.named(analysis).run(settings.structure(), time, typed, progress));
    }

    private Optional<Result> askGraph(double time) {
        return settings.structure().items().size() > MOST_PARTS_IN_GRAPH
                        || blueprint.rules().repairTime().isPresent()
                ? Optional.empty()
                : ask("markov", time, "crews");
    }

    /** R(t) from 0 to that time. */
    Optional<Curve.Line> exactCurve(double reach) {
        if (!wanted || !settings.structure().isCoherent()) {
            return Optional.empty();
        }
        if (blueprint.isTended()) {
            return askGraph(reach).stream()
                    .flatMap(graph -> graph.curves().stream())
                    .filter(curve -> curve.id().equals("reliability"))
                    .map(curve -> curve.lines().get(0))
                    .findFirst();
        }
        return ifItApplies(() -> Curve.Line.of(EXACT, exactReliability(), reach));
    }

    private DoubleUnaryOperator exactReliability() {
        StructureFunction function =
                StructureFunction.of(new Hazards(settings.structure(), component -> false).structure(), progress);
        return time -> function.evaluate(source -> function.withoutRepair(source, time))
                .working();
    }

    private void put(String id, String method, double value) {
        others.computeIfAbsent(id, key -> new LinkedHashMap<>()).putIfAbsent(method, value);
    }

    private void take(Result result, String method, String... ids) {
        Stream.of(ids).forEach(id -> take(result, id, method, id));
    }

    private void take(Result result, String theirs, String method, String id) {
        result.measure(theirs).ifPresent(measure -> put(id, method, measure.value()));
    }

    private void gather(Optional<Tally> lives) {
        double time = settings.time();
        boolean ownCrews = settings.options().integer("crews").isEmpty();
        if (blueprint.isTended()) {
            askGraph(time)
                    .ifPresent(graph -> take(graph, EXACT, "mttf", "life-cv", "reliability", "point-unavailability"));
        } else if (settings.structure().commonCauses().isEmpty()
                && settings.structure().isCoherent()) {
            ask("exact", time).ifPresent(exact -> take(exact, EXACT, "mttf", "life-cv", "reliability"));
            lives.ifPresent(this::gatherHandbooks);
        }
        if (settings.isDuty() && ownCrews && blueprint.rules().repair()) {
            ask("duty", time, "maintenance", "repair-time").ifPresent(duty -> {
                take(duty, "unavailability-exact", EXACT, "mean-unavailability");
                take(duty, "unavailability", "Handbook", "mean-unavailability");
            });
        }
        if (settings.allowedOutage().isPresent()
                && ownCrews
                && blueprint.isTended()
                && blueprint.rules().repairTime().isEmpty()) {
            Map<String, String> typed =
                    Map.of("allowed-outage", settings.options().texts().get("allowed-outage"), "runs", "0");
            ifItApplies(() -> InstalledAnalysis.named("repairable").run(settings.structure(), time, typed, progress))
                    .ifPresent(handbook -> take(handbook, "Handbook", "success"));
        }
    }

    private void gatherHandbooks(Tally lives) {
        for (LifeMethod method : List.of(new Physical(), new Lambda())) {
            Map<String, Function<Node.Item, Life>> data = new LinkedHashMap<>();
            data.put(", stated", Life::stated);
            data.put(", sampled", item -> Life.sampled(item, blueprint, lives));
            data.forEach((kind, parameters) -> ifItApplies(() ->
                            method.solve(settings.structure(), parameters, settings.time(), Result.builder(), progress))
                    .ifPresent(answer -> {
                        put("mttf", method.name() + kind, answer.life().mean());
                        put("life-cv", method.name() + kind, answer.life().cv());
                        put("reliability", method.name() + kind, answer.reliability());
                    }));
        }
    }

    /** Each value's error is taken from the exact one, or failing that from the simulated one. */
    void addTo(Result.Builder result, Optional<Tally> lives) {
        if (!wanted) {
            return;
        }
        gather(lives);
        List<List<Object>> rows = new ArrayList<>();
        for (Measure simulated : result.build().measures()) {
            Map<String, Double> values = new LinkedHashMap<>(others.getOrDefault(simulated.id(), Map.of()));
            if (!values.isEmpty()) {
                values.put("Simulated", simulated.value());
                double truth = values.getOrDefault(EXACT, simulated.value());
                values.forEach((method, value) -> rows.add(List.of(
                        simulated.label() + (simulated.unit().isEmpty() ? "" : " (" + simulated.unit() + ")"),
                        method,
                        value,
                        truth == 0 ? "" : 100 * (value - truth) / truth,
                        remark(simulated, method, value, values.containsKey(EXACT), truth))));
            }
        }
        if (!rows.isEmpty()) {
            result.add(new Table(
                    "comparison",
                    "Methods compared",
                    List.of(
                            new Table.Column("Measure"),
                            new Table.Column("Method"),
                            new Table.Column("Value"),
                            new Table.Column("Error, %"),
                            new Table.Column("Remark")),
                    rows));
        }
    }

    private static String remark(Measure simulated, String method, double value, boolean hasExact, double truth) {
        Measure.Interval interval = simulated.interval().orElseThrow();
        DoublePredicate covered = other -> other >= interval.low() && other <= interval.high();
        if (method.equals("Simulated")) {
            return !hasExact
                    ? "the reference"
                    : covered.test(truth)
                            ? "its interval holds the exact value"
                            : "its interval misses the exact value, as one in twenty does";
        }
        if (method.equals(EXACT) || simulated.id().equals("life-cv")) {
            return method.equals(EXACT) ? "the reference" : "";
        }
        if (hasExact ? Math.abs(value - truth) <= 1e-8 * truth : covered.test(value)) {
            return "agrees";
        }
        return value > truth != simulated.id().endsWith("unavailability") ? "unsafe side" : "safe side";
    }
}
