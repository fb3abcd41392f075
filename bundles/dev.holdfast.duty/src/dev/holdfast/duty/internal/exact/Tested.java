package dev.holdfast.duty.internal.exact;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.process.Downtime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * An item whose hidden failures are found when a test ends. The share 1 − coverage of failures is of a kind that no test
 * finds. An item that passes keeps its age; one that is found failed is as new, and out of service until its repair ends.
 *
 * <p>Items that were renewed at the same test form a cohort. With a constant rate all cohorts are alike.
 */
final class Tested implements Downtime {
    private static final int MOST_COHORTS = 1000;
    private static final double NEGLIGIBLE = 1e-18;
    private final Law life;
    private final List<Component.TestSchedule> schedules;
    private final Optional<Repairs.Outage> repair;
    private final double coverage;
    private double known;
    /** Time zero, and then the end of each test. */
    private double[] ends = {0};
    /** The probability of a renewal at each of those times. */
    private double[] renewed = {1};
    /** The probability of a failure that no test finds, by each of those times. */
    private double[] lost = {0};

    /** Any of the schedules may find a failure, with the least of their coverages. */
    Tested(Law life, List<Component.TestSchedule> schedules, Optional<Repairs.Outage> repair) {
        this.life = life;
        this.schedules = schedules;
        this.repair = repair;
        coverage = schedules.stream()
                .mapToDouble(Component.TestSchedule::coverage)
                .min()
                .orElseThrow();
    }

    /** How many tests can be followed in good time. */
    static int testsWithinReach(Law life) {
        return life instanceof Exponential ? MOST_COHORTS : MOST_COHORTS / 10;
    }

    @Override
    public double unreliability(double time) {
        if (time > known) {
            jumps(time * (1 + 1e-9));
        }
        int found = Arrays.binarySearch(ends, time);
        int last = found >= 0 ? found : -found - 2;
        double down = lost[last] + failedSince(last, time);
        for (int cohort = last; cohort > 0 && repair.isPresent(); cohort--) {
            double lasts = repair.get().lasts(time - ends[cohort]);
            if (lasts < NEGLIGIBLE) {
                break;
            }
            down += renewed[cohort] * lasts * life.reliability(time - ends[cohort]);
        }
        return Math.min(1, down);
    }

    private double failedSince(int test, double time) {
        if (life instanceof Exponential) {
            return (1 - lost[test]) * life.unreliability(time - ends[test]);
        }
        double failed = renewed[test] * life.unreliability(time - ends[test]);
        for (int cohort = 0; cohort < test; cohort++) {
            failed += renewed[cohort]
                    * (life.unreliability(time - ends[cohort]) - life.unreliability(ends[test] - ends[cohort]));
        }
        return failed;
    }

    @Override
    public DoubleStream jumps(double until) {
        if (until > known) {
            follow(until);
        }
        return DoubleStream.of(ends)
                .flatMap(end -> DoubleStream.concat(
                        DoubleStream.of(end),
                        DoubleStream.concat(
                                        life.jumps(until),
                                        repair.stream()
                                                .flatMapToDouble(outage -> outage.law()
                                                        .jumps(until)
                                                        .map(jump -> jump + outage.delay())))
                                .map(jump -> jump + end)))
                .filter(time -> time < until);
    }

    private void follow(double until) {
        int done = ends.length;
        ends = DoubleStream.concat(
                        DoubleStream.of(0),
                        schedules.stream().flatMapToDouble(tests -> TestOutages.times(tests, true, until)))
                .distinct()
                .sorted()
                .toArray();
        if (ends.length > MOST_COHORTS && !(life instanceof Exponential)) {
            throw new LimitException("a component whose rate is not constant is tested more than " + MOST_COHORTS
                    + " times in one interval");
        }
        known = until;
        renewed = Arrays.copyOf(renewed, ends.length);
        lost = Arrays.copyOf(lost, ends.length);
        for (int test = done; test < ends.length; test++) {
            double failed = failedSince(test - 1, ends[test]);
            renewed[test] = coverage * failed;
            lost[test] = lost[test - 1] + (1 - coverage) * failed;
        }
    }
}
