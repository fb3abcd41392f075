package dev.holdfast.tests.meaning;

import dev.holdfast.tests.meaning.Design.ProofTest;
import dev.holdfast.tests.meaning.Plant.Event;
import dev.holdfast.tests.meaning.Plant.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;

/** One history of a plant, by the rules of docs/meaning.md. At each instant it works everything out afresh. */
final class History {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Plant plant;
    private final SplittableRandom random;
    private final List<Clock> clocks = new ArrayList<>();
    private final Deque<Clock> queue = new ArrayDeque<>();
    private int idleCrews;
    private double now;
    private boolean tied;

    // By item.
    private final double[] testStart;
    private final boolean[] inTest;
    private final boolean[] itemDown;
    private final boolean[] itemAges;

    // By unit.
    private final boolean[] up;
    private final boolean[] wasUp;
    private final boolean[] holdsPlace;
    private final boolean[] runs;
    private final boolean[] waits;
    private final boolean[] failedWaiting;

    private enum State {
        SOUND,
        UNNOTICED,
        QUEUED,
        IN_REPAIR,
        LOST
    }

    /** The state of one event. */
    private static final class Clock {
        private final Event event;
        private State state = State.SOUND;
        private boolean ticks;
        /** What remains of its life, or of its repair. */
        private double left;
        /** A test finds the failure if its coverage is above this. */
        private double depth;

        Clock(Event event) {
            this.event = event;
        }
    }

    History(Plant plant, int crews, SplittableRandom random) {
        this.plant = plant;
        this.random = random;
        idleCrews = crews;
        testStart = new double[plant.items()];
        inTest = new boolean[plant.items()];
        itemDown = new boolean[plant.items()];
        itemAges = new boolean[plant.items()];
        Arrays.setAll(
                testStart,
                item -> plant.part(item).test().map(ProofTest::offset).orElse(NEVER));
        int units = plant.units().size();
        up = new boolean[units];
        wasUp = new boolean[units];
        holdsPlace = new boolean[units];
        runs = new boolean[units];
        waits = new boolean[units];
        failedWaiting = new boolean[units];
        Arrays.fill(wasUp, true);
        for (Unit unit : plant.units()) {
            for (int i = 0; unit.block() instanceof Block.Standby group && i < group.k(); i++) {
                holdsPlace[unit.inputs()[i]] = true;
            }
        }
        for (Event event : plant.events()) {
            Clock clock = new Clock(event);
            renew(clock);
            clocks.add(clock);
        }
        markRunning();
        advanceTo(0);
    }

    boolean isUp() {
        return up[up.length - 1];
    }

    /** Whether failures with unlike repairs came to light at one instant and had to queue. The rules leave that order open. */
    boolean wasTied() {
        return tied;
    }

    /** The next instant at which anything happens. */
    double next() {
        double next = NEVER;
        for (Clock clock : clocks) {
            next = Math.min(next, due(clock));
        }
        for (int item = 0; item < testStart.length; item++) {
            next = Math.min(next, inTest[item] ? testEnd(item) : testStart[item]);
        }
        return next;
    }

    /** Whether nothing will ever fail or be mended again, and no test takes time. */
    boolean isAtRest() {
        for (Clock clock : clocks) {
            for (int item : clock.event.items()) {
                if (due(clock) < NEVER
                        || finds(item, clock)
                        || plant.part(item)
                                .test()
                                .filter(test -> test.duration() > 0)
                                .isPresent()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Goes on to that instant, which is no later than the next, and lets all that is due happen. */
    void advanceTo(double time) {
        int queued = queue.size();
        for (Clock clock : clocks) {
            if (due(clock) <= time) {
                end(clock);
            } else if (due(clock) < NEVER) {
                clock.left -= time - now;
            }
        }
        now = time;
        for (int item = 0; item < testStart.length; item++) {
            test(item);
        }
        tied |= queue.size() > Math.max(idleCrews, queued + 1)
                && queue.stream()
                                .skip(queued)
                                .map(clock -> clock.event.items()[0])
                                .map(plant::part)
                                .distinct()
                                .count()
                        > 1;
        while (idleCrews > 0 && !queue.isEmpty()) {
            Clock clock = queue.remove();
            idleCrews--;
            clock.state = State.IN_REPAIR;
            clock.left = clock.event.repair().orElseThrow().ageAt(random.nextExponential());
        }
        do {
            judge();
            markRunning();
        } while (failToStart());
    }

    private double due(Clock clock) {
        return clock.state == State.IN_REPAIR || clock.state == State.SOUND && clock.ticks ? now + clock.left : NEVER;
    }

    /** The end of a repair or of a life. */
    private void end(Clock clock) {
        if (clock.state == State.IN_REPAIR) {
            idleCrews++;
            renew(clock);
        } else if (clock.event.repair().isEmpty()) {
            clock.state = State.LOST;
        } else if (clock.event.evident()) {
            comeToLight(clock);
        } else {
            clock.state = State.UNNOTICED;
            clock.depth = clock.event.depth().orElseGet(random::nextDouble);
        }
    }

    private void renew(Clock clock) {
        Event event = clock.event;
        clock.state = State.SOUND;
        if (event.splitsProbability()) {
            double quantile = random.nextDouble() / event.share();
            clock.left = quantile < 1 ? event.life().ageAt(-Math.log1p(-quantile)) : NEVER;
        } else {
            clock.left = event.life().ageAt(random.nextExponential() / event.share());
        }
    }

    private void comeToLight(Clock clock) {
        if (clock.event.repair().orElseThrow().size() == 0) {
            renew(clock);
        } else {
            clock.state = State.QUEUED;
            queue.add(clock);
        }
    }

    private double testEnd(int item) {
        return testStart[item] + plant.part(item).test().orElseThrow().duration();
    }

    private void test(int item) {
        inTest[item] = testStart[item] <= now;
        if (inTest[item] && testEnd(item) <= now) {
            inTest[item] = false;
            testStart[item] += plant.part(item).test().orElseThrow().interval();
            for (Clock clock : clocks) {
                if (finds(item, clock)) {
                    comeToLight(clock);
                }
            }
        }
    }

    private boolean finds(int item, Clock clock) {
        return clock.state == State.UNNOTICED
                && Arrays.stream(clock.event.items()).anyMatch(each -> each == item)
                && clock.depth
                        < plant.part(item).test().map(ProofTest::coverage).orElse(0.0);
    }

    /** Fails what has just begun to run and has no life at all, and tells whether there was any. */
    private boolean failToStart() {
        boolean any = false;
        for (Clock clock : clocks) {
            if (clock.state == State.SOUND && clock.ticks && clock.event.life().isProbability() && clock.left == 0) {
                end(clock);
                any = true;
            }
        }
        return any;
    }

    /** Finds which units are up, from the items to the system. */
    private void judge() {
        System.arraycopy(inTest, 0, itemDown, 0, inTest.length);
        Arrays.fill(failedWaiting, false);
        for (Clock clock : clocks) {
            if (clock.state != State.SOUND && clock.event.spare() >= 0) {
                failedWaiting[clock.event.spare()] = true;
            } else if (clock.state != State.SOUND) {
                for (int item : clock.event.items()) {
                    itemDown[item] = true;
                }
            }
        }
        for (int i = 0; i < up.length; i++) {
            up[i] = works(plant.units().get(i)) && !failedWaiting[i];
        }
        System.arraycopy(up, 0, wasUp, 0, up.length);
    }

    private boolean works(Unit unit) {
        int[] in = unit.inputs();
        if (unit.block() instanceof Block.Vote vote) {
            return count(up, in) >= (vote.reconfiguration() ? 1 : vote.k());
        }
        if (unit.block() instanceof Block.Standby group) {
            switchOver(group, in);
            return count(holdsPlace, in) == group.k();
        }
        if (unit.block() instanceof Block.Bridge bridge) {
            return up[in[0]] && (up[in[2]] || up[in[4]] && up[in[3]])
                    || up[in[1]] && (up[in[3]] || bridge.twoWay() && up[in[4]] && up[in[2]]);
        }
        if (unit.block() instanceof Block.Parity parity) {
            return (in.length - count(up, in)) % 2 == (parity.negated() ? 1 : 0);
        }
        return !itemDown[unit.item()];
    }

    private void switchOver(Block.Standby group, int[] members) {
        int lost = 0;
        for (int member : members) {
            if (holdsPlace[member] && !up[member]) {
                holdsPlace[member] = false;
                lost++;
            }
        }
        for (; lost > 0; lost--) {
            for (int member : members) {
                if (up[member] && !holdsPlace[member]) {
                    holdsPlace[member] = random.nextDouble() < group.switchReliability();
                    break;
                }
            }
        }
        for (int member : members) {
            if (!up[member] || wasUp[member] || holdsPlace[member]) {
                continue;
            }
            int last = member;
            for (int other : members) {
                last = holdsPlace[other] ? other : last;
            }
            if (count(holdsPlace, members) < group.k()) {
                holdsPlace[member] = true;
            } else if (group.switchBack() && last > member) {
                holdsPlace[last] = false;
                holdsPlace[member] = true;
            }
        }
    }

    /** Finds which clocks tick, from the system to the items. */
    private void markRunning() {
        Arrays.fill(itemAges, false);
        runs[runs.length - 1] = true;
        for (int i = runs.length - 1; i >= 0; i--) {
            Unit unit = plant.units().get(i);
            for (int input : unit.inputs()) {
                runs[input] = runs[i] && (holdsPlace[input] || !(unit.block() instanceof Block.Standby));
                waits[input] = runs[i] && !runs[input] && up[input];
            }
            if (unit.item() >= 0 && runs[i]) {
                itemAges[unit.item()] = true;
            }
        }

        for (Clock clock : clocks) {
            clock.ticks =
                    clock.event.spare() >= 0 ? waits[clock.event.spare()] : count(itemAges, clock.event.items()) > 0;
        }
    }

    private static int count(boolean[] flags, int[] indexes) {
        int count = 0;
        for (int index : indexes) {
            count += flags[index] ? 1 : 0;
        }
        return count;
    }
}
