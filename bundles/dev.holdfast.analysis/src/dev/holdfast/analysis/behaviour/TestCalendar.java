package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.LimitException;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * When tests begin and end. Times are rounded to twelve digits, so that two which are the same on paper, such as the end of one
 * test and the start of another, are one instant in every solver.
 */
public final class TestCalendar {
    /** The share by which a time of the calendar may differ from its value on paper. */
    public static final double ROUNDING = 1e-12;

    private static final int MOST_TESTS = 20_000;
    private static final long DROPPED_BITS = (1L << 12) - 1;

    private TestCalendar() {}

    /** The schedules whose tests begin at one instant, and those whose tests end. A test that takes no time does both. */
    public record Change(Set<Component.TestSchedule> beginning, Set<Component.TestSchedule> ending) {}

    private static double rounded(double time) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(time) + (DROPPED_BITS + 1) / 2 & ~DROPPED_BITS);
    }

    private static double next(double first, double interval, double time) {
        double count = Math.max(0, Math.rint((time - first) / interval));
        double nearest = rounded(first + count * interval);
        return nearest >= time ? nearest : Math.max(time, rounded(first + (count + 1) * interval));
    }

    /** The first start of a test at that time or later. */
    public static double nextStart(Component.TestSchedule tests, double time) {
        return next(tests.offset(), tests.interval(), time);
    }

    /** The first end of a test at that time or later. */
    public static double nextEnd(Component.TestSchedule tests, double time) {
        return next(tests.offset() + tests.duration(), tests.interval(), time);
    }

    /** Whether the tests before that time are few enough to be listed. */
    public static boolean canList(Collection<Component.TestSchedule> schedules, double until) {
        return schedules.stream().allMatch(tests -> (until - tests.offset()) / tests.interval() <= MOST_TESTS);
    }

    /** Throws {@link LimitException} unless they are. */
    public static void requireListable(Collection<Component.TestSchedule> schedules, double until) {
        if (!canList(schedules, until)) {
            throw new LimitException("a component is tested more than " + MOST_TESTS + " times in one interval");
        }
    }

    /** What happens at each instant before that time. Throws {@link LimitException} if there are too many. */
    public static NavigableMap<Double, Change> changes(Collection<Component.TestSchedule> schedules, double until) {
        requireListable(schedules, until);
        List<Component.TestSchedule> all = List.copyOf(schedules);
        // Two bits for each schedule: its test begins, and its test ends.
        NavigableMap<Double, BitSet> marks = new TreeMap<>();
        for (int index = 0; index < all.size(); index++) {
            Component.TestSchedule tests = all.get(index);
            for (double time = nextStart(tests, 0); time < until; time = nextStart(tests, Math.nextUp(time))) {
                marks.computeIfAbsent(time, key -> new BitSet()).set(2 * index);
            }
            for (double time = nextEnd(tests, 0); time < until; time = nextEnd(tests, Math.nextUp(time))) {
                marks.computeIfAbsent(time, key -> new BitSet()).set(2 * index + 1);
            }
        }
        Map<BitSet, Change> kinds = new HashMap<>();
        NavigableMap<Double, Change> changes = new TreeMap<>();
        marks.forEach((time, bits) -> changes.put(
                time, kinds.computeIfAbsent(bits, key -> new Change(marked(all, bits, 0), marked(all, bits, 1)))));
        return changes;
    }

    private static Set<Component.TestSchedule> marked(List<Component.TestSchedule> all, BitSet bits, int parity) {
        return bits.stream()
                .filter(bit -> bit % 2 == parity)
                .mapToObj(bit -> all.get(bit / 2))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The least time, of at most that many of the shortest interval, after which all the schedules repeat. */
    public static OptionalDouble period(Collection<Component.TestSchedule> schedules, int most) {
        double shortest = schedules.stream()
                .mapToDouble(Component.TestSchedule::interval)
                .min()
                .orElseThrow();
        return IntStream.rangeClosed(1, most)
                .mapToDouble(count -> count * shortest)
                .filter(period -> schedules.stream()
                        .allMatch(tests ->
                                Math.abs(Math.IEEEremainder(period, tests.interval())) <= period * ROUNDING / 100))
                .findFirst();
    }
}
