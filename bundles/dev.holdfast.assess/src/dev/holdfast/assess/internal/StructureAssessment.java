package dev.holdfast.assess.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.solver.Attempt;
import dev.holdfast.solver.DiagramSolver;
import dev.holdfast.solver.Effort;
import dev.holdfast.solver.FirstFailureSolver;
import dev.holdfast.solver.WeakLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The whole answer for a block diagram or a fault tree. */
final class StructureAssessment {
    private static final int MOST_LINKS = 20;
    private static final int MOST_PARTS = 100;
    private static final int MOST_KNOTS = 400;

    private final Structure structure;
    private final double time;
    private final Effort effort;
    private final Answers answers;
    private final Progress progress;
    private final Behaviour behaviour;
    private final double end;
    private final boolean formulas;

    StructureAssessment(Structure structure, double time, Effort effort, Answers answers, Progress progress) {
        this.structure = structure;
        this.time = time;
        this.effort = effort;
        this.answers = answers;
        this.progress = progress;
        behaviour = Behaviour.of(structure, Feature.hasUpkeep(structure) ? Upkeep.AS_MODELLED : Upkeep.NONE);
        end = behaviour.endOf(time);
        formulas = behaviour.causes().anyMatch(cause -> !cause.life().isLifetime());
    }

    Result run() {
        progress.report("Solving for unavailability", 0);
        Optional<DiagramSolver> solver = Attempt.of(() -> new DiagramSolver(behaviour, end, end, progress));
        if (formulas) {
            answers.withhold(
                    "An event's probability is a formula of time, which says nothing of when it fails or recovers. So there is no reliability,"
                            + " time to failure or failure frequency; give the event a law, and a repair and tests if it has any.",
                    Indicator.RELIABILITY,
                    Indicator.UNRELIABILITY,
                    Indicator.MTTF,
                    Indicator.FREQUENCY,
                    Indicator.RELIABILITY_WITHOUT_REPAIR,
                    Indicator.MTTF_WITHOUT_REPAIR);
        }
        answers.result().lead(structure.isFaultTree() ? "unreliability" : "reliability", "mttf");
        if (behaviour.isTended() || formulas) {
            answers.result().lead("mean-unavailability");
        }
        // Without repair the failure frequency follows from the first failure. With it, that is the slow part, and
        // comes last.
        boolean late = behaviour.isTended() && !formulas;
        if (!late && !formulas) {
            firstFailure(0.1);
        }
        progress.report("Averaging over the mission", late ? 0.1 : 0.6);
        new MissionValues(behaviour, solver, end, effort, progress).addTo(answers, !formulas);
        if (progress.wantsWorking()) {
            progress.report("Finding the weak links", late ? 0.3 : 0.8);
            solver.ifPresent(this::explain);
        }
        if (late) {
            progress.interim(() -> answers.finish().toBuilder()
                    .caveat("Reliability and the time to failure are not yet known.")
                    .build());
            firstFailure(0.4);
        }
        if (progress.wantsWorking()) {
            progress.report("Checking by other methods", 0.9);
            new SecondOpinions(structure, behaviour, time, effort, progress).addTo(answers, !formulas);
        }
        answers.result()
                .note(
                        behaviour.isTended()
                                ? "Repairs and tests are as modelled, each repair with its own crew. Any change of the system from up to down is a failure, also for a test."
                                : "Nothing is repaired.");
        return answers.finish();
    }

    private void firstFailure(double done) {
        progress.report("Solving for the first failure", done);
        FirstFailureSolver solver = new FirstFailureSolver(behaviour, time, effort, progress);
        FirstFailureSolver.Mission mission = solver.mission();
        answers.add(Indicator.RELIABILITY, mission.reliability());
        answers.add(Indicator.UNRELIABILITY, mission.unreliability());
        answers.addLife(Indicator.MTTF, solver.meanLife());
        FirstFailureSolver bare = behaviour.isPlain()
                ? solver
                : new FirstFailureSolver(Behaviour.of(structure, Upkeep.NONE), time, effort, progress);
        answers.add(Indicator.RELIABILITY_WITHOUT_REPAIR, (bare == solver ? mission : bare.mission()).reliability());
        answers.addLife(Indicator.MTTF_WITHOUT_REPAIR, bare == solver ? answers.of(Indicator.MTTF) : bare.meanLife());
        if (progress.wantsWorking() && time > 0) {
            List<Curve.Line> lines = new ArrayList<>();
            solver.curve()
                    .filter(any -> bare != solver)
                    .ifPresent(life -> lines.add(
                            Curve.Line.of("With repair", t -> life.at(t).working(), time)));
            bare.curve()
                    .ifPresent(life -> lines.add(
                            Curve.Line.of("Without repair", t -> life.at(t).working(), time)));
            if (!lines.isEmpty()) {
                // A single line has no legend, so the axis must say which it is.
                boolean bareAlone = bare != solver && solver.curve().isEmpty();
                answers.result()
                        .add(GraphAssessment.curve(
                                "reliability",
                                bareAlone ? "Reliability without repair" : "Reliability over time",
                                bareAlone ? "R(t) without repair" : "R(t)",
                                lines));
            }
        }
    }

    private void explain(DiagramSolver solver) {
        boolean mean = behaviour.isTended() && end > 0;
        Attempt.of(() -> solver.weakLinks(mean, MOST_LINKS, progress))
                .filter(links -> !links.isEmpty())
                .ifPresent(links -> {
                    answers.result()
                            .add(WeakLink.table(
                                    mean
                                            ? "Weak links, by share of the time down"
                                            : "Weak links, by share of the probability of failure",
                                    links));
                    if (links.size() > 1) {
                        answers.result()
                                .add(links.get(0).advice(mean ? "mean unavailability" : "probability of failure"));
                    }
                });
        answers.result().add(solver.parts(end, MOST_PARTS));
        if (solver.isSolved() && end > 0 && (mean || formulas || !structure.isCoherent())) {
            Attempt.of(() -> overTime(solver)).ifPresent(answers.result()::add);
        }
    }

    /** With both sides of each jump, unless there are too many to see. */
    private Curve overTime(DiagramSolver solver) {
        double[] knots = solver.knots(end).limit(MOST_KNOTS + 1).toArray();
        DoubleStream corners = knots.length > MOST_KNOTS
                ? IntStream.range(0, MOST_KNOTS).mapToDouble(i -> end * i / MOST_KNOTS)
                : DoubleStream.of(knots).flatMap(knot -> DoubleStream.of(knot * (1 - 1e-9), knot * (1 + 1e-9)));
        List<Curve.Point> points = DoubleStream.concat(
                        corners, IntStream.rangeClosed(0, 100).mapToDouble(i -> end * i / 100))
                .map(t -> Math.min(t, end))
                .sorted()
                .distinct()
                .mapToObj(t -> new Curve.Point(t, solver.fitted(t)))
                .toList();
        return GraphAssessment.curve(
                "unavailability", "Unavailability over time", "Q(t)", List.of(new Curve.Line("Q(t)", points)));
    }
}
