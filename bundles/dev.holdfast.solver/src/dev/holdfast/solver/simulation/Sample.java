package dev.holdfast.solver.simulation;

/** The sums of a value that is never negative, over some histories. */
public final class Sample {
    private long count;
    private double mean;
    private double squares;
    private double largest;

    /** Adds the value of one history, by Welford's update. */
    public void add(double value) {
        double off = value - mean;
        mean += off / ++count;
        squares += off * (value - mean);
        largest = Math.max(largest, value);
    }

    void merge(Sample other) {
        if (other.count > 0) {
            double off = other.mean - mean;
            count += other.count;
            mean += off * other.count / count;
            squares += other.squares + off * off * other.count * (count - other.count) / count;
            largest = Math.max(largest, other.largest);
        }
    }

    /** The number of histories. */
    public long count() {
        return count;
    }

    /** The mean of their values. */
    public double mean() {
        return mean;
    }

    /** The variance of that mean. */
    public double varianceOfMean() {
        return squares / count / Math.max(1, count - 1);
    }

    /** The largest value. */
    public double largest() {
        return largest;
    }
}
