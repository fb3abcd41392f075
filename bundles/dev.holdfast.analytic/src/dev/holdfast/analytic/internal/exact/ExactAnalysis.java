package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.solver.Attempt;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.WeakLink;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.diagram.DiagramLimitException;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.importance.Basis;
import dev.holdfast.solver.importance.WeakLinks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reliability, life and availability of any block diagram or fault tree, without approximation of its logic. */
public final class ExactAnalysis implements Analysis {
    private static final String GAMMA = "gamma";
    private static final int MOST_LINKS = 20;
    private static final int MOST_RANKED_NODES = 2000;

    @Override
    public List<Option> options() {
        return List.of(new Option(
                GAMMA, Option.Type.PROBABILITY, "90 %", "The share of systems that outlive the γ-percent life."));
    }

    @Override
    public Support support(Options options) {
        return Support.FORMAT_2;
    }

    @Override
    public Result run(Request request, Progress progress) {
        Structure structure = request.structure();
        double time = request.time();
        Result.Builder result = Result.builder();

        progress.report("Building the decision diagram", 0);
        ModularSystem solved = ModularSystem.withoutRepair(structure, time, progress);
        Provenance provenance = solved.provenance().atMissionTime(structure);
        StructureFunction function;
        try {
            function = StructureFunction.of(solved.structure(), progress);
        } catch (DiagramLimitException e) {
            throw BoundsAnalysis.withBounds(e, request, progress);
        }
        Chance[] terms = function.termsAt(time);
        Chance system = terms[function.numberOf(function.structure().root()).orElseThrow()];
        addProbabilities(structure, system, Optional.empty(), time, provenance, result);
        if (progress.wantsWorking()) {
            new ProbabilitySteps(function, terms, time).addTo(result);
            result.add(componentTable(structure, time));
        }

        progress.report("Integrating R(t)", 0.3);
        boolean coherent = structure.isCoherent();
        boolean timed =
                structure.items().stream().anyMatch(item -> !(item.component().lifetime() instanceof FixedProbability));
        boolean lives = structure.items().stream()
                .allMatch(item -> item.component().lifetime().isLifetime());
        boolean split = structure.commonCauses().stream()
                .anyMatch(group -> Feature.splitsProbability(group)
                        && !(group.members().get(0).lifetime() instanceof FixedProbability));
        if (split || !lives) {
            result.withhold(
                    (lives
                                    ? "A common-cause group splits its members' probability."
                                    : "An event's probability is a formula of time, and may fall again.")
                            + " That describes the mission alone, so the time to failure is left out.",
                    LifeMeasures.IDS);
        } else if (!coherent) {
            result.note(
                    "With NOT or XOR gates the top event can end again. The probability is that it holds at the mission"
                            + " time; there is no time to failure, and no failure frequency.");
        } else if (timed) {
            new LifeMeasures(function, provenance, result)
                    .add(system, time, request.options().number(GAMMA).orElseThrow());
        }

        if (progress.wantsWorking()) {
            progress.report("Drawing the curves", 0.6);
            new LifeCurves(timed ? function.lifetime() : ever -> system, time)
                    .addTo(result, structure.isFaultTree(), coherent && timed && lives && !split);
        }

        progress.report("Solving for availability", 0.8);
        if (Feature.hasUpkeep(structure)) {
            new Availability(structure, time, progress).addTo(result);
        }
        if (progress.wantsWorking() && coherent && structure.nodes().size() <= MOST_RANKED_NODES) {
            progress.report("Finding the weak links", 0.9);
            Attempt.of(() -> WeakLinks.of(Basis.at(solved, function, time), MOST_LINKS, progress))
                    .filter(links -> !links.isEmpty())
                    .ifPresent(links -> result.add(WeakLink.table(
                            "Weak links, by share of the probability of failure"
                                    + (Feature.hasUpkeep(structure) ? " without repair" : ""),
                            links)));
        }
        return result.lead(structure.isFaultTree() ? "unreliability" : "reliability", "mttf", "availability")
                .build();
    }

    /** The estimate is that of failure, if the system's value is simulated. */
    static void addProbabilities(
            Structure structure,
            Chance system,
            Optional<Estimate> estimate,
            double time,
            Provenance provenance,
            Result.Builder result) {
        String at = " at " + Digits.of(time) + " h";
        Measure failed = provenance.measure(
                "unreliability",
                (structure.isFaultTree() ? "Probability of the top event" : "Unreliability") + at,
                system.failed(),
                Measure.PLAIN,
                estimate.flatMap(Estimate::interval));
        Measure working = provenance.measure(
                "reliability",
                "Reliability" + at,
                system.working(),
                Measure.PLAIN,
                estimate.map(Estimate::complement).flatMap(Estimate::interval));
        result.add(structure.isFaultTree() ? failed : working).add(structure.isFaultTree() ? working : failed);
    }

    private static Table componentTable(Structure structure, double time) {
        Map<Component, Integer> counts = new LinkedHashMap<>();
        structure.items().forEach(item -> counts.merge(item.component(), 1, Integer::sum));
        List<List<Object>> rows = new ArrayList<>();
        counts.forEach((component, count) -> rows.add(List.of(
                component.name(),
                count,
                component.lifetime().describe(),
                component.lifetime().reliability(time),
                component.lifetime().unreliability(time))));
        return new Table(
                "components",
                "Components",
                Stream.of("Component", "Count", "Lifetime", "R, each", "F, each")
                        .map(Table.Column::new)
                        .toList(),
                rows,
                counts.keySet().stream()
                        .map(component -> List.of(component.id()))
                        .toList());
    }
}
