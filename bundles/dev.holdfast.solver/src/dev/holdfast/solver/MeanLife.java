package dev.holdfast.solver;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.dynamics.Dynamics;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.curve.EventCurve;
import dev.holdfast.solver.curve.StateSpaceCurve;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.diagram.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The mean time to the first failure of a system that has no exact solution. */
final class MeanLife {
    /** The ratio of each time to the one before, in the integral of the handbook's estimate. */
    private static final double STRIDE = 1.01;

    private MeanLife() {}

    /** Whether a coherent system stays up on those of its events that may never occur. */
    static boolean mayNeverFail(Behaviour behaviour) {
        if (!behaviour.logic().isCoherent()) {
            return false;
        }
        Map<Node, Node> made = new HashMap<>();
        for (Node node : behaviour.logic().nodes()) {
            List<Node> inputs = node.inputs().stream().map(made::get).toList();
            made.put(
                    node,
                    switch (node.kind()) {
                        case ITEM ->
                            new Node.Constant(
                                    "",
                                    "",
                                    behaviour
                                            .eventOf((Node.Item) node)
                                            .cause()
                                            .match(
                                                    mode -> mode.life().reliability(Roots.FOREVER) == 0,
                                                    outage -> true));
                        case STANDBY -> {
                            Node.Standby.Policy policy = ((Node.Standby) node).policy();
                            yield new Node.Group(
                                    "",
                                    "",
                                    policy.running(),
                                    policy.switchReliability() > 0 ? inputs : inputs.subList(0, policy.running()));
                        }
                        case CONSTANT, GROUP, NOT, XOR, NETWORK -> node.withInputs(inputs);
                    });
        }
        Dynamics last = new Dynamics(
                new SystemGraph(behaviour.below(made.get(behaviour.logic().root()))), chances -> 0);
        last.reset();
        return !last.isDown();
    }

    /** The best value first; none if some history never fails. Where lives are too long to play, there is an estimate or a bound. */
    static List<Solution> simulated(Behaviour behaviour, double end, Effort effort, Cancellation cancellation) {
        Simulator simulator = new Simulator(behaviour, effort, cancellation);
        Optional<Optional<Estimate>> played = Attempt.of(simulator::meanLife);
        if (played.isPresent() && played.get().isEmpty()) {
            return List.of();
        }
        Optional<Solution> handbook = behaviour.logic().isCoherent()
                        && behaviour.isTended()
                        && behaviour.tests().isEmpty()
                ? Attempt.of(() -> vesely(new DiagramSolver(behaviour, end, end, cancellation)))
                        .flatMap(Function.identity())
                : Optional.empty();
        return played.isPresent()
                ? Stream.concat(Stream.of(Solution.of(played.get().orElseThrow())), handbook.stream())
                        .toList()
                : Stream.concat(
                                handbook.stream(),
                                Stream.of(new Solution(
                                        Provenance.bound(Measure.Side.LOW)
                                                .assuming("at 97.5% confidence, from lives that were cut short"),
                                        simulator.leastMeanLife())))
                        .toList();
    }

    /**
     * The customary estimate, after Vesely: the frequency of failures over the availability is taken as the system's hazard, with
     * each repaired event in its steady state. It comes near the truth where repairs are far quicker than failures.
     */
    private static Optional<Solution> vesely(DiagramSolver solver) {
        if (solver.steady().isEmpty()) {
            return Optional.empty();
        }
        StructureFunction function = solver.function();
        Map<Term, Chance> steady = new HashMap<>();
        function.sources()
                .forEach(source -> DiagramSolver.curveOf(source)
                        .filter(curve -> !(curve instanceof StateSpaceCurve))
                        .flatMap(EventCurve::steady)
                        .ifPresent(state -> steady.put(source, state)));
        DoubleFunction<Chance> state = time -> function.evaluate(
                source -> steady.containsKey(source) ? steady.get(source) : function.chanceOf(source, time));
        double time = 1e-6;
        double alive = state.apply(time).working();
        double mean = 0;
        for (; alive > 1e-12 && time < Roots.FOREVER; time *= STRIDE) {
            double step = time * (STRIDE - 1);
            Chance middle = state.apply(time + step / 2);
            double hazard = middle.working() > 0 ? middle.flow() / middle.working() : Double.POSITIVE_INFINITY;
            mean += alive * (hazard > 0 ? -Math.expm1(-hazard * step) / hazard : step);
            alive *= Math.exp(-hazard * step);
        }
        return time < Roots.FOREVER
                ? Optional.of(new Solution(
                        Provenance.HANDBOOK.from("Handbook (Vesely)").assuming("repairs are far quicker than failures"),
                        mean))
                : Optional.empty();
    }
}
