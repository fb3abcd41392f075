package dev.holdfast.math.markov;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The steady state of a chain in which every state can be reached from every other. */
final class Balance {
    private static final int SMALL = 1500;
    private static final int QUICK_SWEEPS = 200;
    private static final double MOST_WORK = 6e9;
    private static final double NEGLIGIBLE = 1e-250;

    private Balance() {}

    /** A large chain is first swept, which is quick where repairs are fast; elimination is quick where the graph is thin. */
    static double[] of(Chain chain, Cancellation cancellation) {
        double[] weights = (chain.size() > SMALL
                        ? swept(chain, QUICK_SWEEPS, cancellation)
                        : Optional.<double[]>empty())
                .or(() -> new GthSolver(chain).solve(MOST_WORK / 2, cancellation))
                .or(() -> swept(chain, (int) (MOST_WORK / chain.start(chain.size())), cancellation))
                .filter(found -> Double.isFinite(DoubleStream.of(found).sum()))
                .orElseThrow(() -> new LimitException(
                        "the steady state of a graph of " + chain.size() + " states could not be found"));
        normalise(weights);
        return weights;
    }

    private static void normalise(double[] weights) {
        double sum = DoubleStream.of(weights).sum();
        Arrays.setAll(weights, state -> weights[state] / sum);
    }

    /** By Gauss and Seidel. It can stall far from the answer, so two very different starts must end at the same. */
    private static Optional<double[]> swept(Chain chain, int sweeps, Cancellation cancellation) {
        Chain entering = chain.reversed();
        double[] exits = chain.exits();
        double[] first = new double[chain.size()];
        double[] second = new double[chain.size()];
        Arrays.fill(first, 1e-30);
        first[0] = 1;
        Arrays.fill(second, 1);
        boolean found = settle(entering, exits, first, sweeps, cancellation)
                && settle(entering, exits, second, sweeps, cancellation)
                && IntStream.range(0, first.length)
                        .allMatch(state -> Math.abs(first[state] - second[state]) <= 1e-10 * first[state] + NEGLIGIBLE);
        return found ? Optional.of(first) : Optional.empty();
    }

    private static boolean settle(
            Chain entering, double[] exits, double[] weights, int sweeps, Cancellation cancellation) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            cancellation.check();
            boolean still = true;
            for (int state = 0; state < weights.length; state++) {
                double flow = 0;
                for (int i = entering.start(state); i < entering.start(state + 1); i++) {
                    flow += weights[entering.target(i)] * entering.rate(i);
                }
                double weight = flow / exits[state];
                still &= Math.abs(weight - weights[state]) <= 2e-14 * weight + NEGLIGIBLE;
                weights[state] = weight < Double.MIN_NORMAL * 1e20 ? 0 : weight;
            }
            normalise(weights);
            if (still) {
                return true;
            }
        }
        return false;
    }
}
