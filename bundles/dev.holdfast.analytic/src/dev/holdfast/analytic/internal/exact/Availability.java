package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analytic.internal.SteadyState;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.DiagramSolver;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Availability and failure frequency, with repairs and tests as modelled, where they have an exact solution. */
record Availability(Structure structure, double time, Progress progress) {
    private static final String[] STEADY = {"availability", "unavailability", "failure-frequency"};
    private static final String[] POINT = {"point-availability", "point-unavailability", "point-failure-frequency"};

    void addTo(Result.Builder result) {
        result.note(
                "Reliability and the time to failure are without repair. Availability is with repairs and tests, each repair by its own crew.");
        Behaviour behaviour = Behaviour.of(structure, Upkeep.AS_MODELLED);
        double end = behaviour.endOf(time);
        DiagramSolver solver = new DiagramSolver(behaviour, end, end, progress);
        solver.steady()
                .ifPresentOrElse(
                        steady -> addSteady(solver, steady, result),
                        () -> result.withhold(
                                "Steady availability is left out: "
                                        + (behaviour.tests().isEmpty()
                                                ? "a part has no exact steady state"
                                                : "tests follow the calendar, so there is no steady state")
                                        + ". The analysis \"assess\" gives the mean over the mission.",
                                STEADY));
        try {
            addPoint(solver, end, result);
        } catch (InputException e) {
            String part = structure.nodes().stream()
                    .filter(node -> e.elementId().equals(Optional.of(node.id())))
                    .map(Node::name)
                    .findFirst()
                    .orElse("a part");
            result.withhold(
                    "Availability at the mission time is left out because of " + part + ": " + e.getMessage() + ".",
                    POINT);
        }
    }

    private void addSteady(DiagramSolver solver, Chance steady, Result.Builder result) {
        boolean doomed = solver.canFailForGood(progress);
        Provenance provenance =
                doomed ? solver.steadyProvenance().doubted(SteadyState.FAILED_FOR_GOOD) : solver.steadyProvenance();
        result.add(provenance.measure("availability", "Steady availability", steady.working(), Measure.PLAIN));
        result.add(provenance.measure("unavailability", "Steady unavailability", steady.failed(), Measure.PLAIN));
        if (progress.wantsWorking()) {
            solver.steadySteps(ProbabilitySteps.MOST_OF_A_KIND).forEach(result::add);
        }
        result.add(new Step(
                "Steady availability of the system",
                "A = the structure as above, with each Aᵢ in place of Rᵢ",
                "",
                steady.working(),
                Measure.PLAIN));
        if (structure.isCoherent()) {
            result.add(provenance.measure(
                    "failure-frequency", "Steady failure frequency", steady.flow(), Measure.PER_HOUR));
            result.add(new Step(
                    "Steady failure frequency",
                    "ω = Σ (∂A / ∂Aᵢ) / (MTTFᵢ + MTTRᵢ)",
                    "",
                    steady.flow(),
                    Measure.PER_HOUR));
        }
        structure.items().stream()
                .map(Node.Item::component)
                .filter(component -> (component.repair().isEmpty() || component.hidden())
                        && FailureMode.canBeMended(component.lifetime()))
                .findFirst()
                .ifPresent(component ->
                        result.note("Components without a repair law, or with hidden failures and no test, such as "
                                + component.name() + ", stay failed; the steady state has them down."));
        if (doomed) {
            result.add(new Verdict(Verdict.Status.WARNING, SteadyState.FAILED_FOR_GOOD));
        }
    }

    private void addPoint(DiagramSolver solver, double end, Result.Builder result) {
        Chance point = solver.closely(end);
        Provenance provenance = solver.provenance();
        result.add(provenance.measure(
                "point-availability", "Availability at the mission time", point.working(), Measure.PLAIN));
        result.add(provenance.measure(
                "point-unavailability", "Unavailability at the mission time", point.failed(), Measure.PLAIN));
        Set<Feature> features = Feature.usedBy(structure).keySet();
        if (features.contains(Feature.TEST_OUTAGE) || features.contains(Feature.TIME_FORMULA)) {
            result.withhold(
                    "The failure frequency at one time is left out: it would not count what tests and formulas of time do.",
                    "point-failure-frequency");
        } else if (structure.isCoherent() && Double.isFinite(point.flow())) {
            result.add(provenance.measure(
                    "point-failure-frequency",
                    "Failure frequency at the mission time",
                    point.flow(),
                    Measure.PER_HOUR));
        }
        if (provenance.accuracy() > 0) {
            result.note(
                    "Values with repair at the mission time come from a numerical solution of the renewal equation; trust four digits of the unavailability.");
        } else if (time > 0 && progress.wantsWorking()) {
            result.add(LifeCurves.curve(
                    "availability",
                    "Availability with repair",
                    new Table.Column("A(t)"),
                    List.of(Curve.Line.of(
                            "A(t)", t -> solver.at(Math.min(t, end)).working(), time))));
        }
    }
}
