package dev.holdfast.analytic.internal.markov;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.analysis.system.CommonCause;
import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.markov.Chain;
import dev.holdfast.solver.states.StateSpace;
import dev.holdfast.solver.states.StateSpaceGenerator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A state space that starts in state 0 and has no calendar, with what a result calls its states.
 *
 * @param state the id and the name of each; a made one has no id
 */
record Graph(StateSpace space, IntFunction<StateGraph.State> state) {
    private static final int MOST_STATES = 300_000;

    static Graph of(StateGraph drawn) {
        int[] order = StateSpace.reachable(drawn);
        return new Graph(StateSpace.of(drawn), number -> drawn.states().get(order[number]));
    }

    /** That of a structure. A split of the probability has no constant rates, so the hazard is split instead. */
    static Graph of(Structure drawn, Upkeep upkeep, Cancellation cancellation) {
        List<CommonCause> groups = drawn.commonCauses().stream()
                .map(group -> new CommonCause(
                        group.id(),
                        group.name(),
                        group.kind(),
                        group.members(),
                        group.factors(),
                        group.repair(),
                        CommonCause.Split.HAZARD))
                .toList();
        Behaviour behaviour = Behaviour.of(
                new Structure(drawn.id(), drawn.name(), drawn.isFaultTree(), drawn.root(), groups), upkeep);
        StateSpace space = new StateSpaceGenerator(
                        new SystemGraph(behaviour), new StateSpaceGenerator.Scope(false, 0, MOST_STATES))
                .generate(cancellation);
        if (space.initial()[0] < 1) {
            throw new InputException(
                    drawn.id(),
                    "a switch-over at the very start leaves it no single initial state; the analysis \"assess\" takes it");
        }
        return new Graph(
                space,
                number -> new StateGraph.State(
                        "", space.names().apply(number), space.down().get(number)));
    }

    Chain chain() {
        return space.chain();
    }

    BitSet down() {
        return space.down();
    }

    int size() {
        return space.size();
    }

    StateGraph toDrawing(String name) {
        List<StateGraph.Transition> transitions = new ArrayList<>();
        for (int from = 0; from < size(); from++) {
            for (int i = chain().start(from); i < chain().start(from + 1); i++) {
                transitions.add(new StateGraph.Transition(from, chain().target(i), chain().rate(i)));
            }
        }
        return new StateGraph(
                "", name, IntStream.range(0, size()).mapToObj(state).toList(), transitions, 0);
    }
}
