package dev.holdfast.math.markov;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Carries any distribution of a chain forward by any time, with no subtraction. A short time is uniformised. For a long one, a
 * small chain keeps exp(Q·t) for each power of 2. Not for use by several threads at once.
 */
public final class Propagator {
    private static final int MOST_DENSE = 256;
    private static final double MOST_WORK = 4e9;
    /** The mean number of jumps in one stretch of uniformisation. */
    private static final double STRETCH = 500;

    private static final int LEAST_TERMS = 20;
    private static final int USUAL_POWERS = 10;

    private final Chain chain;
    private final Cancellation cancellation;
    /** For each state, the chance that a jump at the fastest rate leaves it as it is. */
    private final double[] staying;

    private final double fastest;
    private final double unit;
    private final List<double[][]> powers = new ArrayList<>();
    private boolean settled;

    /** For that chain. */
    public Propagator(Chain chain, Cancellation cancellation) {
        this.chain = chain;
        this.cancellation = cancellation;
        double[] exits = chain.exits();
        fastest = DoubleStream.of(exits).max().orElseThrow();
        staying = DoubleStream.of(exits).map(exit -> (fastest - exit) / fastest).toArray();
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

    /** The longest time over which {@link #read} may be asked. */
    public double longestStretch() {
        return STRETCH / fastest;
    }

    /** About how many operations an advance by that time takes. */
    public double work(double time) {
        return Math.min(sparseWork(time), denseWork());
    }

    /** Throws {@link LimitException} if an advance by that time would take too long. */
    public void requireInReach(double time) {
        if (work(time) > MOST_WORK) {
            throw new LimitException(
                    "a state space of " + chain.size() + " states is too large to follow over so long a time");
        }
    }

    /** The distribution that much later. Throws {@link LimitException} if a large chain would take too long. */
    public double[] advance(double[] start, double time) {
        if (time <= 0 || fastest == 0) {
            return start;
        }
        requireInReach(time);
        double[] now = start;
        double rest = time;
        while (rest >= unit && denseWork() < sparseWork(time)) {
            int level = Math.getExponent(rest) - Math.getExponent(unit);
            now = Squaring.times(now, power(level));
            rest = settled && level >= powers.size() ? 0 : rest - Math.scalb(unit, level);
        }
        for (; rest > 0; rest -= STRETCH / fastest) {
            cancellation.check();
            now = uniformised(now, Math.min(STRETCH, fastest * rest), term -> {});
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

    /**
     * A stretch of time that has been uniformised once.
     *
     * @param end the distribution at its end
     * @param readings at any time within it, each gauge's weighted sum of the probabilities
     */
    public record Stretch(double[] end, DoubleFunction<double[]> readings) {}

    /** Follows the distribution for a time of at most the longest stretch. Each reading within it is then a short sum. */
    public Stretch read(double[] start, double time, List<double[]> gauges) {
        cancellation.check();
        DoubleStream.Builder all = DoubleStream.builder();
        Consumer<double[]> reader = term -> {
            for (double reading : Transient.read(gauges, term)) {
                all.add(reading);
            }
        };
        reader.accept(start);
        double[] end = fastest == 0 ? start : uniformised(start, fastest * time, reader);
        double[] terms = all.build().toArray();
        return new Stretch(end, since -> mixed(terms, gauges.size(), fastest * since));
    }

    /** The readings after each number of jumps, weighted by Poisson's law. */
    private static double[] mixed(double[] terms, int gauges, double jumps) {
        double[] sums = new double[gauges];
        double weight = 1;
        double total = 0;
        for (int count = 0;
                count * gauges < terms.length && (count < LEAST_TERMS || weight > 1e-18 * total);
                weight *= jumps / ++count) {
            total += weight;
            for (int gauge = 0; gauge < gauges; gauge++) {
                sums[gauge] += weight * terms[count * gauges + gauge];
            }
        }
        for (int gauge = 0; gauge < gauges; gauge++) {
            sums[gauge] /= total;
        }
        return sums;
    }

    private double[] uniformised(double[] start, double jumps, Consumer<double[]> eachTerm) {
        double[] term = start.clone();
        double[] next = new double[term.length];
        double perJump = 1 / fastest;
        double[] sum = start.clone();
        double weight = 1;
        double total = 1;
        for (int count = 1; count < LEAST_TERMS || weight > 1e-18 * total; count++) {
            for (int state = 0; state < term.length; state++) {
                next[state] = term[state] * staying[state];
            }
            for (int state = 0; state < term.length; state++) {
                double share = term[state] * perJump;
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
            eachTerm.accept(term);
        }
        return Squaring.scaled(sum);
    }
}
