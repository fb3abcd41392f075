package dev.holdfast.solver.simulation;

import java.util.Arrays;

/** The summary of some histories. Its size does not depend on their number, and two summaries merge. */
public final class HistorySummary {
    /** The bins of the histogram of first failures. One more takes those beyond its reach. */
    public static final int BINS = 200;

    private static final int PER_ROW = 6;

    private final HistorySpan span;
    private final double perBin;
    private final long[] counts = new long[Count.values().length];
    private final long[] bins = new long[BINS + 1];
    private final long[] blamed;
    /** For each row, the number, sum and sum of squares of the lives drawn, and then of the repairs. */
    private final double[] draws;

    private final Sample outages = new Sample();
    private double first;
    private double second;
    private double third;
    private double fourth;
    private double largest;

    /** What is counted. */
    public enum Count {
        /** Histories. */
        HISTORIES,
        /** Those with a system failure within the mission. */
        FAILED,
        /** Those in which the system never fails. */
        ENDLESS,
        /** Those with an outage that is too long. */
        OVERRUN,
        /** Those that are down when the mission ends. */
        DOWN_AT_END,

        /** Failures, repairs and tests of parts. */
        EVENTS
    }

    HistorySummary(HistorySpan span, int rows) {
        this.span = span;
        perBin = BINS / span.reach();
        blamed = new long[rows + 1];
        draws = new double[PER_ROW * rows];
    }

    void add(Count what, long number) {
        counts[what.ordinal()] += number;
    }

    void addDraws(int row, boolean repair, long count, double sum, double squares) {
        int at = PER_ROW * row + (repair ? 3 : 0);
        draws[at] += count;
        draws[at + 1] += sum;
        draws[at + 2] += squares;
    }

    void blame(int row) {
        blamed[row + 1]++;
    }

    void addFirstFailure(double time, double end) {
        bins[Math.min(BINS, (int) (time * perBin))]++;
        // The sign bit, since a branch here could not be predicted.
        add(Count.FAILED, ~Double.doubleToRawLongBits(end - time) >>> 63);
    }

    /** Adds a life, or the share of a mission that was spent down. */
    void addValue(double value) {
        double off = value - span.centre();
        double square = off * off;
        first += off;
        second += square;
        third += square * off;
        fourth += square * square;
        if (value > largest) {
            largest = value;
        }
    }

    void addOutages(int count) {
        outages.add(count);
    }

    /** The numbers of outages that began within each mission. */
    public Sample outages() {
        return outages;
    }

    void merge(HistorySummary other) {
        outages.merge(other.outages);
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
        Arrays.setAll(bins, i -> bins[i] + other.bins[i]);
        Arrays.setAll(blamed, i -> blamed[i] + other.blamed[i]);
        Arrays.setAll(draws, i -> draws[i] + other.draws[i]);
        first += other.first;
        second += other.second;
        third += other.third;
        fourth += other.fourth;
        largest = Math.max(largest, other.largest);
    }

    /** How far the histories ran. */
    public HistorySpan span() {
        return span;
    }

    /** How many there were. */
    public long count(Count what) {
        return counts[what.ordinal()];
    }

    /** The number of histories. */
    public long histories() {
        return count(Count.HISTORIES);
    }

    /** The first failures in a bin. */
    public long bin(int bin) {
        return bins[bin];
    }

    /** The system failures that a failure of that row's parts brought about. */
    public long blamed(int row) {
        return blamed[row + 1];
    }

    /** The lives, or the repairs, that were drawn for a row. */
    public Drawn sample(int row, boolean repair) {
        int at = PER_ROW * row + (repair ? 3 : 0);
        double count = draws[at];
        double mean = draws[at + 1] / count;
        return new Drawn(
                (long) count, mean, Math.sqrt(Math.max(0, draws[at + 2] - count * mean * mean) / (count - 1)) / mean);
    }

    /** Times that were drawn. The mean and the CV are not finite if there are too few, or some never end. */
    public record Drawn(long count, double mean, double cv) {}

    private long values() {
        return histories() - count(Count.ENDLESS);
    }

    /** The mean of the values. */
    public double mean() {
        return Math.max(0, span.centre() + first / values());
    }

    /** The second, third or fourth central moment of the values. */
    public double moment(int order) {
        double off = first / values();
        return switch (order) {
            case 2 -> Math.max(0, second / values() - off * off);
            case 3 -> (third - 3 * off * second) / values() + 2 * off * off * off;
            default -> (fourth - 4 * off * third + 6 * off * off * second) / values() - 3 * Math.pow(off, 4);
        };
    }

    /** The largest value. */
    public double largest() {
        return largest;
    }
}
