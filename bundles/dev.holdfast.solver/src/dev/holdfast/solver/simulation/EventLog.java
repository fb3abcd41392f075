package dev.holdfast.solver.simulation;

import dev.holdfast.analysis.behaviour.Event;
import java.util.ArrayList;
import java.util.List;

/** What happened in one history, as far as it is worth reading. */
public final class EventLog {
    private final int most;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Double> systemChanges = new ArrayList<>();
    private double end = Double.POSITIVE_INFINITY;

    /** What can happen to a part. */
    public enum Change {
        /** It fails. */
        FAILED,
        /** A crew starts on it. */
        REPAIR_BEGUN,
        /** A test takes it out of service. */
        TESTED,
        /** It works again. */
        RESTORED
    }

    /** One event. */
    public record Entry(double time, Event event, Change change) {}

    EventLog(int most) {
        this.most = most;
    }

    void add(double time, Event event, Change change) {
        if (entries.size() < most) {
            entries.add(new Entry(time, event, change));
        } else {
            end = Math.min(end, time);
        }
    }

    void systemChanges(double time) {
        if (time < end) {
            systemChanges.add(time);
        }
    }

    /** The parts' events, in order. */
    public List<Entry> entries() {
        return entries;
    }

    /** When the system went down, came up, went down and so on. */
    public List<Double> systemChanges() {
        return systemChanges;
    }

    /** When the journal was full; infinite if it holds the whole history. */
    public double end() {
        return end;
    }
}
