package dev.holdfast.simulation.internal.handbook;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import dev.holdfast.solver.Effort;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.Simulator;
import dev.holdfast.solver.simulation.HistorySummary;
import dev.holdfast.solver.simulation.MonteCarloRun;
import dev.holdfast.solver.simulation.SimulationModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;

/** A handbook method that finds a system's life, without repair, from its components' means and CVs. */
public abstract class LifeMethod implements Analysis {

    /** The system's life, and its reliability at the mission time. */
    public record HandbookLife(Life life, double reliability, double unreliability) {}

    /** The features for which it alone has no formula. */
    abstract Feature[] alsoRefused();

    /** What the method is called. */
    public abstract String name();

    /** Applies it to those data, and adds the working. Throws {@link InputException} if it has no formula for the structure. */
    public abstract HandbookLife solve(
            Structure structure,
            Function<Node.Item, Life> data,
            double time,
            Result.Builder working,
            Progress progress);

    @Override
    public final List<Option> options() {
        return List.of(
                new Option(
                        "runs",
                        Option.Type.INTEGER,
                        "",
                        "Take the means and CVs from a simulation of so many histories, and not as stated."),
                new Option("seed", Option.Type.INTEGER, "1", "The seed of that simulation."));
    }

    @Override
    public final Support support(Options options) {
        return Support.FORMAT_2
                .withoutRepair()
                .refusing(
                        Feature.COMMON_CAUSE,
                        Feature.PROBABILITY_SPLIT,
                        Feature.COMMON_REPAIR,
                        Feature.FIXED_PROBABILITY,
                        Feature.TIME_FORMULA,
                        Feature.NEGATION)
                .refusing(alsoRefused());
    }

    @Override
    public final Result run(Request request, Progress progress) {
        Structure structure = request.structure();
        Provenance handbook = Provenance.HANDBOOK.from(name()).withoutRepair(structure);
        Result.Builder result = Result.builder();
        HandbookLife answer = solve(structure, dataOf(request, result, progress), request.time(), result, progress);
        String at = " at " + Digits.of(request.time()) + " h";
        result.add(
                handbook.measure("mttf", "Mean time to failure", answer.life().mean(), Measure.HOURS));
        result.add(handbook.measure(
                "life-cv", "CV of the time to failure", answer.life().cv(), Measure.PLAIN));
        result.add(handbook.measure("reliability", "Reliability" + at, answer.reliability(), Measure.PLAIN));
        result.add(handbook.measure("unreliability", "Unreliability" + at, answer.unreliability(), Measure.PLAIN));
        try {
            compare(
                    answer,
                    InstalledAnalysis.named("exact").run(structure, request.time(), Map.of(), progress),
                    result);
        } catch (InputException | LimitException e) {
            simulate(request, result, progress);
        }
        return result.note("Nothing is repaired.").build();
    }

    private static Function<Node.Item, Life> dataOf(Request request, Result.Builder result, Progress progress) {
        OptionalLong runs = request.options().integer("runs");
        if (runs.isEmpty()) {
            return Life::stated;
        }
        if (runs.getAsLong() < 2) {
            throw new InputException("option runs: a sample needs at least 2");
        }
        SimulationModel model =
                new SimulationModel(Behaviour.of(request.structure(), Upkeep.NONE), OptionalDouble.empty());
        HistorySummary tally = MonteCarloRun.plan(
                        model, request.options().integer("seed").orElseThrow(), true, request.time(), 0, progress)
                .orElseThrow()
                .run(runs.getAsLong(), Runtime.getRuntime().availableProcessors(), total -> false, progress);
        result.note("The means and CVs are those sampled in " + runs.getAsLong()
                + " histories. The exact values are for the stated laws.");
        return item -> Life.sampled(item, model, tally);
    }

    /** Where no exact method applies, the true values are simulated. */
    private static void simulate(Request request, Result.Builder result, Progress progress) {
        Effort effort = new Effort(
                request.options().integer("seed").orElseThrow(), Effort.USUAL.precision(), Effort.USUAL.work());
        Simulator simulator = new Simulator(Behaviour.of(request.structure(), Upkeep.NONE), effort, progress);
        Function<String, Provenance> twin =
                id -> Provenance.SIMULATION.twinOf(id).withoutRepair(request.structure());
        Estimate failed = simulator.unreliability(request.time());
        simulator
                .meanLife()
                .ifPresent(life -> result.add(life.measure(
                        twin.apply("mttf"), "mttf-simulated", "Mean time to failure, simulated", Measure.HOURS)));
        result.add(failed.complement()
                .measure(twin.apply("reliability"), "reliability-simulated", "Reliability, simulated", Measure.PLAIN));
        result.add(failed.measure(
                twin.apply("unreliability"), "unreliability-simulated", "Unreliability, simulated", Measure.PLAIN));
        result.note("The system has no exact solution, so the method's error is known from a simulation.");
    }

    private void compare(HandbookLife answer, Result exact, Result.Builder result) {
        for (String id : List.of("mttf", "life-cv", "reliability", "unreliability")) {
            exact.measure(id)
                    .ifPresent(measure -> result.add(new Measure(
                            id + "-exact",
                            measure.label() + ", exact",
                            measure.value(),
                            measure.unit(),
                            Optional.empty(),
                            measure.provenance().twinOf(id))));
        }
        exact.measure("mttf").ifPresent(mttf -> {
            double error = answer.life().mean() / mttf.value() - 1;
            String by = Digits.of(100 * Math.abs(error), 2) + "% ";
            if (error > 1e-8) {
                result.add(new Verdict(
                        Verdict.Status.WARNING,
                        "The method is on the unsafe side: its mean life is " + by + "above the exact one."));
            } else {
                result.note(
                        error < -1e-8
                                ? "The method's mean life is on the safe side: it is " + by + "below the exact one."
                                : "The method's mean life agrees with the exact one.");
            }
        });
        exact.measure("unreliability")
                .filter(failure -> answer.unreliability() < failure.value() * (1 - 1e-8))
                .ifPresent(failure -> result.add(new Verdict(
                        Verdict.Status.WARNING,
                        "At the mission time the method is on the unsafe side: it gives an unreliability of "
                                + Digits.of(answer.unreliability(), 4) + ", and the exact one is "
                                + Digits.of(failure.value(), 4) + ".")));
    }
}
