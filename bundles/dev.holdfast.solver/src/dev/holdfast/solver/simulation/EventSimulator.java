package dev.holdfast.solver.simulation;

import dev.holdfast.analysis.behaviour.Cause;
import dev.holdfast.analysis.behaviour.Detection;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.dynamics.Driver;
import dev.holdfast.analysis.dynamics.Dynamics;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.Cancellation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays one history after another, on one thread. The dynamics say what happens; this keeps the clocks and draws the times. */
final class EventSimulator implements Driver {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int EVENTS_PER_CHECK = 1 << 16;

    private final SimulationModel model;
    /** For each event that is a planned outage, its tests. */
    private final Component.@Nullable TestSchedule[] outages;

    private final SampleBuffer[] lives;
    private final @Nullable SampleBuffer[] repairs;
    private final int[] rows;
    private final RandomStream draws;
    private final EventQueue queue;
    private final Dynamics dynamics;
    private final @Nullable OrderStatistics shortcut;
    private final Cancellation cancellation;
    private final double trend;
    private final boolean stoppable;
    /** No planned outage, standby group or trend: the usual case, which skips their tests. */
    private final boolean plain;
    /** The life that each event has left while it does not age. */
    private final double[] left;

    private final double[] worked;
    /** Repairs of this instant that are drawn only once it is known that the life goes on. */
    private final int[] deferred;

    private int deferredCount;
    private double now;
    private int culprit;
    private long events;
    private long mostEvents;
    private boolean endsAtFailure;
    private HistorySummary tally;
    private @Nullable EventLog journal;

    /** A history has more events than were allowed. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    EventSimulator(SimulationModel model, long seed, HistorySummary tally, Cancellation cancellation) {
        this.model = model;
        this.tally = tally;
        this.cancellation = cancellation;
        int count = model.parts();
        outages = new Component.TestSchedule[count];
        rows = IntStream.range(0, count).map(model::rowAt).toArray();
        trend = model.isTended() ? model.trend().orElse(0) : 0;
        stoppable = model.graph().standbyGroups().length > 0;
        left = new double[count];
        worked = new double[count];
        deferred = new int[count];
        draws = new RandomStream(seed);
        // All the buffers together stay within the processor's cache.
        int batch = Math.max(
                1,
                Math.min(
                        RandomStream.LARGEST_BATCH,
                        1024 / Math.max(1, model.rows().size())));
        lives = new SampleBuffer[count];
        repairs = new SampleBuffer[count];
        Map<Integer, Integer> firstOfRow = new HashMap<>();
        for (int event = 0; event < count; event++) {
            Cause cause = model.event(event).cause();
            Integer like = firstOfRow.putIfAbsent(rows[event], event);
            outages[event] = cause.match(
                            mode -> Optional.<Component.TestSchedule>empty(), outage -> Optional.of(outage.schedule()))
                    .orElse(null);
            lives[event] = like != null ? lives[like] : new SampleBuffer(cause.life(), draws, batch);
            repairs[event] = like != null
                    ? repairs[like]
                    : cause.repair()
                            .map(law -> new SampleBuffer(law, draws, batch))
                            .orElse(null);
        }
        plain = !stoppable && trend == 0 && Stream.of(outages).allMatch(Objects::isNull);
        queue = new EventQueue(count);
        dynamics = new Dynamics(model.graph(), this);
        shortcut = OrderStatistics.of(model).orElse(null);
    }

    /** Begins the chunk that starts with that history: where it is counted, and how many events it may have in all. */
    void prepare(long first, HistorySummary counted, boolean lifeOnly, long allowedEvents) {
        draws.start(first);
        tally = counted;
        journal = null;
        endsAtFailure = lifeOnly;
        mostEvents = allowedEvents;
        events = 0;
    }

    /** Ends the chunk. */
    void finish() {
        for (int event = 0; event < rows.length; event++) {
            lives[event].handIn(tally, rows[event], false);
            SampleBuffer repair = repairs[event];
            if (repair != null) {
                repair.handIn(tally, rows[event], true);
            }
        }
        tally.add(HistorySummary.Count.EVENTS, events);
    }

    /** How many the chunk has had. */
    long events() {
        return events;
    }

    void logTo(@Nullable EventLog logged) {
        journal = logged;
    }

    /** The row of the event that last brought the system down; negative if none did. */
    int culprit() {
        return culprit < 0 ? -1 : rows[culprit];
    }

    /** Plays the next history to the first system failure, and returns its time; infinity if there is none. */
    double live() {
        if (shortcut == null || journal != null) {
            start();
            return runUntil(true, Double.MAX_VALUE);
        }
        long end = shortcut.next(lives);
        culprit = shortcut.part(end);
        return shortcut.time(end);
    }

    void start() {
        now = 0;
        culprit = -1;
        deferredCount = 0;
        if (trend > 0) {
            Arrays.fill(worked, 0);
        }
        dynamics.reset();
        for (int event = 0; event < rows.length; event++) {
            Component.TestSchedule tests = plain ? null : outages[event];
            queue.put(event, tests != null ? TestCalendar.nextStart(tests, 0) : newLife(event));
        }
        queue.order();
    }

    /** The time until a new event fails; infinite while it does not age. */
    private double newLife(int event) {
        double life = lives[event].next();
        if (plain) {
            return life;
        }
        if (trend > 0) {
            life = shortened(event, life);
        }
        if (stoppable && !dynamics.ages(event)) {
            left[event] = life;
            return NEVER;
        }
        return life;
    }

    private double shortened(int event, double drawn) {
        double mean = model.event(event).cause().life().mean();
        double life = worked[event] > mean
                ? drawn * (0.05 + 0.95 * Math.exp(-(worked[event] - mean) / trend * (0.05 + 1 / Math.log(mean))))
                : drawn;
        worked[event] += life;
        return life;
    }

    /**
     * Runs until the system is down, or up, and returns when that is; infinity if it is not by the limit. All events of
     * one instant happen before the system is judged.
     */
    double runUntil(boolean down, double limit) {
        while (true) {
            int event = queue.first();
            double due = queue.due(event);
            if (due > now) {
                if (stoppable && dynamics.settle()) {
                    continue;
                }
                if (dynamics.isDown() == down) {
                    return now;
                }
                if (deferredCount > 0) {
                    beginRepair(deferred[--deferredCount]);
                    continue;
                }
                if (due > limit) {
                    return NEVER;
                }
                now = due;
            }
            if ((++events & EVENTS_PER_CHECK - 1) == 0) {
                check();
            }
            int phase = dynamics.phase(event);
            if (phase == Dynamics.IN_REPAIR) {
                dynamics.endRepair(event);
            } else if (phase == Dynamics.UP && (plain || outages[event] == null)) {
                blame(event);
                log(event, EventLog.Change.FAILED);
                dynamics.fail(event);
            } else {
                test(event, phase);
            }
        }
    }

    private void check() {
        cancellation.check();
        if (events > mostEvents) {
            throw new TooLong();
        }
    }

    private void blame(int event) {
        if (!dynamics.isDown()) {
            culprit = event;
        }
    }

    private void log(int event, EventLog.Change change) {
        if (journal != null) {
            journal.add(now, model.event(event), change);
        }
    }

    /** A test finds a hidden failure, or takes its component out of service, or gives it back. */
    private void test(int event, int phase) {
        Component.TestSchedule tests = outages[event];
        if (tests == null) {
            tally.addDraws(rows[event], true, repairs[event] == null ? 1 : 0, 0, 0);
            dynamics.reveal(event);
            return;
        }
        boolean begins = phase == Dynamics.UP;
        blame(event);
        log(event, begins ? EventLog.Change.TESTED : EventLog.Change.RESTORED);
        dynamics.setOutage(event, begins);
        queue.set(
                event,
                begins
                        ? TestCalendar.nextEnd(tests, Math.nextUp(now))
                        : TestCalendar.nextStart(tests, Math.nextUp(now)));
    }

    @Override
    public int choose(double[] probabilities) {
        double rest = draws.nextDouble();
        int outcome = 0;
        while (outcome < probabilities.length - 1 && rest >= probabilities[outcome]) {
            rest -= probabilities[outcome++];
        }
        return outcome;
    }

    @Override
    public void idles(int event) {
        queue.set(event, NEVER);
    }

    @Override
    public void awaitsTest(int event, Detection.Kind kind) {
        queue.set(event, Math.max(Math.nextUp(now), kind.foundAt(now)));
    }

    /** The failure that ends a life begins no repair. */
    @Override
    public void repairBegins(int event) {
        if (endsAtFailure && (stoppable || dynamics.isDown())) {
            deferred[deferredCount++] = event;
            queue.set(event, NEVER);
        } else {
            beginRepair(event);
        }
    }

    private void beginRepair(int event) {
        double time = Objects.requireNonNull(repairs[event]).next();
        log(event, EventLog.Change.REPAIR_BEGUN);
        queue.set(event, now + time);
    }

    @Override
    public void renewed(int event) {
        queue.set(event, now + newLife(event));
        log(event, EventLog.Change.RESTORED);
    }

    @Override
    public void ageingChanges(int event, boolean ages) {
        if (dynamics.phase(event) != Dynamics.UP || outages[event] != null) {
            return;
        }
        if (!ages) {
            left[event] = Math.max(0, queue.due(event) - now);
        }
        queue.set(event, ages ? now + left[event] : NEVER);
    }
}
