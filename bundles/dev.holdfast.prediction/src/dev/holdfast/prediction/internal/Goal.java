package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Law;
import dev.holdfast.solver.curve.EventCurve;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.curve.SimulatedCurve;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.diagram.Term;
import dev.holdfast.solver.importance.Basis;
import java.util.stream.DoubleStream;

/**
 * What spares are to raise: a weighted mean of the probability of working at some times.
 *
 * @param id of its measure
 * @param times infinite for the steady state
 */
record Goal(String id, String quantity, Upkeep upkeep, double[] times, double[] weights, Provenance provenance) {
    static final String RELIABILITY = "reliability";
    static final String STEADY = "availability";
    static final String MEAN = "mean-availability";

    static Goal of(String id, Structure structure, double time, Progress progress) {
        Upkeep upkeep = id.equals(RELIABILITY) ? Upkeep.NONE : Upkeep.AS_MODELLED;
        Behaviour behaviour = Behaviour.of(structure, upkeep);
        double end = behaviour.endOf(time);
        ModularSystem system = new ModularSystem(behaviour, end, end, progress);
        if (id.equals(STEADY)) {
            if (!behaviour
                    .causes()
                    .allMatch(
                            cause -> cause.recovers() && cause.tests().isEmpty() || cause.equals(FailureMode.NEVER))) {
                throw new InputException(
                        structure.id(),
                        "for the goal availability, every component needs an evident failure and a repair law, and no test that takes time; the goal mean-availability takes any");
            }
            return new Goal(
                    id,
                    "steady availability",
                    upkeep,
                    new double[] {Double.POSITIVE_INFINITY},
                    new double[] {1},
                    system.method());
        }
        if (id.equals(RELIABILITY)) {
            return new Goal(
                    id,
                    RELIABILITY,
                    upkeep,
                    new double[] {end},
                    new double[] {1},
                    system.solved().provenance().atMissionTime(structure));
        }
        Basis basis = Basis.mean(system.solved(), StructureFunction.of(system.structure(), progress), end);
        return new Goal(id, "mean availability", upkeep, basis.times(), basis.weights(), system.provenance());
    }

    /** A part of the system, solved for these times. */
    ModularSystem solve(Structure part, Progress progress) {
        double end = id.equals(STEADY) ? 1 : times[times.length - 1];
        return new ModularSystem(Behaviour.of(part, upkeep), end, end, progress);
    }

    /** The state of a source at each time. */
    Chance[] chances(StructureFunction function, Term source) {
        if (id.equals(STEADY)) {
            Law law = source instanceof Term.Item item ? item.lifetime() : FailureMode.NEVER.life();
            return new Chance[] {EventCurve.steadyOf(law).orElseThrow(() -> ((SimulatedCurve) law).obstacle())};
        }
        return DoubleStream.of(times)
                .mapToObj(time -> function.chanceOf(source, time))
                .toArray(Chance[]::new);
    }

    /** The mean of the states at those times. */
    Chance mean(Chance[] chances) {
        double failed = 0;
        double working = 0;
        for (int i = 0; i < chances.length; i++) {
            failed += weights[i] * chances[i].failed();
            working += weights[i] * chances[i].working();
        }
        return Chance.balanced(failed, working, 0);
    }
}
