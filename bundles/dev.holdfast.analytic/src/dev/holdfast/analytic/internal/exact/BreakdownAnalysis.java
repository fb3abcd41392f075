package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analytic.internal.sets.BasisOption;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.Attempt;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.WeakLink;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.importance.WeakLinks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The value of every block or gate on the chosen basis, and the criticality of every weak link. */
public final class BreakdownAnalysis implements Analysis {
    private static final String SIMULATE = "simulate";

    @Override
    public List<Option> options() {
        return List.of(
                BasisOption.OPTION,
                new Option(
                        SIMULATE,
                        Option.Type.FLAG,
                        "false",
                        "Simulate a part that has no exact solution, and do not refuse it."));
    }

    @Override
    public Support support(Options options) {
        return BasisOption.support(options);
    }

    @Override
    public Result run(Request request, Progress progress) {
        BasisOption chosen = BasisOption.of(request, StructureFunction::asDrawn, progress);
        if (!request.options().flag(SIMULATE)) {
            chosen.basis().system().solved();
        }
        BreakdownRows rows = new BreakdownRows(chosen, request, progress);
        Result.Builder result = Result.builder();
        addSystem(chosen, rows, request, result);
        rows.addTo(result);
        if (progress.wantsWorking()) {
            progress.interim(result::build);
            addWeakLinks(chosen, result, progress);
        }
        return result.note((chosen.isWithRepair()
                                ? "Values are with repairs and tests as modelled."
                                : "Values are without repair.")
                        + " Criticality is (∂Q/∂q)·q/Q: the chance, given that the system has failed, that it would work if this"
                        + " element did. It is left out for a group that shares a component with the rest, and inside a standby group,"
                        + " whose members are shown as if they ran from the start.")
                .build();
    }

    /** The measure that the kind of diagram speaks of comes first. */
    private static void addSystem(BasisOption chosen, BreakdownRows rows, Request request, Result.Builder result) {
        Structure structure = request.structure();
        Chance system = rows.system();
        Optional<Estimate> down = rows.systemEstimate();
        if (!chosen.isWithRepair()) {
            ExactAnalysis.addProbabilities(structure, system, down, request.time(), chosen.provenance(), result);
            return;
        }
        String kind = chosen.isMean() ? "mean-" : "point-";
        String when = (chosen.isMean() ? " over " : " at ") + Digits.of(request.time()) + " h" + upkeepOf(structure);
        Measure unavailability = chosen.provenance()
                .measure(
                        kind + "unavailability",
                        (chosen.isMean() ? "Mean unavailability" : "Unavailability") + when,
                        system.failed(),
                        Measure.PLAIN,
                        down.flatMap(Estimate::interval));
        Measure availability = chosen.provenance()
                .complement(system.failed())
                .measure(
                        kind + "availability",
                        (chosen.isMean() ? "Mean availability" : "Availability") + when,
                        system.working(),
                        Measure.PLAIN,
                        down.map(Estimate::complement).flatMap(Estimate::interval));
        result.add(structure.isFaultTree() ? unavailability : availability)
                .add(structure.isFaultTree() ? availability : unavailability);
    }

    private static String upkeepOf(Structure structure) {
        Set<Feature> used = Feature.usedBy(structure).keySet();
        return !Feature.hasUpkeep(structure)
                ? ""
                : used.contains(Feature.PROOF_TEST) || used.contains(Feature.TEST_OUTAGE)
                        ? ", with repair and tests"
                        : ", with repair";
    }

    private static void addWeakLinks(BasisOption chosen, Result.Builder result, Progress progress) {
        Structure whole = chosen.basis().system().structure();
        WeakLinks.Ranking ranking = Attempt.of(
                        () -> WeakLinks.all(chosen.basis().thinned(), progress))
                .orElseGet(() -> new WeakLinks.Ranking(List.of(), Map.of(whole.id(), whole.name())));
        result.add(WeakLink.table(ranking.links()));
        if (!ranking.unranked().isEmpty()) {
            result.add(new Table(
                    "unranked",
                    "Not ranked, since that would take too long",
                    List.of(new Table.Column("Element")),
                    ranking.unranked().values().stream().map(List::<Object>of).toList(),
                    ranking.unranked().keySet().stream().map(List::of).toList()));
        }
    }
}
