package dev.holdfast.analysis.dynamics;

import dev.holdfast.analysis.behaviour.Detection;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.system.Component;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The state of a system, and what each failure, test and repair does to it. It knows nothing of time. Apply all that happens in one
 * instant, then {@link #settle}, and only then ask whether the system is down. It serves one thread.
 */
public final class Dynamics {
    /** The phase of an event that is up. */
    public static final int UP = 0;

    /** Up for good: a fixed probability that has not come about. */
    public static final int SPARED = 1;

    /** Down for good. */
    public static final int LOST = 2;

    /** With a crew at work on it. */
    public static final int IN_REPAIR = 3;

    /** Out of service for a test. */
    public static final int IN_TEST = 4;

    /** Failed and not yet found. The index of the kind of failure is added to it. */
    public static final int HIDDEN = 5;

    /** Waiting for a crew. In a saved state its position in the queue is added to it. */
    public static final int WAITING = 0x4000;

    private final FailureMode[] modes;
    /** The phase that follows a failure: lost, in repair or hidden. */
    private final int[] afterFailure;

    private final double[][] kindShares;
    private final Driver driver;
    private final NodeStates nodes;
    private final Activation activation;
    private final StandbyState[] groups;
    private final int[] groupPlaces;
    private final int crews;
    private final int[] phases;
    private final int[] queue;
    private int queueStart;
    /** In repair or waiting. */
    private int broken;

    /** It must be {@linkplain #reset reset} or {@linkplain #load loaded} before use. */
    public Dynamics(SystemGraph graph, Driver driver) {
        this.driver = driver;
        modes = graph.events().stream()
                .map(event -> event.cause().match(mode -> mode, outage -> FailureMode.NEVER))
                .toArray(FailureMode[]::new);
        afterFailure = Stream.of(modes)
                .mapToInt(mode -> !mode.recovers() ? LOST : mode.detection().isEvident() ? IN_REPAIR : HIDDEN)
                .toArray();
        kindShares = Stream.of(modes)
                .map(mode -> mode.detection().kinds().stream()
                        .mapToDouble(Detection.Kind::share)
                        .toArray())
                .toArray(double[][]::new);
        crews = graph.behaviour().upkeep().crews();
        phases = new int[modes.length];
        queue = new int[modes.length];
        nodes = new NodeStates(graph);
        activation = new Activation(graph, driver);
        groupPlaces = graph.standbyGroups();
        groups = IntStream.of(groupPlaces)
                .mapToObj(place -> new StandbyState(graph, place, nodes, activation, driver))
                .toArray(StandbyState[]::new);
    }

    /** Everything is new. The driver is not told: it starts its clocks by asking what {@link #ages}. */
    public void reset() {
        for (int event = 0; event < phases.length; event++) {
            phases[event] = UP;
        }
        broken = 0;
        nodes.reset();
        if (groups.length > 0) {
            for (StandbyState group : groups) {
                group.reset();
            }
            activation.evaluate();
        }
    }

    /** The event's phase. */
    public int phase(int event) {
        return phases[event];
    }

    /** Whether the event is in use, so that its age grows while it is up. */
    public boolean ages(int event) {
        return groups.length == 0 || activation.isActive(event);
    }

    /** Whether the system is down. */
    public boolean isDown() {
        return nodes.isSystemDown();
    }

    /** An event that is up fails. */
    public void fail(int event) {
        nodes.set(event, true);
        int next = afterFailure[event];
        if (next == IN_REPAIR) {
            callCrew(event);
        } else if (next == HIDDEN) {
            hide(event);
        } else {
            lose(event);
        }
    }

    private void lose(int event) {
        phases[event] = LOST;
        driver.idles(event);
    }

    private void hide(int event) {
        int index = kindShares[event].length == 1 ? 0 : driver.choose(kindShares[event]);
        Detection.Kind kind = modes[event].detection().kinds().get(index);
        if (kind.foundBy().isEmpty()) {
            lose(event);
        } else {
            phases[event] = HIDDEN + index;
            driver.awaitsTest(event, kind);
        }
    }

    /** An event that is up will never fail. */
    public void spare(int event) {
        phases[event] = SPARED;
    }

    /** Whether the event has a hidden failure that one of those tests finds. */
    public boolean isFoundBy(int event, Set<Component.TestSchedule> tests) {
        return phases[event] >= HIDDEN
                && phases[event] < WAITING
                && !Collections.disjoint(
                        modes[event]
                                .detection()
                                .kinds()
                                .get(phases[event] - HIDDEN)
                                .foundBy(),
                        tests);
    }

    /** A test finds the event's hidden failure. */
    public void reveal(int event) {
        if (modes[event].restoration().repair().isEmpty()) {
            renew(event);
        } else {
            callCrew(event);
        }
    }

    private void callCrew(int event) {
        if (broken++ < crews) {
            phases[event] = IN_REPAIR;
            driver.repairBegins(event);
        } else {
            phases[event] = WAITING;
            queue[(queueStart + broken - crews - 1) % queue.length] = event;
            driver.idles(event);
        }
    }

    /** The event's repair ends, and its crew turns to the failure that has waited longest. */
    public void endRepair(int event) {
        renew(event);
        if (--broken >= crews) {
            int next = queue[queueStart];
            queueStart = (queueStart + 1) % queue.length;
            phases[next] = IN_REPAIR;
            driver.repairBegins(next);
        }
    }

    private void renew(int event) {
        phases[event] = UP;
        driver.renewed(event);
        nodes.set(event, false);
    }

    /** A planned outage begins or ends. */
    public void setOutage(int event, boolean out) {
        if (phases[event] == IN_TEST != out) {
            phases[event] = out ? IN_TEST : UP;
            nodes.set(event, out);
        }
    }

    /** Lets each standby group react to the instant, inner ones first. Returns whether any had to, since more may then be due at once. */
    public boolean settle() {
        BitSet disturbed = nodes.disturbed();
        boolean any = !disturbed.isEmpty();
        for (int place = disturbed.nextSetBit(0); place >= 0; place = disturbed.nextSetBit(place)) {
            disturbed.clear(place);
            StandbyState group = groups[Arrays.binarySearch(groupPlaces, place)];
            group.react();
            if (group.isDown() != nodes.isDown(place)) {
                nodes.set(place, group.isDown());
            }
        }
        return any;
    }

    /** The length of a saved state: a phase for each event, and then for each member of each standby group 1 if it runs. */
    public int stateLength() {
        return phases.length + Stream.of(groups).mapToInt(StandbyState::members).sum();
    }

    /** Writes the state, which must be settled. */
    public void save(char[] state) {
        int slot = 0;
        for (; slot < phases.length; slot++) {
            state[slot] = (char) phases[slot];
        }
        for (int position = 0; position < broken - (long) crews; position++) {
            state[queue[(queueStart + position) % queue.length]] += (char) position;
        }
        for (StandbyState group : groups) {
            for (int member = 0; member < group.members(); member++) {
                state[slot++] = (char) (group.runs(member) ? 1 : 0);
            }
        }
    }

    /** Takes up a saved state. The driver is not told. */
    public void load(String state) {
        broken = 0;
        queueStart = 0;
        int slot = 0;
        for (; slot < phases.length; slot++) {
            int phase = state.charAt(slot);
            phases[slot] = Math.min(phase, WAITING);
            broken += phase == IN_REPAIR || phase >= WAITING ? 1 : 0;
            if (phase >= WAITING) {
                queue[phase - WAITING] = slot;
            }
            nodes.put(slot, phase > SPARED);
        }
        for (StandbyState group : groups) {
            for (int member = 0; member < group.members(); member++) {
                group.putRunning(member, state.charAt(slot++) == 1);
            }
            nodes.put(group.place(), group.isDown());
        }
        nodes.evaluate();
        if (groups.length > 0) {
            for (StandbyState group : groups) {
                group.observe();
            }
            activation.evaluate();
        }
    }
}
