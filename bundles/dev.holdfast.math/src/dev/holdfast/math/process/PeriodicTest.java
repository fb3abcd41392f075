package dev.holdfast.math.process;

import dev.holdfast.math.LimitException;

/**
 * The periodically tested component of the Open-PSA model exchange format: a Markov chain of working, failed and in
 * repair, with a phase for each test. The symbols are the format's.
 *
 * @param rate λ
 * @param rateInTest λ*
 * @param repairRate μ
 * @param interval τ
 * @param first θ, the time of the first test
 * @param damage γ, the chance that the start of a test fails the component
 * @param duration π
 * @param availableInTest x
 * @param coverage σ
 * @param badRepair ω
 */
public record PeriodicTest(
        double rate,
        double rateInTest,
        double repairRate,
        double interval,
        double first,
        double damage,
        double duration,
        boolean availableInTest,
        double coverage,
        double badRepair) {
    private static final int MOST_TESTS = 1_000_000;

    private record State(double working, double failed, double inRepair) {}

    /** The unavailability when tests and repairs take no time. At the very time of a test it is that just before. */
    public static double withInstantRepair(double rate, double interval, double first, double time) {
        double since = time <= first ? time : (time - first) % interval;
        return -Math.expm1(-rate * (since == 0 && time > first ? interval : since));
    }

    /** The probability that the component is not available at the time. */
    public double unavailability(double time) {
        State state = onDuty(new State(1, 0, 0), Math.min(time, first));
        if (time > first) {
            double tests = Math.floor((time - first) / interval);
            if (tests > MOST_TESTS) {
                throw new LimitException("a component is tested more than " + MOST_TESTS + " times");
            }
            for (int test = 0; test < tests; test++) {
                state = onDuty(inTest(state, duration), interval - duration);
            }
            double since = Math.max(0, time - first - tests * interval);
            if (since <= duration && !availableInTest) {
                return 1 - repairing(state.inRepair, since).working;
            }
            state = onDuty(inTest(state, Math.min(since, duration)), Math.max(0, since - duration));
        }
        return Math.min(1, state.failed + state.inRepair);
    }

    private State onDuty(State start, double time) {
        State repaired = repairing(start.inRepair, time);
        return new State(
                start.working * Math.exp(-rate * time) + repaired.working,
                start.failed - start.working * Math.expm1(-rate * time) + repaired.failed,
                repaired.inRepair);
    }

    /** A component that is in repair when the test begins is not tested. */
    private State inTest(State start, double time) {
        State repaired = repairing(start.inRepair, time);
        double failed = start.failed + start.working * (damage - (1 - damage) * Math.expm1(-rateInTest * time));
        return new State(
                start.working * (1 - damage) * Math.exp(-rateInTest * time) + repaired.working,
                (1 - coverage) * failed + repaired.failed,
                coverage * failed + repaired.inRepair);
    }

    /** What becomes of that much probability of being in repair. */
    private State repairing(double share, double time) {
        double gap = Math.abs(repairRate - rate) * time;
        double working = (1 - badRepair)
                * repairRate
                * time
                * Math.exp(-Math.min(rate, repairRate) * time)
                * (gap == 0 ? 1 : -Math.expm1(-gap) / gap);
        return new State(
                share * working,
                share * Math.max(0, -Math.expm1(-repairRate * time) - working),
                share * Math.exp(-repairRate * time));
    }
}
