package dev.holdfast.solver;

import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * How much to simulate. Work is counted and not timed, so one seed always gives the same digits.
 *
 * @param precision it stops once half the interval is this share of the estimate
 * @param work or else after about so many events and draws; a hundred million take a few seconds
 */
public record Effort(long seed, double precision, long work) {
    /** About a second's work, or less if that gives 1%. */
    public static final Effort USUAL = new Effort(1, 0.01, 20_000_000);

    private static final long LEAST_HISTORIES = 30;
    private static final long LEAST_FOR_PRECISION = 2000;
    /** The least number of missions may take this many times the work, since there is no other way to their answer. */
    private static final long OVERRUN = 20;

    long mostEvents() {
        return Math.max(2 * work, Math.min(OVERRUN * work, OVERRUN * USUAL.work));
    }

    /** Plays histories until the work is spent, or the estimate is precise enough. Returns their number. */
    long repeat(Runnable history, LongSupplier spent, DoubleSupplier reached) {
        long count = 0;
        for (long check = LEAST_FOR_PRECISION; count < LEAST_HISTORIES || spent.getAsLong() < work; ) {
            history.run();
            if (++count == check) {
                double shortfall = reached.getAsDouble() / precision;
                // Beyond the usual work it gives up where even ten times all that is allowed would not do.
                if (shortfall <= 1
                        || spent.getAsLong() > USUAL.work && shortfall * shortfall * spent.getAsLong() > 10.0 * work) {
                    break;
                }
                check += check / 4;
            }
        }
        return count;
    }
}
