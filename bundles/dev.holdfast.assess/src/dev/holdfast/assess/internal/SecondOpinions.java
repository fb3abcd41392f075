package dev.holdfast.assess.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.law.Dn;
import dev.holdfast.solver.Attempt;
import dev.holdfast.solver.Effort;
import dev.holdfast.solver.HybridSolver;
import dev.holdfast.solver.Simulator;
import dev.holdfast.solver.Solution;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What is cheap to set beside the answers: a short simulation of those that are exact, and the handbooks' values. */
record SecondOpinions(Structure structure, Behaviour behaviour, double time, Effort effort, Progress progress) {
    private static final int MOST_NODES = 2000;
    private static final long WORK = 1_000_000;

    /** The simulation is left out unless the system can be simulated. */
    void addTo(Answers answers, boolean simulable) {
        if (structure.nodes().size() > MOST_NODES || time == 0) {
            return;
        }
        if (simulable) {
            simulate(answers, new Effort(effort.seed(), 0.01, WORK));
        }
        if (behaviour.isTended()) {
            ask("duty", Map.of("exact", "false"), "unavailability")
                    .ifPresent(value -> handbook(answers, Indicator.MEAN_UNAVAILABILITY, "duty systems", value));
            ask("repairable", Map.of("runs", "0"), "success")
                    .ifPresent(value -> handbook(answers, Indicator.RELIABILITY, "repairable systems", value));
        }
        if (Feature.usedBy(structure).containsKey(Feature.GENERAL_LIFE)
                && answers.isExact(Indicator.MTTF_WITHOUT_REPAIR)) {
            boolean diffusion =
                    structure.items().stream().allMatch(item -> item.component().lifetime() instanceof Dn);
            Attempt.of(() -> run(diffusion ? "physical" : "lambda", Map.of())).ifPresent(result -> {
                String name = diffusion ? "probabilistic-physical" : "lambda method";
                handbook(
                        answers,
                        Indicator.RELIABILITY_WITHOUT_REPAIR,
                        name,
                        result.measure("reliability").orElseThrow().value());
                handbook(
                        answers,
                        Indicator.MTTF_WITHOUT_REPAIR,
                        name,
                        result.measure("mttf").orElseThrow().value());
            });
        }
    }

    private void simulate(Answers answers, Effort brief) {
        double end = behaviour.endOf(time);
        Simulator simulator = new Simulator(behaviour, brief, progress);
        if (answers.isExact(Indicator.UNRELIABILITY)) {
            Attempt.of(() -> simulator.unreliability(time))
                    .ifPresent(estimate -> answers.check(Indicator.UNRELIABILITY, estimate));
        }
        if (answers.isExact(Indicator.MTTF)) {
            // The interval of a few skewed lives is too narrow to accuse an exact value.
            Attempt.of(simulator::meanLife)
                    .flatMap(Function.identity())
                    .filter(life -> life.precision() < 0.05)
                    .ifPresent(life -> answers.check(Indicator.MTTF, life));
        }
        if (answers.isExact(Indicator.MEAN_UNAVAILABILITY) && behaviour.isTended()) {
            Attempt.of(() -> HybridSolver.whole(behaviour, end).run(brief, progress))
                    .ifPresent(mission -> {
                        answers.check(Indicator.MEAN_UNAVAILABILITY, mission.meanUnavailability());
                        answers.check(Indicator.FREQUENCY, mission.failures().map(count -> count / end));
                    });
        }
    }

    private Result run(String analysis, Map<String, String> options) {
        return InstalledAnalysis.named(analysis).run(structure, time, options, Progress.forMeasures(progress));
    }

    private Optional<Double> ask(String analysis, Map<String, String> options, String measure) {
        return Attempt.of(() -> run(analysis, options))
                .flatMap(result -> result.measure(measure))
                .map(Measure::value);
    }

    private static void handbook(Answers answers, Indicator indicator, String name, double value) {
        if (!answers.of(indicator).isEmpty() && !answers.has(indicator, Measure.Method.HANDBOOK)) {
            answers.add(indicator, new Solution(Provenance.HANDBOOK.from("Handbook (" + name + ")"), value));
        }
    }
}
