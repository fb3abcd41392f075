package dev.holdfast.duty.internal.exact;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.process.Downtime;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Down while a test lasts. */
record TestOutages(Component.TestSchedule tests) implements Downtime {
    private static final int MOST_TESTS = 20_000;

    /** The times at which tests begin, or end, before the given one. */
    static DoubleStream times(Component.TestSchedule tests, boolean ends, double until) {
        double count = Math.ceil((until - tests.offset()) / tests.interval());
        if (count > MOST_TESTS) {
            throw new LimitException("a component is tested more than " + MOST_TESTS + " times in one interval");
        }
        return IntStream.range(0, (int) count)
                .mapToDouble(k -> tests.offset() + k * tests.interval() + (ends ? tests.duration() : 0))
                .filter(time -> time < until);
    }

    @Override
    public double unreliability(double time) {
        return time >= tests.offset() && (time - tests.offset()) % tests.interval() < tests.duration() ? 1 : 0;
    }

    @Override
    public DoubleStream jumps(double until) {
        return DoubleStream.concat(times(tests, false, until), times(tests, true, until));
    }
}
