package dev.holdfast.analytic.internal.markov;

import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.math.markov.Chain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A state graph, ready to solve: the start is state 0, and every state can be reached from it.
 *
 * @param state the id and the name of each; a made one has no id
 */
record Graph(Chain chain, BitSet down, IntFunction<StateGraph.State> state) {

    static Graph of(StateGraph drawn) {
        Chain.Builder all = new Chain.Builder();
        drawn.transitions().forEach(transition -> all.add(transition.from(), transition.to(), transition.rate()));
        Chain chain = all.build(drawn.states().size());
        int[] order = chain.reachable(drawn.initial(), any -> true);
        BitSet down = new BitSet();
        IntStream.range(0, order.length)
                .forEach(i -> down.set(i, drawn.states().get(order[i]).down()));
        return new Graph(
                chain.among(order, none -> 0).build(order.length),
                down,
                i -> drawn.states().get(order[i]));
    }

    int size() {
        return chain.size();
    }

    /** A weight for each state. */
    double[] gauge(IntToDoubleFunction weight) {
        return IntStream.range(0, size()).mapToDouble(weight).toArray();
    }

    /** The rate at which the system fails from that state. */
    double failureRate(int from) {
        return down.get(from) ? 0 : chain.rateInto(from, down::get);
    }

    /** The states before the first failure, and then one for that failure, which is never left. The start must be up. */
    Chain untilFailure() {
        int[] up = chain.reachable(0, each -> !down.get(each));
        return chain.among(up, any -> up.length).build(up.length + 1);
    }

    StateGraph toDrawing(String name) {
        List<StateGraph.Transition> transitions = new ArrayList<>();
        for (int from = 0; from < size(); from++) {
            for (int i = chain.start(from); i < chain.start(from + 1); i++) {
                transitions.add(new StateGraph.Transition(from, chain.target(i), chain.rate(i)));
            }
        }
        return new StateGraph(
                "", name, IntStream.range(0, size()).mapToObj(state).toList(), transitions, 0);
    }
}
