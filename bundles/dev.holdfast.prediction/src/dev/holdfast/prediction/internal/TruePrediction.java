package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.system.CommonCause;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.process.HazardShare;
import dev.holdfast.solver.Attempt;
import dev.holdfast.solver.Effort;
import dev.holdfast.solver.FirstFailureSolver;
import dev.holdfast.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** The true values beside a parts count: those of the diagram as it is drawn, without repair, under the same conditions. */
final class TruePrediction {
    private TruePrediction() {}

    /** Whether the count is itself exact: independent parts in series, each at a constant rate. */
    static boolean isPartsCount(Structure structure) {
        return structure.commonCauses().isEmpty()
                && structure.nodes().stream().allMatch(node -> switch (node.kind()) {
                    case ITEM -> ((Node.Item) node).component().lifetime() instanceof Exponential;
                    case GROUP -> ((Node.Group) node).isSeries();
                    case CONSTANT, NOT, XOR, STANDBY, NETWORK -> false;
                });
    }

    /**
     * Twins of the count's measures; none if the system cannot be solved.
     *
     * @param factor by which the conditions multiply each hazard
     * @param rate the averaged one of every part, in place of its own law
     */
    static List<Measure> of(Structure structure, double factor, OptionalDouble rate, double time, Progress progress) {
        UnaryOperator<Component> harsher = part -> new Component(
                part.id(),
                part.name(),
                HazardShare.of(rate.isPresent() ? new Exponential(rate.getAsDouble()) : part.lifetime(), factor));
        List<CommonCause> groups = structure.commonCauses().stream()
                .map(group -> new CommonCause(
                        group.id(),
                        group.name(),
                        group.kind(),
                        group.members().stream().map(harsher).toList(),
                        group.factors(),
                        Optional.empty(),
                        group.split()))
                .toList();
        Structure system = new Structure(
                structure.id(),
                structure.name(),
                false,
                structure
                        .withItems(item -> new Node.Item(harsher.apply(item.component())))
                        .root(),
                groups);
        return Attempt.of(() -> twins(
                        new FirstFailureSolver(Behaviour.of(system, Upkeep.NONE), time, Effort.USUAL, progress),
                        structure,
                        time))
                .orElse(List.of());
    }

    private static List<Measure> twins(FirstFailureSolver solver, Structure drawn, double time) {
        UnaryOperator<Solution> named =
                found -> new Solution(found.provenance().withoutRepair(drawn), found.value(), found.interval());
        FirstFailureSolver.Mission mission = solver.mission();
        Solution failed = named.apply(mission.unreliability().get(0));
        String at = " at " + Digits.of(time) + " h";
        List<Measure> twins = new ArrayList<>(List.of(
                named.apply(mission.reliability().get(0)).twin("reliability", "Reliability" + at, Measure.PLAIN),
                failed.twin("unreliability", "Unreliability" + at, Measure.PLAIN)));
        if (failed.interval().isEmpty() && failed.value() < 1 && time > 0) {
            double index = -Math.log1p(-failed.value());
            twins.add(new Solution(failed.provenance(), index).twin("index", "Reliability index A", Measure.PLAIN));
            twins.add(new Solution(failed.provenance(), index / time)
                    .twin("failure-rate", "Mean failure rate of the system", Measure.PER_HOUR));
        }
        solver.meanLife().stream()
                .findFirst()
                .map(named)
                .ifPresent(life -> twins.add(life.twin("mttf", "Mean time to failure", Measure.HOURS)));
        return twins;
    }
}
