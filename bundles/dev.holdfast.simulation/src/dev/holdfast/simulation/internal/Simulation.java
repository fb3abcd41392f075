package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.PlannedOutage;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import dev.holdfast.solver.simulation.MonteCarloRun;
import dev.holdfast.solver.simulation.SimulationModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One run of the analysis: its passes, and the result that they make. */
final class Simulation {
    private static final int FEW = 1000;

    private final Settings settings;
    private final Progress progress;
    private final SimulationModel model;
    private final List<Pass> passes = new ArrayList<>();
    private final OtherMethods comparison;
    private final List<Table> log;
    private final Optional<Curve.Line> exactCurve;

    Simulation(Settings settings, Progress progress) {
        this.settings = settings;
        this.progress = progress;
        model = new SimulationModel(Behaviour.of(settings.structure(), settings.upkeep()), settings.trend());
        if (settings.wantsLife()) {
            plan(true).ifPresent(passes::add);
        }
        if (passes.isEmpty() && settings.wantsLife() && (!settings.span().equals("auto") || settings.time() == 0)) {
            throw new LimitException(
                    "a life takes millions of events, too many to simulate; set the option span to mission, or use the analysis markov");
        }
        if (passes.isEmpty() || settings.wantsMission()) {
            passes.add(plan(false)
                    .orElseThrow(() -> new LimitException(
                            "one mission takes tens of millions of events, too many to simulate; shorten it")));
        }
        comparison = new OtherMethods(settings, model, progress);
        log = Log.of(passes.get(0).campaign(), settings, progress);
        exactCurve = replaysOnly()
                ? Optional.empty()
                : comparison.exactCurve(passes.get(0).campaign().span().reach());
    }

    private Optional<Pass> plan(boolean life) {
        return MonteCarloRun.plan(
                        model,
                        settings.seed(),
                        life,
                        settings.time(),
                        settings.allowedOutage().orElse(0),
                        progress)
                .map(campaign -> new Pass(settings, campaign, model.longestOutage()));
    }

    private boolean replaysOnly() {
        return settings.runs().orElse(1) == 0;
    }

    Result run() {
        passes.forEach(pass -> pass.run(
                progress,
                () -> finish(soFar().caveat("These estimates rest on the histories that have been played so far."))));
        Result.Builder result = soFar();
        passes.forEach(pass -> pass.judgePrecision(result));
        if (!replaysOnly()) {
            comparison.addTo(
                    result, passes.get(0).tally().filter(tally -> tally.span().life()));
        }
        return finish(result);
    }

    private Result.Builder soFar() {
        Result.Builder result = Result.builder();
        passes.forEach(pass -> pass.tally().ifPresent(tally -> pass.measure(tally, pass == passes.get(0), result)));
        return result;
    }

    private Result finish(Result.Builder result) {
        Pass first = passes.get(0);
        first.tally().ifPresent(tally -> {
            new PartTables(model.rows(), tally).addTo(result);
            result.add(Pictures.survival(tally, exactCurve))
                    .add(Pictures.histogram(tally))
                    .add(Pictures.convergence(first, tally));
            if (tally.histories() < FEW && first.isLife()) {
                result.note("With so few histories, the intervals of the mean and the CV are approximate.");
            }
        });
        log.forEach(result::add);
        if (settings.wantsLife() && !first.isLife()) {
            result.add(
                    new Verdict(
                            Verdict.Status.WARNING,
                            "A life takes millions of events, so only the mission was simulated, and there is no mean time to failure."));
            result.withhold(
                    "The analysis \"assess\" estimates a life that is too long to simulate.", "mttf", "life-cv");
        }
        noteAssumptions(result);
        return result.lead("success", "mean-unavailability", "reliability", "mttf")
                .build();
    }

    private void noteAssumptions(Result.Builder result) {
        result.note("Intervals are at 95%. The seed is " + settings.seed() + ". "
                + (model.isTended()
                        ? "A repaired component is as new. Reliability and life end at the first system failure, with the repairs before it."
                        : "Nothing is repaired."));
        if (model.trend().isPresent()) {
            result.note(
                    "With the trend, new lives shorten once a component has run for longer than its mean life. Its constant D is "
                            + Digits.of(model.trend().getAsDouble())
                            + " h; the default of 8760 h is an assumption.");
        }
        if (model.rows().stream().anyMatch(event -> event.cause() instanceof PlannedOutage)) {
            result.note("A component is down while it is tested, and the system with it if it cannot do without.");
        }
        if (settings.upkeep().repair()
                && settings.structure().items().stream()
                        .anyMatch(item -> item.component().hidden()
                                && item.component().tests().isEmpty())) {
            result.note("A hidden failure of a component that has no tests is never found.");
        }
        if (!settings.structure().commonCauses().isEmpty()) {
            result.note("A common failure is an event of its own, and is mended by one repair.");
        }
        if (!settings.structure().isCoherent()) {
            result.note(
                    "With NOT or XOR the top event can end again. Unreliability is the chance that it ever occurs; its probability at the mission time is the unavailability.");
        }
    }
}
