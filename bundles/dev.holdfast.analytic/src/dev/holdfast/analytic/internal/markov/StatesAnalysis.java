package dev.holdfast.analytic.internal.markov;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Option;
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
import dev.holdfast.solver.curve.StateSpaceCurve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each state's probability on the chosen basis, and a down state's share of the probability of being down. */
public final class StatesAnalysis implements Analysis {
    private static final String BASIS = "basis";
    private static final String MEAN = "unavailability";
    private static final String RELIABILITY = "reliability";

    @Override
    public boolean accepts(Subject subject) {
        return subject instanceof StateGraph;
    }

    @Override
    public List<Option> options() {
        return List.of(Option.choice(
                BASIS,
                "The probabilities at the mission time, their means over the mission, or those at its end if no down state is ever left.",
                "point-unavailability",
                MEAN,
                RELIABILITY));
    }

    @Override
    public Result run(Request request, Progress progress) {
        String basis = request.options().text(BASIS).orElseThrow();
        boolean untilFailure = basis.equals(RELIABILITY);
        StateGraph drawn = (StateGraph) request.subject();
        Graph graph = Graph.of(untilFailure ? stayingDown(drawn) : drawn);
        double[] shares = basis.equals(MEAN) && request.time() > 0
                ? means(graph, request.time(), progress)
                : Transient.of(graph.chain(), false, request.time(), 1, List.of(), progress)
                        .last();
        double down = graph.down().stream().mapToDouble(state -> shares[state]).sum();
        double up = IntStream.range(0, graph.size())
                .filter(state -> !graph.down().get(state))
                .mapToDouble(state -> shares[state])
                .sum();
        return Result.builder()
                .add(system(basis, Digits.of(request.time()) + " h", Math.min(1, up)))
                .add(new Table(
                        "states",
                        "States",
                        Stream.of(
                                        "State",
                                        "P",
                                        untilFailure ? "Share of the unreliability" : "Share of the unavailability")
                                .map(Table.Column::new)
                                .toList(),
                        IntStream.range(0, graph.size())
                                .mapToObj(state -> List.<Object>of(
                                        graph.state().apply(state).name(),
                                        shares[state],
                                        graph.down().get(state) && down > 0 ? shares[state] / down : ""))
                                .toList(),
                        IntStream.range(0, graph.size())
                                .mapToObj(state ->
                                        List.of(graph.state().apply(state).id()))
                                .toList()))
                .build();
    }

    private static Measure system(String basis, String time, double up) {
        return switch (basis) {
            case RELIABILITY -> Provenance.MARKOV.measure(RELIABILITY, "Reliability at " + time, up, Measure.PLAIN);
            case MEAN ->
                Provenance.MARKOV.measure("mean-availability", "Mean availability over " + time, up, Measure.PLAIN);
            default -> Provenance.MARKOV.measure("point-availability", "Availability at " + time, up, Measure.PLAIN);
        };
    }

    private static StateGraph stayingDown(StateGraph graph) {
        return new StateGraph(
                graph.id(),
                graph.name(),
                graph.states(),
                graph.transitions().stream()
                        .filter(each -> !graph.states().get(each.from()).down())
                        .toList(),
                graph.initial());
    }

    /** The states' fits mostly ask for the same times. */
    private static double[] means(Graph graph, double end, Progress progress) {
        StateSpaceCurve curve = new StateSpaceCurve(graph.space(), progress);
        Map<Double, double[]> known = new HashMap<>();
        return IntStream.range(0, graph.size())
                .mapToDouble(state -> Math.min(
                        1,
                        curve.fitted(time -> known.computeIfAbsent(time, curve::distribution)[state], end)
                                        .integral(end)
                                / end))
                .toArray();
    }
}
