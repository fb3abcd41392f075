package dev.holdfast.solver;

import dev.holdfast.analysis.behaviour.Cause;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Law;
import dev.holdfast.solver.curve.EventCurve;
import dev.holdfast.solver.curve.ModularSystem;
import java.util.List;
import java.util.Optional;

/** The working of the steady availability of each independent part that is mended. The system must have a steady state. */
record SteadySteps(ModularSystem system) {
    List<Step> first(int most) {
        return system.structure().items().stream()
                .flatMap(part -> of(part).stream())
                .distinct()
                .limit(most)
                .toList();
    }

    private Optional<Step> of(Node.Item part) {
        if (!(system.originOf(part) instanceof Node.Item leaf)) {
            return Optional.of(step(
                    part,
                    "A = Σ πₛ over the up states s of "
                            + part.component().lifetime().describe() + ", in the long run",
                    ""));
        }
        Cause cause = system.behaviour().eventOf(leaf).cause();
        return cause.repair()
                .filter(repair ->
                        cause.recovers() && Double.isFinite(cause.life().mean()))
                .map(repair -> step(part, "A = MTTF / (MTTF + MTTR)", cycle(cause.life(), repair)));
    }

    private static String cycle(Law life, Law repair) {
        String up = Digits.of(life.mean());
        return up + " / (" + up + " + " + Digits.of(repair.mean()) + ")";
    }

    private static Step step(Node.Item part, String formula, String numbers) {
        return new Step(
                "Availability of " + part.name(),
                formula,
                numbers,
                EventCurve.steadyOf(part.component().lifetime()).orElseThrow().working(),
                Measure.PLAIN);
    }
}
