package dev.holdfast.solver.simulation;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import java.util.Arrays;

/** Histories one at a time, for a caller that sums them itself. It serves one thread. */
public final class HistoryStream {
    private static final int HISTORIES_PER_CHECK = 1 << 10;

    private final SimulationModel model;
    private final EventSimulator simulator;
    private final Cancellation cancellation;
    private final long mostEvents;
    private long histories;
    private double[] changes = new double[16];

    /** It throws {@link LimitException} once all its histories together pass that many events. */
    public HistoryStream(SimulationModel model, long seed, long mostEvents, Cancellation cancellation) {
        this.model = model;
        this.cancellation = cancellation;
        this.mostEvents = mostEvents;
        HistorySummary unread = new HistorySummary(
                new HistorySpan(false, 0, 0, 0, 1), model.rows().size());
        simulator = new EventSimulator(model, seed, unread, cancellation);
        simulator.prepare(1, unread, false, mostEvents);
    }

    /** The events and draws so far. */
    public long work() {
        return simulator.events() + histories * (model.parts() + 1);
    }

    private double next(boolean down, double limit) {
        try {
            return simulator.runUntil(down, limit);
        } catch (EventSimulator.TooLong e) {
            throw new LimitException("the histories need more than " + mostEvents + " events, too many to simulate");
        }
    }

    /** Plays a new history, and returns the time of its first system failure; infinity if that is after the limit. */
    public double firstFailure(double limit) {
        if (++histories % HISTORIES_PER_CHECK == 0) {
            cancellation.check();
        }
        simulator.start();
        return next(true, limit);
    }

    /** Plays a new history until that time, and returns when the system went down, came up, went down and so on. */
    public double[] changes(double end) {
        int count = 0;
        for (double time = firstFailure(end); time <= end; time = next(count % 2 == 0, end)) {
            changes = count < changes.length ? changes : Arrays.copyOf(changes, 2 * count);
            changes[count++] = time;
        }
        return Arrays.copyOf(changes, count);
    }
}
