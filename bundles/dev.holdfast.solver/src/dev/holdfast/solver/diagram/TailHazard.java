package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.bdd.DecisionDiagram;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.process.CumulativeHazard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The hazard of a system whose reliability is too small for f / R to be formed, by Shannon's expansion in logarithms. */
public final class TailHazard {
    private TailHazard() {}

    private record Tail(double logWorking, double hazard) {}

    /** Empty if the system has a standby group, or has failed for certain. */
    public static OptionalDouble of(StructureFunction function, double time) {
        Map<Node, Tail> tails = new HashMap<>();
        for (Node node : function.structure().nodes()) {
            Term term = function.numberOf(node).map(function::term).orElse(null);
            if (term instanceof Term.Standby
                    || term instanceof Term.Item item && !item.lifetime().isLifetime()) {
                return OptionalDouble.empty();
            }
            if (term instanceof Term.Item item) {
                tails.put(
                        node,
                        new Tail(
                                -CumulativeHazard.of(item.lifetime(), time),
                                item.lifetime().hazard(time)));
            } else if (term != null) {
                tails.put(node, expand(function.diagramOf(node), tails));
            }
        }
        Tail system = tails.get(function.structure().root());
        return Double.isFinite(system.logWorking) && Double.isFinite(system.hazard)
                ? OptionalDouble.of(system.hazard)
                : OptionalDouble.empty();
    }

    private static Tail expand(ModuleDiagram module, Map<Node, Tail> tails) {
        Tail failed = new Tail(Double.NEGATIVE_INFINITY, 0);
        List<Tail> known = new ArrayList<>(List.of(new Tail(0, 0), failed));
        for (DecisionDiagram.Decision decision : module.diagram().decisions()) {
            Tail variable = tails.get(module.variables().get(decision.variable()));
            Tail up = known.get(decision.ifWorking());
            Tail down = known.get(decision.ifFailed());
            double logUp = variable.logWorking + up.logWorking;
            double logDown = Math.log(-Math.expm1(variable.logWorking)) + down.logWorking;
            double most = Math.max(logUp, logDown);
            double log = most + Math.log(Math.exp(logUp - most) + Math.exp(logDown - most));
            double throughUp = Math.exp(logUp - log) > 0
                    ? Math.exp(logUp - log)
                            * (up.hazard - variable.hazard * Math.expm1(down.logWorking - up.logWorking))
                    : 0;
            known.add(
                    Double.isInfinite(most)
                            ? failed
                            : new Tail(log, throughUp + Math.exp(logDown - log) * down.hazard));
        }
        return known.size() > 2
                ? known.get(known.size() - 1)
                : module.diagram().evaluate(new Chance[0]).failed() == 1 ? failed : known.get(0);
    }
}
