package dev.holdfast.solver.simulation;

import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.math.Cancellation;
import org.jspecify.annotations.Nullable;

/** Runs histories over a span on one simulator, and sums them up. */
final class HistoryRunner {
    /** An outage as long as is allowed must pass, though its ends are rounded. */
    private static final double ROUNDING = 2 * TestCalendar.ROUNDING;

    private final SimulationModel model;
    private final HistorySpan span;
    private final EventSimulator simulator;
    private final double end;

    HistoryRunner(SimulationModel model, HistorySpan span, long seed, Cancellation cancellation) {
        this.model = model;
        this.span = span;
        end = model.behaviour().endOf(span.time());
        simulator = new EventSimulator(model, seed, new HistorySummary(span, 0), cancellation);
    }

    /** Plays so many histories of the chunk that begins with the first. The journal takes the last. Throws {@link EventSimulator.TooLong}. */
    HistorySummary play(long first, long count, long mostEvents, @Nullable EventLog journal) {
        HistorySummary tally = new HistorySummary(span, model.rows().size());
        simulator.prepare(first, tally, span.life(), mostEvents);
        for (long left = count; left > 0; left--) {
            EventLog logged = left == 1 ? journal : null;
            if (logged != null) {
                simulator.logTo(logged);
            }
            if (span.life()) {
                life(tally, logged);
            } else {
                mission(tally, logged);
            }
        }
        tally.add(HistorySummary.Count.HISTORIES, count);
        simulator.finish();
        return tally;
    }

    private void life(HistorySummary tally, @Nullable EventLog journal) {
        double life = simulator.live();
        tally.addFirstFailure(life, end);
        if (life == Double.POSITIVE_INFINITY) {
            tally.add(HistorySummary.Count.ENDLESS, 1);
        } else {
            tally.addValue(life);
            tally.blame(simulator.culprit());
            note(journal, life);
        }
    }

    private static void note(@Nullable EventLog journal, double time) {
        if (journal != null) {
            journal.systemChanges(time);
        }
    }

    /** An outage that begins within the mission is followed past its end, until it is over or too long. */
    private void mission(HistorySummary tally, @Nullable EventLog journal) {
        simulator.start();
        int outages = 0;
        double down = 0;
        boolean overrun = false;
        double began = simulator.runUntil(true, end);
        tally.addFirstFailure(began, end);
        while (began <= end) {
            note(journal, began);
            outages++;
            tally.blame(simulator.culprit());
            double deadline = (began + span.allowedOutage()) * (1 + ROUNDING);
            double over = simulator.runUntil(false, Math.max(end, deadline));
            note(journal, over);
            overrun |= over > deadline;
            down += Math.min(over, end) - began;
            if (over > end) {
                tally.add(HistorySummary.Count.DOWN_AT_END, 1);
                break;
            }
            began = simulator.runUntil(true, end);
        }
        tally.add(HistorySummary.Count.OVERRUN, overrun ? 1 : 0);
        tally.addValue(down / end);
        tally.addOutages(outages);
    }
}
