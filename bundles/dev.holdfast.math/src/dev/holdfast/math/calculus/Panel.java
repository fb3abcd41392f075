package dev.holdfast.math.calculus;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;

/** The Chebyshev polynomial that matches a function at 25 points of an interval, both ends included. */
public final class Panel {
    private static final int DEGREE = 24;
    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(i -> Math.cos(Math.PI * i / DEGREE))
            .toArray();

    /** What each sample adds to each coefficient. */
    private static final double[][] WEIGHTS = IntStream.rangeClosed(0, DEGREE)
            .mapToObj(point -> IntStream.rangeClosed(0, DEGREE)
                    .mapToDouble(order ->
                            endWeight(point) * endWeight(order) * COSINES[point * order % (2 * DEGREE)] * 2 / DEGREE)
                    .toArray())
            .toArray(double[][]::new);

    private final double from;
    private final double to;
    private final double least;
    private final double most;
    private final double[] coefficients = new double[DEGREE + 1];

    /** Samples the function. */
    public Panel(UnivariateFunction function, double from, double to) {
        this.from = from;
        this.to = to;
        double[] values = new double[DEGREE + 1];
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        // In rising order of x, which suits a function that is followed through time.
        for (int point = DEGREE; point >= 0; point--) {
            double value = function.value(point == 0 ? to : from + (to - from) * (1 + COSINES[point]) / 2);
            low = Math.min(low, value);
            high = Math.max(high, value);
            values[point] = value;
        }
        // A point and its mirror image have the same weight in an even term, and opposite ones in an odd term.
        for (int point = 0; point <= DEGREE / 2; point++) {
            double[] weights = WEIGHTS[point];
            double even = point == DEGREE / 2 ? values[point] : values[point] + values[DEGREE - point];
            double odd = values[point] - values[DEGREE - point];
            for (int order = 0; order < DEGREE; order += 2) {
                coefficients[order] += even * weights[order];
                coefficients[order + 1] += odd * weights[order + 1];
            }
            coefficients[DEGREE] += even * weights[DEGREE];
        }
        least = low;
        most = high;
    }

    private static double endWeight(int index) {
        return index == 0 || index == DEGREE ? 0.5 : 1;
    }

    /** The start of the interval. */
    public double from() {
        return from;
    }

    /** The end of the interval. */
    public double to() {
        return to;
    }

    /** The middle of the interval. */
    public double middle() {
        return (from + to) / 2;
    }

    /** The least sample. */
    public double least() {
        return least;
    }

    /** The greatest sample. */
    public double most() {
        return most;
    }

    /** An estimate of how far the polynomial strays from the function: the size of its last terms. */
    public double deviation() {
        return Math.abs(coefficients[DEGREE]) + Math.abs(coefficients[DEGREE - 1]) + Math.abs(coefficients[DEGREE - 2]);
    }

    /** The polynomial's value, by Clenshaw's recurrence. */
    public double value(double x) {
        double unit = (2 * x - from - to) / (to - from);
        double next = 0;
        double afterNext = 0;
        for (int order = DEGREE; order > 0; order--) {
            double term = coefficients[order] + 2 * unit * next - afterNext;
            afterNext = next;
            next = term;
        }
        return coefficients[0] + unit * next - afterNext;
    }

    /** Its {@linkplain #value values} at several points. That is much the quicker, since no point's step waits for another's. */
    public double[] values(double[] points) {
        double[] units = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            units[i] = (2 * points[i] - from - to) / (to - from);
        }
        double[] even = new double[points.length];
        double[] odd = new double[points.length];
        for (int order = DEGREE; order > 0; order -= 2) {
            double higher = coefficients[order];
            double lower = coefficients[order - 1];
            for (int i = 0; i < points.length; i++) {
                even[i] = higher + 2 * units[i] * odd[i] - even[i];
                odd[i] = lower + 2 * units[i] * even[i] - odd[i];
            }
        }
        for (int i = 0; i < points.length; i++) {
            even[i] = coefficients[0] + units[i] * odd[i] - even[i];
        }
        return even;
    }

    /** The integral over the interval: the Clenshaw-Curtis rule. */
    public double integral() {
        double sum = 0;
        for (int order = DEGREE; order >= 0; order -= 2) {
            sum += coefficients[order] / (1 - order * order);
        }
        return sum * (to - from);
    }

    /** The polynomial's integral from the start of the interval to x. */
    public double integralTo(double x) {
        double unit = (2 * x - from - to) / (to - from);
        double sum = 0;
        double before = 1;
        double chebyshev = unit;
        for (int order = 1; order <= DEGREE + 1; order++) {
            double term =
                    (order == 1 ? 2 : 1) * coefficients[order - 1] - (order < DEGREE ? coefficients[order + 1] : 0);
            sum += term / (2 * order) * (chebyshev - (order % 2 == 0 ? 1 : -1));
            double next = 2 * unit * chebyshev - before;
            before = chebyshev;
            chebyshev = next;
        }
        return sum * (to - from) / 2;
    }
}
