package dev.holdfast.solver.curve;

import dev.holdfast.analysis.behaviour.Detection;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Exponential;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A hidden failure that tests find, with any laws. Items whose repair began at the same test form a cohort, and each cohort is
 * followed to its next failure. With a constant rate, cohorts whose repairs are over are all alike, and are pooled.
 */
final class ProofTestCurve implements EventCurve {
    private static final int MOST_COHORTS = 1000;
    private static final int MOST_CONVOLVED_COHORTS = 200;
    private static final double NEGLIGIBLE = 1e-18;

    private final FailureMode mode;
    private final RepairThenLife cycle;
    /** Time zero, and then the end of each test. */
    private final List<Stage> stages = new ArrayList<>();

    private double[] times = {0};
    private double known;

    /**
     * The state just after a test.
     *
     * @param found the probability that the test has found a failure
     * @param hidden that of a failure of each kind that has not been found
     * @param pooled that of working, in a cohort before the oldest
     * @param oldest the first cohort that is still followed
     * @param then for each cohort from that on, its state at this test
     */
    private record Stage(double time, double found, double[] hidden, double pooled, int oldest, Chance[] then) {}

    ProofTestCurve(FailureMode mode, Cancellation cancellation) {
        this.mode = mode;
        cycle = RepairThenLife.of(mode.repair(), mode.life(), cancellation);
        stages.add(new Stage(0, 1, new double[mode.detection().kinds().size()], 0, 0, new Chance[] {Chance.UP}));
    }

    /** Whether the tests until then are few enough to follow. */
    boolean reaches(double time) {
        double tests = mode.tests().stream()
                .mapToDouble(each -> time / each.interval())
                .sum();
        double mean = mode.life().mean() + mode.restoration().mean();
        double alive = mode.life() instanceof Exponential
                ? tests
                        * Math.min(
                                1,
                                mode.repair()
                                                .map(law -> law.quantile(1 - 1e-15))
                                                .orElse(0.0)
                                        / time)
                : tests * Math.min(1, (mean + mode.life().quantile(1 - 1e-15)) / time);
        double most = cycle.convolved() ? MOST_CONVOLVED_COHORTS : MOST_COHORTS;
        return TestCalendar.canList(mode.tests(), time) && !(tests * alive > most * most);
    }

    private Chance cohortAt(int cohort, double time) {
        return cohort == 0 ? Chance.of(mode.life(), time) : cycle.at(time - stages.get(cohort).time);
    }

    private double inRepair(int cohort, double time) {
        return cohort == 0 || mode.repair().isEmpty()
                ? 0
                : mode.repair().get().reliability(time - stages.get(cohort).time);
    }

    /** The failures since a test, and their rate. */
    private Chance failedSince(int test, double time) {
        Stage stage = stages.get(test);
        Chance pooled = stage.pooled > 0 ? Chance.of(mode.life(), time - stage.time) : Chance.UP;
        double failed = stage.pooled * pooled.failed();
        double flow = stage.pooled * pooled.flow();
        for (int cohort = stage.oldest; cohort <= test; cohort++) {
            double found = stages.get(cohort).found;
            if (found > 0) {
                Chance now = cohortAt(cohort, time);
                Chance then = stage.then[cohort - stage.oldest];
                failed += found
                        * Math.max(
                                0, now.failed() < 0.5 ? now.failed() - then.failed() : then.working() - now.working());
                flow += found * now.flow();
            }
        }
        return new Chance(failed, 1 - failed, flow);
    }

    @Override
    public Chance at(double time) {
        follow(time);
        int index = Arrays.binarySearch(times, time);
        int test = index >= 0 ? index : -index - 2;
        Chance since = failedSince(test, time);
        double down = since.failed();
        for (double hidden : stages.get(test).hidden) {
            down += hidden;
        }
        for (int cohort = stages.get(test).oldest; cohort <= test; cohort++) {
            down += stages.get(cohort).found * inRepair(cohort, time);
        }
        return new Chance(Math.min(1, down), Math.max(0, 1 - down), since.flow());
    }

    private void follow(double until) {
        if (until < known) {
            return;
        }
        double end = TestCalendar.canList(mode.tests(), 2 * until) ? 2 * until : Math.nextUp(until);
        TestCalendar.changes(mode.tests(), end)
                .tailMap(times[times.length - 1], false)
                .forEach((time, change) -> {
                    if (!change.ending().isEmpty()) {
                        stages.add(after(time, change.ending()));
                    }
                });
        times = stages.stream().mapToDouble(Stage::time).toArray();
        known = end;
    }

    private Stage after(double time, Set<Component.TestSchedule> tests) {
        int last = stages.size() - 1;
        Stage before = stages.get(last);
        double failed = failedSince(last, time).failed();
        double[] hidden = before.hidden.clone();
        double found = 0;
        for (int index = 0; index < hidden.length; index++) {
            Detection.Kind kind = mode.detection().kinds().get(index);
            hidden[index] += kind.share() * failed;
            if (!Collections.disjoint(kind.foundBy(), tests)) {
                found += hidden[index];
                hidden[index] = 0;
            }
        }
        boolean memoryless = mode.life() instanceof Exponential;
        double pooled = before.pooled * mode.life().reliability(time - before.time);
        int oldest = before.oldest;
        for (;
                oldest <= last
                        && (memoryless
                                        ? inRepair(oldest, time)
                                        : cohortAt(oldest, time).working())
                                < NEGLIGIBLE;
                oldest++) {
            pooled += memoryless
                    ? stages.get(oldest).found * cohortAt(oldest, time).working()
                    : 0;
        }
        Chance[] then = IntStream.rangeClosed(oldest, last + 1)
                .mapToObj(cohort -> cohort > last ? Chance.UP : cohortAt(cohort, time))
                .toArray(Chance[]::new);
        return new Stage(time, found, hidden, pooled, oldest, then);
    }

    @Override
    public DoubleStream jumps(double until) {
        follow(until);
        double[] later = DoubleStream.concat(
                        DoubleStream.of(0, cycle.shift()),
                        mode.repair().stream().flatMapToDouble(repair -> repair.jumps(until)))
                .toArray();
        return DoubleStream.concat(
                        mode.life().jumps(until),
                        DoubleStream.of(times)
                                .skip(1)
                                .flatMap(end -> DoubleStream.of(later).map(lag -> end + lag)))
                .filter(time -> time < until);
    }

    /** It only falls at an instant, when a renewal or a repair of fixed duration ends. */
    @Override
    public Jump jumpAt(double time) {
        return new Jump(0, Jump.of(this, time).fall());
    }

    @Override
    public UnavailabilityCurve.Fit fit() {
        return cycle.convolved() ? UnavailabilityCurve.Fit.NUMERICAL : UnavailabilityCurve.Fit.CLOSED;
    }

    @Override
    public String describe() {
        return "hidden failures, followed from test to test";
    }
}
