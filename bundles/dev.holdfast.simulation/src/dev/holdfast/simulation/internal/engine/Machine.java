package dev.holdfast.simulation.internal.engine;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays one history after another, on one thread. */
final class Machine {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int UP = 0;
    /** Its next event, if it has one, is that its failure comes to light. */
    private static final int FAILED = 1;
    /** Its next event, once it has a crew, is the end of its repair or its test. */
    private static final int MENDING = 2;

    private static final int EVENTS_PER_CHECK = 1 << 16;

    private final Part[] parts;
    private final Part.Kind[] kinds;
    private final Stock[] lives;
    private final @Nullable Stock[] repairs;
    private final int[] rows;
    private final Draws draws;
    private final Agenda agenda;
    private final Logic logic;
    private final @Nullable Shortcut shortcut;
    private final Cancellation cancellation;
    private final int crews;
    private final double trend;
    private final boolean stoppable;
    private final int[] states;
    /** How many standby groups stop each part's clock, and the life that it has left while they do. */
    private final int[] holds;

    private final double[] left;
    private final double[] worked;
    private final int[] queue;
    private int queueStart;
    private int broken;
    private double now;
    private int culprit;
    private long events;
    private long mostEvents;
    private boolean endsAtFailure;
    private Tally tally;
    private @Nullable Journal journal;

    /** A history has more events than were allowed. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    Machine(Blueprint blueprint, long seed, Tally tally, Cancellation cancellation) {
        this.tally = tally;
        this.cancellation = cancellation;
        parts = IntStream.range(0, blueprint.parts()).mapToObj(blueprint::part).toArray(Part[]::new);
        kinds = Stream.of(parts).map(Part::kind).toArray(Part.Kind[]::new);
        rows = IntStream.range(0, parts.length).map(blueprint::rowAt).toArray();
        crews = blueprint.rules().crews();
        trend = blueprint.isTended() ? blueprint.rules().trend().orElse(0) : 0;
        stoppable = blueprint.nodes().stream().anyMatch(Node.Standby.class::isInstance);
        states = new int[parts.length];
        holds = new int[parts.length];
        left = new double[parts.length];
        worked = new double[parts.length];
        queue = new int[parts.length];
        draws = new Draws(seed);
        // All the stocks together stay within the processor's cache.
        int batch = Math.max(
                1,
                Math.min(
                        Draws.LARGEST_BATCH, 1024 / Math.max(1, blueprint.rows().size())));
        lives = new Stock[parts.length];
        repairs = new Stock[parts.length];
        Map<Integer, Integer> firstOfRow = new HashMap<>();
        for (int part = 0; part < parts.length; part++) {
            Integer like = firstOfRow.putIfAbsent(rows[part], part);
            lives[part] = like != null ? lives[like] : new Stock(parts[part].life(), draws, batch);
            repairs[part] = like != null
                    ? repairs[like]
                    : parts[part]
                            .repair()
                            .map(law -> new Stock(law, draws, batch))
                            .orElse(null);
        }
        agenda = new Agenda(parts.length);
        logic = new Logic(blueprint, this, draws);
        shortcut = Shortcut.of(blueprint).orElse(null);
    }

    /** Begins the chunk that starts with that history: where it is counted, and how many events it may have in all. */
    void prepare(long first, Tally counted, boolean lifeOnly, long allowedEvents) {
        draws.start(first);
        tally = counted;
        journal = null;
        endsAtFailure = lifeOnly;
        mostEvents = allowedEvents;
        events = 0;
    }

    /** Ends the chunk. */
    void finish() {
        for (int part = 0; part < parts.length; part++) {
            lives[part].handIn(tally, rows[part], false);
            Stock repair = repairs[part];
            if (repair != null) {
                repair.handIn(tally, rows[part], true);
            }
        }
        tally.add(Tally.Count.EVENTS, events);
    }

    void logTo(@Nullable Journal logged) {
        journal = logged;
    }

    /** The row of the part whose failure last brought the system down; negative if none did. */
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
        broken = 0;
        culprit = -1;
        if (stoppable || trend > 0) {
            Arrays.fill(holds, 0);
            Arrays.fill(worked, 0);
        }
        for (int part = 0; part < parts.length; part++) {
            states[part] = UP;
            agenda.put(
                    part,
                    kinds[part] == Part.Kind.TEST ? parts[part].tests().get(0).offset() : drawLife(part));
        }
        agenda.order();
        logic.reset();
    }

    private double drawLife(int part) {
        double life = lives[part].next();
        if (trend > 0) {
            double mean = parts[part].life().mean();
            if (worked[part] > mean) {
                life *= 0.05 + 0.95 * Math.exp(-(worked[part] - mean) / trend * (0.05 + 1 / Math.log(mean)));
            }
            worked[part] += life;
        }

        return life;
    }

    /**
     * Runs until the system is down, or up, and returns when that is; infinity if it is not by the limit. All events of
     * one instant happen before the system is judged.
     */
    double runUntil(boolean down, double limit) {
        while (true) {
            int part = agenda.first();
            double due = agenda.due(part);
            if (due > now) {
                if (logic.isDown() == down) {
                    return now;
                }
                if (due > limit) {
                    return NEVER;
                }
                now = due;
            }
            if ((++events & EVENTS_PER_CHECK - 1) == 0) {
                check();
            }
            if (states[part] == UP) {
                fail(part);
            } else if (states[part] == FAILED) {
                notice(part);
            } else {
                mend(part);
            }
        }
    }

    private void check() {
        cancellation.check();
        if (events > mostEvents) {
            throw new TooLong();
        }
    }

    private void log(int part, Journal.Change change) {
        if (journal != null) {
            journal.add(now, parts[part], change);
        }
    }

    private void fail(int part) {
        Part.Kind kind = kinds[part];
        if (!logic.isDown()) {
            culprit = part;
        }
        states[part] = FAILED;
        log(part, kind == Part.Kind.TEST ? Journal.Change.TESTED : Journal.Change.FAILED);
        logic.set(part, true);

        if (kind == Part.Kind.LOST) {
            agenda.set(part, NEVER);
        } else if (kind != Part.Kind.EVIDENT) {
            awaitTest(part);
        } else if (endsAtFailure && logic.isDown()) {
            // The failure that ends a life begins no repair, unless the system is up again in the same instant.
            agenda.set(part, Math.nextUp(now));
        } else {
            notice(part);
        }
    }

    private void awaitTest(int part) {
        Part tested = parts[part];
        if (tested.kind() == Part.Kind.TEST) {
            states[part] = MENDING;
            agenda.set(part, tested.nextTestEnd(now + tested.tests().get(0).duration() / 2));
        } else {
            agenda.set(
                    part,
                    draws.nextDouble() < tested.coverage()
                            ? Math.max(Math.nextUp(now), tested.nextTestEnd(now))
                            : NEVER);
        }
    }

    private void notice(int part) {
        states[part] = MENDING;
        if (repairs[part] == null) {
            tally.addDraws(rows[part], true, 1, 0, 0);
            renew(part);
        } else if (broken++ < crews) {
            beginRepair(part);
        } else {
            queue[(queueStart + broken - crews - 1) % queue.length] = part;
            agenda.set(part, NEVER);
        }
    }

    private void beginRepair(int part) {
        double time = Objects.requireNonNull(repairs[part]).next();

        log(part, Journal.Change.REPAIR_BEGUN);
        agenda.set(part, now + time);
    }

    private void mend(int part) {
        if (kinds[part] == Part.Kind.TEST) {
            Component.TestSchedule tests = parts[part].tests().get(0);
            agenda.set(
                    part,
                    tests.offset()
                            + tests.interval()
                                    * (1 + Math.rint((now - tests.duration() - tests.offset()) / tests.interval())));
            restore(part);
            return;
        }
        renew(part);
        if (--broken >= crews) {
            int next = queue[queueStart];
            queueStart = (queueStart + 1) % queue.length;
            beginRepair(next);
        }
    }

    private void renew(int part) {
        double life = drawLife(part);
        if (stoppable && holds[part] > 0) {
            left[part] = life;
            life = NEVER;
        }
        agenda.set(part, now + life);
        restore(part);
    }

    private void restore(int part) {
        states[part] = UP;
        log(part, Journal.Change.RESTORED);
        logic.set(part, false);
    }

    /** Stops the part's ageing, or lets it go on. Its repairs and tests go on regardless. */
    void hold(int part, boolean stop) {
        holds[part] += stop ? 1 : -1;
        if (states[part] != UP || kinds[part] == Part.Kind.TEST) {
            return;
        }
        if (stop && holds[part] == 1) {
            left[part] = Math.max(0, agenda.due(part) - now);
            agenda.set(part, NEVER);
        } else if (holds[part] == 0) {
            agenda.set(part, now + left[part]);
        }
    }
}
