package dev.holdfast.solver.states;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Event;
import dev.holdfast.analysis.behaviour.PlannedOutage;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.dynamics.Dynamics;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.markov.Chain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the states of a behaviour whose lives and repairs are exponential, by trying each step of its dynamics in each state. */
public final class StateSpaceGenerator {
    /** Stands for every down state, where the first failure ends it all. */
    private static final String FAILED = "";
    /** The work allowed for each state that is, in slots of a state that are worked through. */
    private static final long WORK_PER_STATE = 6000;

    private final SystemGraph graph;
    private final Scope scope;
    private final Outcomes outcomes = new Outcomes();
    private final Dynamics dynamics;
    private final Symmetry symmetry;
    private final double[] failureRates;
    private final double[] repairRates;
    /** For each event that has a fixed probability, that and its complement. */
    private final Map<Integer, double[]> probabilities = new LinkedHashMap<>();

    private final List<String> states = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final BitSet down = new BitSet();
    private final char[] saved;
    private long work;

    /**
     * How far to go.
     *
     * @param untilFailure whether all down states are one, which is never left
     * @param horizon the time up to which the calendar is followed
     */
    public record Scope(boolean untilFailure, double horizon, int mostStates) {}

    /** Throws {@link InputException} that names an event which is not exponential. */
    public StateSpaceGenerator(SystemGraph graph, Scope scope) {
        this.graph = graph;
        this.scope = scope;
        failureRates = new double[graph.events().size()];
        repairRates = new double[failureRates.length];
        for (int index = 0; index < failureRates.length; index++) {
            Event event = graph.events().get(index);
            Law repair = event.cause().repair().orElse(new Exponential(0));
            if (event.cause().life() instanceof FixedProbability fixed) {
                probabilities.put(index, new double[] {fixed.probability(), 1 - fixed.probability()});
            } else if (event.cause().life() instanceof Exponential failures && repair instanceof Exponential repairs) {
                failureRates[index] = failures.rate();
                repairRates[index] = repairs.rate();
            } else {
                throw new InputException(
                        event.components().get(0),
                        "its life or its repair is not exponential, so it has no state graph; the analysis \"assess\" takes it");
            }
        }
        dynamics = new Dynamics(graph, outcomes);
        symmetry = new Symmetry(graph);
        saved = new char[dynamics.stateLength()];
    }

    private LimitException tooMany() {
        return new LimitException("the structure has more than " + scope.mostStates
                + " states, or too many parts for them; the simulation takes any size");
    }

    /** Each kind of event that always ages at least doubles the states. */
    private void refuseIfPlainlyTooLarge() {
        dynamics.reset();
        long kinds = IntStream.range(0, failureRates.length)
                .filter(event -> failureRates[event] > 0 && dynamics.ages(event))
                .mapToObj(event -> graph.events().get(event).name())
                .distinct()
                .count();
        if (!scope.untilFailure && Math.pow(2, kinds) > scope.mostStates) {
            throw tooMany();
        }
    }

    /** Throws {@link LimitException} if there are too many states or tests. */
    public StateSpace generate(Cancellation cancellation) {
        refuseIfPlainlyTooLarge();
        NavigableMap<Double, TestCalendar.Change> calendar =
                TestCalendar.changes(graph.behaviour().tests(), scope.horizon);
        Optional<TestCalendar.Change> atStart = Optional.ofNullable(calendar.remove(0.0));
        List<StateSpace.Jump> start = play(() -> {
            dynamics.reset();
            atStart.ifPresent(this::apply);
        });
        Map<TestCalendar.Change, List<List<StateSpace.Jump>>> jumps = new LinkedHashMap<>();
        calendar.values().forEach(change -> jumps.computeIfAbsent(change, key -> new ArrayList<>()));
        Chain.Builder chain = new Chain.Builder();
        for (int number = 0; number < states.size(); number++) {
            cancellation.check();
            String state = states.get(number);
            List<StateSpace.Jump> stay = List.of(new StateSpace.Jump(number, 1));
            jumps.forEach((change, all) -> all.add(
                    state.isEmpty()
                            ? stay
                            : play(() -> {
                                dynamics.load(state);
                                apply(change);
                            })));
            if (!state.isEmpty()) {
                leave(number, chain);
            }
        }
        double[] initial = new double[states.size()];
        start.forEach(jump -> initial[jump.target()] += jump.probability());
        return new StateSpace(
                chain.build(states.size()),
                down,
                initial,
                !graph.behaviour().tests().isEmpty(),
                calendar,
                jumps,
                number -> StateNames.of(graph, states.get(number)));
    }

    private void leave(int number, Chain.Builder chain) {
        String state = states.get(number);
        double[] rates = symmetry.weights(state.toCharArray());
        dynamics.load(state);
        for (int event = 0; event < failureRates.length; event++) {
            int phase = dynamics.phase(event);
            rates[event] *= phase == Dynamics.IN_REPAIR
                    ? repairRates[event]
                    : phase == Dynamics.UP && dynamics.ages(event) ? failureRates[event] : 0;
        }
        Map<Integer, Double> exits = new LinkedHashMap<>();
        for (int index = 0; index < failureRates.length; index++) {
            int event = index;
            if (rates[event] > 0) {
                for (StateSpace.Jump jump : play(() -> step(state, event))) {
                    exits.merge(jump.target(), rates[event] * jump.probability(), Double::sum);
                }
            }
        }
        exits.forEach((target, rate) -> chain.add(number, target, rate));
    }

    private void step(String state, int event) {
        dynamics.load(state);
        if (dynamics.phase(event) == Dynamics.UP) {
            dynamics.fail(event);
        } else {
            dynamics.endRepair(event);
        }
    }

    private void apply(TestCalendar.Change change) {
        for (int event = 0; event < failureRates.length; event++) {
            if (graph.events().get(event).cause() instanceof PlannedOutage outage) {
                if (change.beginning().contains(outage.schedule())
                        || change.ending().contains(outage.schedule())) {
                    dynamics.setOutage(event, change.beginning().contains(outage.schedule()));
                }
            } else if (dynamics.isFoundBy(event, change.ending())) {
                dynamics.reveal(event);
            }
        }
    }

    /** Every state in which the step can end. */
    private List<StateSpace.Jump> play(Runnable step) {
        List<StateSpace.Jump> ends = new ArrayList<>(1);
        do {
            work += graph.size();
            if (work > WORK_PER_STATE * scope.mostStates) {
                throw tooMany();
            }
            step.run();
            do {
                probabilities.forEach(this::tryOut);
            } while (dynamics.settle());
            ends.add(new StateSpace.Jump(numberOfPresentState(), outcomes.probability()));
        } while (outcomes.next());
        return ends;
    }

    /** A fixed probability is decided when its event is first in use. */
    private void tryOut(int event, double[] chances) {
        if (dynamics.phase(event) != Dynamics.UP || !dynamics.ages(event)) {
            return;
        }
        if (outcomes.choose(chances) == 0) {
            dynamics.fail(event);
        } else {
            dynamics.spare(event);
        }
    }

    private int numberOfPresentState() {
        String state = FAILED;
        if (!scope.untilFailure || !dynamics.isDown()) {
            dynamics.save(saved);
            symmetry.canonise(saved);
            // A system of constants alone has no slot, and its state still needs a name.
            state = saved.length == 0 ? " " : new String(saved);
        }
        Integer known = numbers.putIfAbsent(state, states.size());
        if (known != null) {
            return known;
        }
        if (states.size() == scope.mostStates) {
            throw tooMany();
        }
        down.set(states.size(), dynamics.isDown());
        states.add(state);
        return states.size() - 1;
    }
}
