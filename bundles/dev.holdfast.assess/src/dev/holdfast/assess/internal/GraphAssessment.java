package dev.holdfast.assess.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.Solution;
import dev.holdfast.solver.StateSpaceSolver;
import dev.holdfast.solver.WeakLink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The whole answer for a drawn state graph. */
record GraphAssessment(StateGraph graph, double time, Answers answers, Progress progress) {

    private static final int MOST_DOWN_STATES = 50;

    Result run() {
        StateSpaceSolver whole = StateSpaceSolver.of(graph, false, progress);
        StateSpaceSolver first = StateSpaceSolver.of(graph, true, progress);
        Chance failed = first.at(time);
        answers.add(Indicator.RELIABILITY, new Solution(Provenance.MARKOV, failed.working()));
        answers.add(Indicator.UNRELIABILITY, new Solution(Provenance.MARKOV, failed.failed()));
        answers.addLife(
                Indicator.MTTF,
                StateSpaceSolver.meanLife(graph, progress).stream()
                        .mapToObj(mean -> new Solution(Provenance.MARKOV, mean))
                        .toList());
        double mean = time > 0
                ? Math.min(1, whole.downtime(time) / time)
                : whole.at(0).failed();
        answers.addMean(new Solution(Provenance.MARKOV, mean));
        answers.add(
                Indicator.POINT_UNAVAILABILITY,
                new Solution(Provenance.MARKOV, whole.at(time).failed()));
        if (time > 0) {
            answers.add(Indicator.FREQUENCY, new Solution(Provenance.MARKOV, whole.failures(time) / time));
        } else {
            answers.withholdFrequency();
        }
        if (hasWayBack()) {
            answers.withhold(
                    "A state graph does not say which transitions are repairs, so there are no values without repair.",
                    Indicator.RELIABILITY_WITHOUT_REPAIR,
                    Indicator.MTTF_WITHOUT_REPAIR);
        } else {
            answers.add(Indicator.RELIABILITY_WITHOUT_REPAIR, answers.of(Indicator.RELIABILITY));
            answers.addLife(Indicator.MTTF_WITHOUT_REPAIR, answers.of(Indicator.MTTF));
        }
        if (progress.wantsWorking() && time > 0) {
            answers.result()
                    .add(curve(
                            "reliability",
                            "Reliability over time",
                            "R(t)",
                            List.of(Curve.Line.of("R(t)", t -> first.at(t).working(), time))))
                    .add(curve(
                            "unavailability",
                            "Unavailability over time",
                            "Q(t)",
                            List.of(Curve.Line.of("Q(t)", t -> whole.at(t).failed(), time))));
            addDownStates(whole, mean);
        }
        answers.result().lead("reliability", "mttf", "mean-unavailability");
        return answers.finish();
    }

    static Curve curve(String id, String title, String symbol, List<Curve.Line> lines) {
        return new Curve(id, title, new Table.Column("Time", Measure.HOURS), new Table.Column(symbol), lines);
    }

    /** Whether an up state can be entered twice before the first failure. If none can, no repair comes before it. */
    private boolean hasWayBack() {
        List<StateGraph.Transition> left = new ArrayList<>(graph.transitions());
        left.removeIf(each -> each.rate() == 0
                || graph.states().get(each.from()).down()
                || graph.states().get(each.to()).down());
        for (boolean shrunk = true; shrunk; ) {
            Set<Integer> entered = left.stream().map(StateGraph.Transition::to).collect(Collectors.toSet());
            shrunk = left.removeIf(each -> !entered.contains(each.from()));
        }
        return !left.isEmpty();
    }

    /** A graph's weak links are the down states in which it spends its time. */
    private void addDownStates(StateSpaceSolver whole, double mean) {
        int[] drawn = StateSpaceSolver.stateNumbers(graph);
        int[] down = IntStream.range(0, drawn.length)
                .filter(state -> graph.states().get(drawn[state]).down())
                .toArray();
        if (mean < Double.MIN_NORMAL || down.length > MOST_DOWN_STATES) {
            return;
        }
        List<WeakLink> links = IntStream.of(down)
                .mapToObj(number -> {
                    StateGraph.State state = graph.states().get(drawn[number]);
                    return new WeakLink(
                            state.name(),
                            WeakLink.Kind.STATE,
                            List.of(state.id()),
                            whole.timeIn(number, time) / time / mean);
                })
                .sorted(Comparator.comparingDouble(link -> -link.criticality()))
                .toList();
        answers.result().add(WeakLink.table("Down states, by share of the time down", links));
        if (links.size() > 1) {
            answers.result()
                    .add(new Verdict(
                            Verdict.Status.ADVICE,
                            "The state " + links.get(0).name() + " takes "
                                    + Digits.of(100 * links.get(0).criticality(), 3) + "% of the time down."));
        }
    }
}
