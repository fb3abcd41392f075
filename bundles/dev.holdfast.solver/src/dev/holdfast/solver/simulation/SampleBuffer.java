package dev.holdfast.solver.simulation;

import dev.holdfast.math.law.Law;

/**
 * The lives, or the repair times, of one row of the statistics. They are drawn and summed in batches, since in a tight
 * loop the processor works on several at once.
 */
final class SampleBuffer {
    private final Law law;
    private final RandomStream draws;
    private final double[] times;
    private int left;
    private long count;
    private double sum;
    private double squares;
    private boolean filled;

    SampleBuffer(Law law, RandomStream draws, int batch) {
        this.law = law;
        this.draws = draws;
        times = new double[batch];
    }

    double next() {
        if (left == 0) {
            sumUsed();
            draws.fill(law, times);
            left = times.length;
            filled = true;
        }
        return times[--left];
    }

    private void sumUsed() {
        double first = 0;
        double second = 0;
        for (int i = filled ? left : times.length; i < times.length; i++) {
            first += times[i];
            second += times[i] * times[i];
        }
        count += filled ? times.length - left : 0;
        sum += first;
        squares += second;
    }

    /** Adds the times that were used to the tally, and drops the rest. */
    void handIn(HistorySummary tally, int row, boolean repair) {
        sumUsed();
        tally.addDraws(row, repair, count, sum, squares);
        filled = false;
        left = 0;
        count = 0;
        sum = 0;
        squares = 0;
    }
}
