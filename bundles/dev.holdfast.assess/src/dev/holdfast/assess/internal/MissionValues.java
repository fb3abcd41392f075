package dev.holdfast.assess.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.solver.Attempt;
import dev.holdfast.solver.DiagramSolver;
import dev.holdfast.solver.Effort;
import dev.holdfast.solver.HybridSolver;
import dev.holdfast.solver.Solution;
import dev.holdfast.solver.StateSpaceSolver;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The mean and the point unavailability and the frequency of failures: by decision diagrams, else by the state space of the whole
 * system, else by simulating as little as can be.
 *
 * @param solver empty if a decision diagram is too large
 */
record MissionValues(
        Behaviour behaviour, Optional<DiagramSolver> solver, double end, Effort effort, Progress progress) {
    /** The frequency is added only if it is wanted. */
    void addTo(Answers answers, boolean frequency) {
        Optional<DiagramSolver> solved = solver.filter(DiagramSolver::isSolved);
        Optional<Solution> point = solved.flatMap(each -> Attempt.of(
                () -> new Solution(each.provenance(), each.closely(end).failed())));
        Optional<Solution> mean = end == 0
                ? point
                : solved.flatMap(each ->
                        Attempt.of(() -> new Solution(each.provenance(), Math.min(1, each.downtime(end) / end))));
        Optional<HybridSolver.Mission> simulated = Optional.empty();
        if (mean.isPresent() && point.isPresent()) {
            answers.addMean(mean.get());
            answers.add(Indicator.POINT_UNAVAILABILITY, point.get());
        } else {
            double span = Math.max(end, Double.MIN_NORMAL);
            Optional<HybridSolver> partly = solver.filter(any -> end > 0)
                    .flatMap(
                            each -> Attempt.of(() -> HybridSolver.of(each, end)).flatMap(Function.identity()));
            HybridSolver.Mission mission =
                    partly.orElseGet(() -> HybridSolver.whole(behaviour, span)).run(effort, progress);
            answers.addMean(Solution.of(mission.meanUnavailability()));
            answers.add(Indicator.POINT_UNAVAILABILITY, point.orElse(Solution.of(mission.pointUnavailability())));
            simulated = Optional.of(mission).filter(any -> partly.isEmpty() || HybridSolver.countsFailures(behaviour));
        }
        if (frequency && end == 0) {
            answers.withholdFrequency();
        } else if (frequency) {
            answers.add(Indicator.FREQUENCY, frequency(answers, solved, simulated));
        }
    }

    private List<Solution> frequency(
            Answers answers, Optional<DiagramSolver> solved, Optional<HybridSolver.Mission> simulated) {
        boolean coherent = behaviour.logic().isCoherent();
        if (!behaviour.isTended()
                && (coherent || behaviour.causes().allMatch(cause -> cause.life() instanceof FixedProbability))) {
            // It fails once at most.
            return answers.of(Indicator.UNRELIABILITY).stream()
                    .map(failed -> new Solution(
                            failed.provenance(),
                            failed.value() / end,
                            failed.interval().map(ends -> new Measure.Interval(ends.low() / end, ends.high() / end))))
                    .toList();
        }
        Optional<DiagramSolver.Failures> counted =
                solved.filter(any -> coherent).flatMap(each -> Attempt.of(() -> each.failures(end)));
        if (counted.isPresent() && counted.get().exact()) {
            return List.of(new Solution(solved.get().provenance(), counted.get().value() / end));
        }
        return Attempt.of(() -> List.of(new Solution(
                        Provenance.MARKOV,
                        StateSpaceSolver.of(behaviour, false, end, progress).failures(end) / end)))
                .orElseGet(() -> Solution.withBound(
                        simulated
                                .orElseGet(
                                        () -> HybridSolver.whole(behaviour, end).run(effort, progress))
                                .failures()
                                .map(count -> count / end),
                        counted.stream()
                                .mapToDouble(upper -> upper.value() / end)
                                .findFirst(),
                        solved.map(each -> each.provenance().accuracy()).orElse(0.0)));
    }
}
