package dev.holdfast.analytic.internal.sets;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analytic.internal.structure.CommonCauses;
import dev.holdfast.analytic.internal.structure.NodeValues;
import dev.holdfast.analytic.internal.structure.StructureFunction;
import dev.holdfast.math.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How much each event matters to the system's failure at the mission time, by the five usual measures. */
public final class ImportanceAnalysis implements Analysis {
    /** Below this share of Q, the difference that the risk reduction divides by has too few digits. */
    private static final double LEAST_REMAINDER = 1e-9;

    private static final List<Table.Column> COLUMNS = Stream.of(
                    "Event", "q", "Birnbaum", "Criticality", "Fussell-Vesely", "Risk achievement", "Risk reduction")
            .map(Table.Column::new)
            .toList();

    @Override
    public Result run(Request request, Progress progress) {
        progress.report("Building the decision diagram", 0);
        StructureFunction function = StructureFunction.of(request.structure(), progress);
        Events events = new Events(function, request.time());
        double whole = events.system().failed();
        Result.Builder result =
                Result.builder().add(new Measure("unreliability", "Probability of failure", whole, Measure.PLAIN));
        if (whole < Double.MIN_NORMAL) {
            return result.note("The system cannot have failed by the mission time, so no event has an importance.")
                    .build();
        }
        NodeValues values = new NodeValues(function, request.time());
        progress.report("Finding the minimal cut sets", 0.5);
        MinimalSets sets = MinimalSets.of(function, false, progress);
        double allSets = sets.sum(events::failed);
        Map<Node, Double> withEvent = sets.sumsWith(events::failed);
        List<Node> ranked = events.all().stream()
                .filter(event -> values.birnbaum(event).isPresent())
                .sorted(Comparator.comparingDouble(
                        event -> -values.birnbaum(event).orElseThrow() * events.failed(event)))
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (Node event : ranked) {
            double birnbaum = values.birnbaum(event).orElseThrow();
            double criticality = birnbaum * events.failed(event) / whole;
            double share = withEvent.getOrDefault(event, 0.0) / allSets;
            rows.add(List.of(
                    events.name(event),
                    events.failed(event),
                    birnbaum,
                    criticality,
                    Double.isFinite(share) ? share : "",
                    1 + birnbaum * events.chance(event).working() / whole,
                    1 - criticality < LEAST_REMAINDER ? "over 1e9" : (Object) (1 / (1 - criticality))));
        }
        List<List<String>> elements =
                new ArrayList<>(ranked.stream().map(CommonCauses::elementsOf).toList());
        for (Node.Item idle : function.drawn().items()) {
            if (!events.all().contains(idle)) {
                rows.add(List.of(
                        idle.name(),
                        idle.component().lifetime().unreliability(request.time()),
                        0.0,
                        0.0,
                        0.0,
                        1.0,
                        1.0));
                elements.add(CommonCauses.elementsOf(idle));
            }
        }
        result.add(new Table("importance", "Importance", COLUMNS, rows, elements));
        ranked.stream()
                .findFirst()
                .ifPresent(first -> addLeader(
                        events.name(first), values.birnbaum(first).orElseThrow(), events.failed(first), whole, result));
        result.note(
                "Birnbaum is ∂Q/∂q, risk achievement Q(q = 1)/Q and risk reduction Q/Q(q = 0); these and criticality are exact."
                        + " Fussell-Vesely is the event's share of the sum of the probabilities of the minimal cut sets.");
        CutSetAnalysis.addNotes(request.structure(), result);
        return result.build();
    }

    private static void addLeader(String name, double birnbaum, double failed, double whole, Result.Builder result) {
        result.add(new Verdict(Verdict.Status.ADVICE, "No event has a higher criticality than " + name + "."));
        result.add(new Step(
                "Criticality of " + name,
                "I = (∂Q/∂q)·q / Q",
                Digits.of(birnbaum) + "·" + Digits.of(failed) + " / " + Digits.of(whole),
                birnbaum * failed / whole,
                Measure.PLAIN));
    }
}
