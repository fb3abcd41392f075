package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.system.Component;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * How a failure comes to light.
 *
 * @param kinds of hidden failure, whose shares add up to 1; none if it is evident
 */
public record Detection(List<Kind> kinds) {
    /** At once. */
    public static final Detection EVIDENT = new Detection(List.of());

    /** Never. */
    public static final Detection NEVER = byTests(List.of());

    /** Copies the list. */
    public Detection {
        kinds = List.copyOf(kinds);
    }

    /**
     * A share of the hidden failures.
     *
     * @param foundBy the tests that find them when they end; none if they stay hidden
     */
    public record Kind(double share, List<Component.TestSchedule> foundBy) {
        /** Copies the list. */
        public Kind {
            foundBy = List.copyOf(foundBy);
        }

        /** When a failure at that time is found; infinite if it never is. */
        public double foundAt(double time) {
            double first = Double.POSITIVE_INFINITY;
            for (int i = 0; i < foundBy.size(); i++) {
                first = Math.min(first, TestCalendar.nextEnd(foundBy.get(i), time));
            }
            return first;
        }
    }

    /** By any of the tests, as far as its coverage goes. One of higher coverage finds all that a lower one does. */
    public static Detection byTests(Collection<Component.TestSchedule> tests) {
        List<Component.TestSchedule> rising = tests.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Component.TestSchedule::coverage))
                .toList();
        List<Kind> kinds = new ArrayList<>();
        double covered = 0;
        for (int i = 0; i < rising.size(); i++) {
            if (rising.get(i).coverage() > covered) {
                kinds.add(new Kind(rising.get(i).coverage() - covered, rising.subList(i, rising.size())));
                covered = rising.get(i).coverage();
            }
        }
        if (covered < 1) {
            kinds.add(new Kind(1 - covered, List.of()));
        }
        return new Detection(kinds);
    }

    /** Whether a failure shows at once. */
    public boolean isEvident() {
        return kinds.isEmpty();
    }

    /** The tests that find any failure. */
    public List<Component.TestSchedule> tests() {
        return isEvident() ? List.of() : kinds.get(0).foundBy;
    }
}
