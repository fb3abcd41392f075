package dev.holdfast.analytic.internal.markov;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Subject;
import dev.holdfast.analytic.internal.SteadyState;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.markov.LongRun;
import dev.holdfast.math.markov.Transient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves a state graph, or the one that a small structure unfolds into. */
public final class MarkovAnalysis implements Analysis {
    static final int INTERVALS = 100;

    private static final int MOST_LINES = 8;
    private static final int MOST_TERMS = 12;
    private static final int MOST_ROWS = 200;
    private static final int MOST_DRAWN = 64;

    @Override
    public List<Option> options() {
        return List.of(new Option(
                "crews",
                Option.Type.INTEGER,
                "",
                "For a block diagram or a fault tree, how many repairs can go on at once; any number if blank."));
    }

    @Override
    public boolean accepts(Subject subject) {
        return subject instanceof StateGraph || subject instanceof Structure;
    }

    @Override
    public Support support(Options options) {
        return Support.FORMAT_2
                .leavingOut(Feature.PROBABILITY_SPLIT)
                .refusing(
                        Feature.GENERAL_LIFE,
                        Feature.GENERAL_REPAIR,
                        Feature.FIXED_PROBABILITY,
                        Feature.TIME_FORMULA,
                        Feature.PROOF_TEST,
                        Feature.TEST_OUTAGE);
    }

    @Override
    public Result run(Request request, Progress progress) {
        Result.Builder result = Result.builder();
        Graph graph = graphOf(request, result, progress);
        progress.report("Steady state", 0.2);
        Map<Table.Column, double[]> columns = new LinkedHashMap<>();
        List<double[]> gauges = List.of(
                graph.space().gauge(state -> graph.down().get(state) ? 0 : 1),
                graph.space().gauge(state -> graph.down().get(state) ? 1 : 0),
                graph.space().gauge(graph.space()::failureRate));
        ifInReach(
                result,
                "The steady state",
                () -> columns.put(new Table.Column("Steady"), steady(graph, gauges, result, progress)));
        progress.report("Time to failure", 0.4);
        FirstFailure.describe(graph, request.time(), result, progress);
        progress.report("Probabilities over time", 0.7);
        ifInReach(
                result,
                "The probabilities over time",
                () -> columns.put(
                        new Table.Column("At " + Digits.of(request.time()) + " h"),
                        overTime(graph, gauges, request.time(), result, progress)));
        if (columns.isEmpty()) {
            throw new LimitException("the graph of " + graph.size() + " states is too large to solve");
        }
        return result.add(Provenance.MARKOV.measure("states", "States", graph.size(), Measure.PLAIN))
                .add(table(graph, columns))
                .lead("availability", "reliability", "mttf")
                .build();
    }

    private static Graph graphOf(Request request, Result.Builder result, Progress progress) {
        OptionalLong crews = request.options().integer("crews");
        if (crews.orElse(1) < 1 || crews.isPresent() && request.subject() instanceof StateGraph) {
            throw new InputException(
                    "option crews: it must be at least 1, and does not apply to a graph that is drawn");
        }
        if (request.subject() instanceof StateGraph drawn) {
            Graph graph = Graph.of(drawn);
            if (graph.size() < drawn.states().size()) {
                result.note(drawn.states().size() - graph.size()
                        + " of the states cannot be reached from the initial one, and are left out.");
            }
            return graph;
        }
        Graph graph =
                Graph.of(request.structure(), Upkeep.AS_MODELLED.withCrews(crews.orElse(Long.MAX_VALUE)), progress);
        result.note("The graph is made from the structure. "
                + (crews.isPresent()
                        ? "Repairs are done in the order of the failures, " + crews.getAsLong() + " at a time."
                        : "Every repair begins at once.")
                + " Components go on failing while the system is down, and hidden failures are never found.");
        if (graph.size() <= MOST_DRAWN) {
            result.add(new Proposal(
                    "Draw its state graph",
                    List.of(new Proposal.AddStateGraph(
                            graph.toDrawing("States of " + request.subject().name())))));
        }
        return graph;
    }

    /** One part of the answer may be beyond reach while the others are not. */
    static void ifInReach(Result.Builder result, String what, Runnable part) {
        try {
            part.run();
        } catch (LimitException e) {
            result.add(new Verdict(Verdict.Status.WARNING, what + " is left out: " + e.getMessage() + "."));
        }
    }

    private static double[] steady(Graph graph, List<double[]> gauges, Result.Builder result, Progress progress) {
        double[] limit = LongRun.distribution(graph.chain(), progress);
        double[] readings = Transient.read(gauges, limit);
        boolean doomed = graph.space().canFailForGood();
        measure(
                "",
                "Steady %s",
                doomed ? Provenance.MARKOV.doubted(SteadyState.FAILED_FOR_GOOD) : Provenance.MARKOV,
                readings,
                result);
        if (doomed) {
            result.note(SteadyState.FAILED_FOR_GOOD);
        }
        result.add(new Step(
                "Steady unavailability",
                "U = Σ πᵢ over the down states, where π·Q = 0",
                sum(graph.down().stream().mapToObj(state -> Digits.of(limit[state]))),
                readings[1],
                Measure.PLAIN));
        result.add(new Step(
                "Failure frequency",
                "w = Σ πᵢ · qᵢⱼ from up to down",
                sum(IntStream.range(0, graph.size())
                        .filter(state -> graph.space().failureRate(state) > 0)
                        .mapToObj(state -> Digits.of(limit[state]) + " · "
                                + Digits.of(graph.space().failureRate(state)))),
                readings[2],
                Measure.PER_HOUR));
        return limit;
    }

    private static void measure(
            String prefix, String label, Provenance provenance, double[] readings, Result.Builder result) {
        result.add(provenance.measure(
                prefix + "availability", label.formatted("availability"), Math.min(1, readings[0]), Measure.PLAIN));
        result.add(provenance.measure(
                prefix + "unavailability", label.formatted("unavailability"), Math.min(1, readings[1]), Measure.PLAIN));
        result.add(provenance.measure(
                prefix + "failure-frequency", label.formatted("failure frequency"), readings[2], Measure.PER_HOUR));
    }

    static String sum(Stream<String> terms) {
        List<String> first = terms.limit(MOST_TERMS + 1).toList();
        return first.isEmpty() ? "0" : String.join(" + ", first) + (first.size() > MOST_TERMS ? " + …" : "");
    }

    private static double[] overTime(
            Graph graph, List<double[]> gauges, double time, Result.Builder result, Progress progress) {
        List<double[]> all = new ArrayList<>(gauges);
        int shown = Math.min(MOST_LINES, graph.size());
        IntStream.range(0, shown)
                .forEach(state -> all.add(IntStream.rangeClosed(0, state)
                        .mapToDouble(other -> other == state ? 1 : 0)
                        .toArray()));
        Transient course = Transient.of(graph.chain(), false, time, INTERVALS, all, progress);
        measure(
                "point-",
                "Point %s at " + Digits.of(time) + " h",
                Provenance.MARKOV,
                course.readings()[INTERVALS],
                result);
        result.add(curve(
                "availability", "Availability over time", "A(t)", List.of(line("A(t)", course.readings(), 0, time))));
        result.add(curve(
                "states",
                "State probabilities over time",
                "States",
                IntStream.range(0, shown)
                        .mapToObj(state ->
                                line(graph.state().apply(state).name(), course.readings(), gauges.size() + state, time))
                        .toList()));
        return course.last();
    }

    static Curve curve(String id, String title, String label, List<Curve.Line> lines) {
        return new Curve(id, title, new Table.Column("Time", Measure.HOURS), new Table.Column(label), lines);
    }

    static Curve.Line line(String label, double[][] readings, int gauge, double time) {
        return new Curve.Line(
                label,
                IntStream.rangeClosed(0, INTERVALS)
                        .mapToObj(i -> new Curve.Point(time * i / INTERVALS, Math.min(1, readings[i][gauge])))
                        .toList());
    }

    private static Table table(Graph graph, Map<Table.Column, double[]> columns) {
        List<Integer> shown = IntStream.range(0, graph.size()).boxed().toList();
        if (shown.size() > MOST_ROWS) {
            double[] weights = new double[graph.size()];
            columns.values().forEach(column -> Arrays.setAll(weights, state -> weights[state] + column[state]));
            double least = DoubleStream.of(weights)
                    .sorted()
                    .skip(weights.length - MOST_ROWS)
                    .findFirst()
                    .orElseThrow();
            shown = shown.stream()
                    .filter(state -> weights[state] >= least)
                    .sorted(Comparator.comparingDouble(state -> -weights[state]))
                    .limit(MOST_ROWS)
                    .toList();
        }
        return new Table(
                "states",
                graph.size() > MOST_ROWS ? "The likeliest states" : "States",
                Stream.concat(
                                Stream.of(new Table.Column("State"), new Table.Column("System")),
                                columns.keySet().stream())
                        .toList(),
                shown.stream()
                        .map(state -> Stream.<Object>concat(
                                        Stream.of(
                                                graph.state().apply(state).name(),
                                                graph.down().get(state) ? "down" : "up"),
                                        columns.values().stream().map(column -> column[state]))
                                .toList())
                        .toList(),
                shown.stream()
                        .map(state -> Stream.of(graph.state().apply(state).id())
                                .filter(id -> !id.isEmpty())
                                .toList())
                        .toList());
    }
}
