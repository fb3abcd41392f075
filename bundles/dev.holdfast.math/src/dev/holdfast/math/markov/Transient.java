package dev.holdfast.math.markov;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import java.util.List;
import java.util.Optional;

/**
 * A chain's probabilities at evenly spaced times from 0 to an end.
 *
 * @param readings for each time, each gauge's weighted sum of the probabilities
 * @param last every state's probability at the end
 */
public record Transient(double[][] readings, double[] last) {
    private static final int SURELY_DENSE = 60;
    private static final int MOST_DENSE = 1200;
    private static final double MOST_WORK = 3e10;

    /**
     * Follows the chain from state 0.
     *
     * @param absorbing whether its last state is never left
     * @param gauges each a weight for the first so many states
     */
    public static Transient of(
            Chain chain,
            boolean absorbing,
            double end,
            int intervals,
            List<double[]> gauges,
            Cancellation cancellation) {
        double size = chain.size();
        if (size > SURELY_DENSE) {
            Optional<Transient> stepped = new Uniformisation(chain, absorbing, gauges)
                    .follow(end, intervals, size > MOST_DENSE ? MOST_WORK : 10 * size * size * size, cancellation);
            if (stepped.isPresent() || size > MOST_DENSE) {
                return stepped.orElseThrow(() ->
                        new LimitException("the graph is too large to follow over so long a time at its fastest rate"));
            }
        }
        double[][] step = Squaring.over(chain, end / intervals, cancellation);
        double[][] readings = new double[intervals + 1][];
        double[] now = new double[chain.size()];
        now[0] = 1;
        for (int i = 0; i <= intervals; i++) {
            now = i == 0 ? now : Squaring.times(now, step);
            readings[i] = read(gauges, now);
        }
        return new Transient(readings, now);
    }

    /** Each gauge's weighted sum of the probabilities. */
    public static double[] read(List<double[]> gauges, double[] probabilities) {
        double[] sums = new double[gauges.size()];
        for (int i = 0; i < sums.length; i++) {
            double[] weights = gauges.get(i);
            double sum = 0;
            for (int state = 0; state < weights.length; state++) {
                sum += weights[state] * probabilities[state];
            }
            sums[i] = sum;
        }
        return sums;
    }
}
