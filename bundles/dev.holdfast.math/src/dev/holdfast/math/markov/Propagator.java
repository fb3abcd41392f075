package dev.holdfast.math.markov;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Carries any distribution of a chain forward by any time, with no subtraction. A short time is uniformised. For a long one, a
 * small chain keeps exp(Q·t) for each power of 2. Not for use by several threads at once.
 */
public final class Propagator {
    private static final int MOST_DENSE = 256;
    private static final double MOST_WORK = 3e9;
    /** The mean number of jumps in one stretch of uniformisation. */
    private static final double STRETCH = 200;

    private static final int LEAST_TERMS = 20;
    private static final int USUAL_POWERS = 10;

    private final Chain chain;
    private final Cancellation cancellation;
    private final double[] exits;
    private final double fastest;
    private final double unit;
    private final List<double[][]> powers = new ArrayList<>();
    private boolean settled;

    /** For that chain. */
    public Propagator(Chain chain, Cancellation cancellation) {
        this.chain = chain;
        this.cancellation = cancellation;
        exits = chain.exits();
        fastest = DoubleStream.of(exits).max().orElseThrow();
        unit = Math.scalb(1.0, -Math.getExponent(fastest) - 1);
    }

    /** About how many operations it takes to uniformise over that time. */
    public double sparseWork(double time) {
        return (1.7 * fastest * time + LEAST_TERMS) * (chain.start(chain.size()) + 3.0 * chain.size());
    }

    private double denseWork() {
        return chain.size() > MOST_DENSE
                ? Double.POSITIVE_INFINITY
                : USUAL_POWERS * chain.size() * chain.size() / 3.0 + sparseWork(0);
    }

    /** About how many operations an advance by that time takes. */
    public double work(double time) {
        return Math.min(sparseWork(time), denseWork());
    }

    /** The distribution that much later. Throws {@link LimitException} if a large chain would take too long. */
    public double[] advance(double[] start, double time) {
        if (time <= 0 || fastest == 0) {
            return start;
        }
        if (work(time) > MOST_WORK) {
            throw new LimitException(
                    "a state space of " + chain.size() + " states is too large to follow over so long a time");
        }
        double[] now = start;
        double rest = time;
        while (rest >= unit && denseWork() < sparseWork(time)) {
            int level = Math.getExponent(rest) - Math.getExponent(unit);
            now = Squaring.times(now, power(level));
            rest = settled && level >= powers.size() ? 0 : rest - Math.scalb(unit, level);
        }
        for (; rest > 0; rest -= STRETCH / fastest) {
            cancellation.check();
            now = uniformised(now, Math.min(STRETCH, fastest * rest));
        }
        return now;
    }

    private double[][] power(int level) {
        while (powers.size() <= level && !settled) {
            cancellation.check();
            if (powers.isEmpty()) {
                powers.add(Squaring.over(chain, unit, cancellation));
            } else {
                double[][] half = powers.get(powers.size() - 1);
                double[][] whole =
                        Stream.of(half).map(row -> Squaring.times(row, half)).toArray(double[][]::new);
                settled = IntStream.range(0, half.length).allMatch(row -> isSame(half[row], whole[row]));
                powers.add(whole);
            }
        }
        return powers.get(Math.min(level, powers.size() - 1));
    }

    private static boolean isSame(double[] before, double[] after) {
        return IntStream.range(0, before.length).allMatch(i -> Math.abs(before[i] - after[i]) <= 1e-14 * after[i]);
    }

    private double[] uniformised(double[] start, double jumps) {
        double[] term = start.clone();
        double[] next = new double[term.length];
        double[] sum = start.clone();
        double weight = 1;
        double total = 1;
        for (int count = 1; count < LEAST_TERMS || weight > 1e-18 * total; count++) {
            for (int state = 0; state < term.length; state++) {
                next[state] = term[state] * (fastest - exits[state]) / fastest;
            }
            for (int state = 0; state < term.length; state++) {
                double share = term[state] / fastest;
                for (int i = chain.start(state); share > 1e-290 && i < chain.start(state + 1); i++) {
                    next[chain.target(i)] += share * chain.rate(i);
                }
            }
            weight *= jumps / count;
            total += weight;
            for (int state = 0; state < term.length; state++) {
                term[state] = next[state];
                sum[state] += weight * next[state];
            }
        }
        return Squaring.scaled(sum);
    }
}
