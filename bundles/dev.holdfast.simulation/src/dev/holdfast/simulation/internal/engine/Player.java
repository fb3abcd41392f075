package dev.holdfast.simulation.internal.engine;

import dev.holdfast.math.Cancellation;
import org.jspecify.annotations.Nullable;

/** Runs histories over a span on one machine, and sums them up. */
final class Player {
    /** An outage as long as is allowed must pass, though its ends are rounded. */
    private static final double ROUNDING = 1e-14;

    private final Blueprint blueprint;
    private final Span span;
    private final Machine machine;

    Player(Blueprint blueprint, Span span, long seed, Cancellation cancellation) {
        this.blueprint = blueprint;
        this.span = span;
        machine = new Machine(blueprint, seed, new Tally(span, 0), cancellation);
    }

    /** Plays so many histories of the chunk that begins with the first. The journal takes the last. Throws {@link Machine.TooLong}. */
    Tally play(long first, long count, long mostEvents, @Nullable Journal journal) {
        Tally tally = new Tally(span, blueprint.rows().size());
        machine.prepare(first, tally, span.life(), mostEvents);
        for (long left = count; left > 0; left--) {
            Journal logged = left == 1 ? journal : null;
            if (logged != null) {
                machine.logTo(logged);
            }
            if (span.life()) {
                life(tally, logged);
            } else {
                mission(tally, logged);
            }
        }
        tally.add(Tally.Count.HISTORIES, count);
        machine.finish();
        return tally;
    }

    private void life(Tally tally, @Nullable Journal journal) {
        double life = machine.live();
        tally.addFirstFailure(life);
        if (life == Double.POSITIVE_INFINITY) {
            tally.add(Tally.Count.ENDLESS, 1);
        } else {
            tally.addValue(life);
            tally.blame(machine.culprit());
            note(journal, life);
        }
    }

    private static void note(@Nullable Journal journal, double time) {
        if (journal != null) {
            journal.systemChanges(time);
        }
    }

    /** An outage that begins within the mission is followed past its end, until it is over or too long. */
    private void mission(Tally tally, @Nullable Journal journal) {
        machine.start();
        double end = span.time();
        double down = 0;
        boolean overrun = false;
        double began = machine.runUntil(true, end);
        tally.addFirstFailure(began);
        while (began <= end) {
            note(journal, began);
            tally.add(Tally.Count.OUTAGES, 1);
            tally.blame(machine.culprit());
            double deadline = (began + span.allowedOutage()) * (1 + ROUNDING);
            double over = machine.runUntil(false, Math.max(end, deadline));
            note(journal, over);
            overrun |= over > deadline;
            down += Math.min(over, end) - began;
            if (over > end) {
                tally.add(Tally.Count.DOWN_AT_END, 1);
                break;
            }
            began = machine.runUntil(true, end);
        }
        tally.add(Tally.Count.OVERRUN, overrun ? 1 : 0);
        tally.addValue(down / end);
    }
}
