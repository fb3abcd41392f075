package dev.holdfast.simulation.internal.engine;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.law.Law;
import java.util.List;
import java.util.Optional;

/**
 * One thing that goes down and up by a clock of its own.
 *
 * @param elements the ids of the components that it stands for
 * @param repair empty if there is none, or if a test mends it at once
 * @param tests those that find its hidden failure, or that take it out of service
 */
public record Part(
        String name,
        List<String> elements,
        Kind kind,
        Law life,
        Optional<Law> repair,
        List<Component.TestSchedule> tests) {

    /** What follows when it goes down. */
    public enum Kind {
        /** Nothing: it stays down. */
        LOST,
        /** A repair. */
        EVIDENT,
        /** A test finds it, and then a repair follows. */
        HIDDEN,
        /** It is the outage of a test, and ends with it. */
        TEST
    }

    Part named(String other) {
        return new Part(other, elements, kind, life, repair, tests);
    }

    /** The share of its failures that tests find. */
    double coverage() {
        double least = 1;
        for (int i = 0; i < tests.size(); i++) {
            least = Math.min(least, tests.get(i).coverage());
        }
        return least;
    }

    /** When the first test ends that has not ended before that time. */
    double nextTestEnd(double time) {
        double first = Double.POSITIVE_INFINITY;
        for (int i = 0; i < tests.size(); i++) {
            Component.TestSchedule schedule = tests.get(i);
            double end = schedule.offset() + schedule.duration();
            first = Math.min(
                    first, end + Math.max(0, Math.ceil((time - end) / schedule.interval())) * schedule.interval());
        }
        return first;
    }
}
