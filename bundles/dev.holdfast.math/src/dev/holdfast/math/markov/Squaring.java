package dev.holdfast.math.markov;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * exp(Q·t) of a small chain, however stiff: a series of positive terms over a very short time, squared again and again.
 * Each row is scaled back to the sum 1, which keeps rounding from doubling at each squaring.
 */
final class Squaring {
    private static final int TERMS = 18;
    private static final int LEAST_SQUARINGS = 6;
    /** Smaller products would be slow to compute, and could not be shown. */
    private static final double NEGLIGIBLE = 1e-290;

    private Squaring() {}

    static double[][] over(Chain chain, double time, Cancellation cancellation) {
        double[] exits = chain.exits();
        double fastest = DoubleStream.of(exits).max().orElseThrow();
        if (!Double.isFinite(fastest * time)) {
            throw new LimitException("the rates times the mission time are too large a number");
        }
        int squarings = Math.max(LEAST_SQUARINGS, Math.getExponent(fastest * time) + 3);
        double moment = Math.scalb(time, -squarings);
        double[][] matrix = IntStream.range(0, chain.size())
                .mapToObj(state -> series(chain, exits, fastest, moment, state))
                .toArray(double[][]::new);
        for (int i = 0; i < squarings; i++) {
            double[][] half = matrix;
            matrix = Stream.of(half)
                    .map(row -> {
                        cancellation.check();
                        return times(row, half);
                    })
                    .toArray(double[][]::new);
        }
        return matrix;
    }

    /** One row of exp((Q + Λ)·t), scaled to the sum 1. */
    private static double[] series(Chain chain, double[] exits, double fastest, double time, int origin) {
        double[] term = new double[chain.size()];
        term[origin] = 1;
        double[] sum = term.clone();
        for (int power = 1; power <= TERMS; power++) {
            double[] next = new double[term.length];
            for (int state = 0; state < term.length; state++) {
                double weight = term[state] * time / power;
                next[state] += weight * (fastest - exits[state]);
                for (int i = chain.start(state); weight > 0 && i < chain.start(state + 1); i++) {
                    next[chain.target(i)] += weight * chain.rate(i);
                }
            }
            Arrays.setAll(sum, state -> sum[state] + next[state]);
            term = next;
        }
        return scaled(sum);
    }

    static double[] times(double[] row, double[][] matrix) {
        double[] product = new double[row.length];
        for (int via = 0; via < row.length; via++) {
            double weight = row[via];
            double[] onward = matrix[via];
            if (weight > 0) {
                for (int to = 0; to < product.length; to++) {
                    product[to] += weight * onward[to];
                }
            }
        }
        return scaled(product);
    }

    static double[] scaled(double[] row) {
        double sum = 0;
        for (double entry : row) {
            sum += entry;
        }
        for (int state = 0; state < row.length; state++) {
            row[state] = row[state] < NEGLIGIBLE ? 0 : row[state] / sum;
        }
        return row;
    }
}
