package dev.holdfast.analytic.internal.markov;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.analysis.system.Subject;
import dev.holdfast.math.Digits;
import dev.holdfast.math.markov.Transient;
import java.util.List;
import java.util.stream.IntStream;

/** Each state's probability at the mission time, and a down state's share of the unavailability. */
public final class StatesAnalysis implements Analysis {

    @Override
    public boolean accepts(Subject subject) {
        return subject instanceof StateGraph;
    }

    @Override
    public Result run(Request request, Progress progress) {
        Graph graph = Graph.of((StateGraph) request.subject());
        double[] last = Transient.of(graph.chain(), false, request.time(), 1, List.of(), progress)
                .last();
        double down = graph.down().stream().mapToDouble(state -> last[state]).sum();
        double up = IntStream.range(0, graph.size())
                .filter(state -> !graph.down().get(state))
                .mapToDouble(state -> last[state])
                .sum();
        return Result.builder()
                .add(Provenance.MARKOV.measure(
                        "point-availability",
                        "Availability at " + Digits.of(request.time()) + " h",
                        Math.min(1, up),
                        Measure.PLAIN))
                .add(new Table(
                        "states",
                        "States",
                        List.of(
                                new Table.Column("State"),
                                new Table.Column("P"),
                                new Table.Column("Share of the unavailability")),
                        IntStream.range(0, graph.size())
                                .mapToObj(state -> List.<Object>of(
                                        graph.state().apply(state).name(),
                                        last[state],
                                        graph.down().get(state) && down > 0 ? last[state] / down : ""))
                                .toList(),
                        IntStream.range(0, graph.size())
                                .mapToObj(state ->
                                        List.of(graph.state().apply(state).id()))
                                .toList()))
                .build();
    }
}
