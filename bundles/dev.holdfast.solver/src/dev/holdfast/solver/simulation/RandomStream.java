package dev.holdfast.solver.simulation;

import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Weibull;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random numbers of one chunk of histories: a SplitMix64 stream that depends on the seed and the number of the chunk's
 * first history alone. The library's SplitMix64 cannot be restarted.
 */
final class RandomStream implements RandomGenerator {
    static final int LARGEST_BATCH = 512;
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final UniformRandomProvider bits = this::nextLong;
    private final ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(bits);
    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(bits);

    private final double[] scratch = new double[LARGEST_BATCH];
    private final long origin;
    private long state;

    RandomStream(long seed) {
        origin = mix(seed + GOLDEN);
    }

    private static long mix(long bits) {
        long first = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
        long second = (first ^ first >>> 27) * 0x94d049bb133111ebL;
        return second ^ second >>> 31;
    }

    /** Goes to the start of the stream of the chunk that begins with that history. */
    void start(long history) {
        state = mix(origin + history * GOLDEN);
    }

    @Override
    public long nextLong() {
        state += GOLDEN;
        return mix(state);
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    @Override
    public double nextGaussian() {
        return normal.sample();
    }

    void fill(Law law, double[] times) {
        if (law instanceof Exponential constant && constant.rate() > 0) {
            double mean = constant.mean();
            for (int i = 0; i < times.length; i++) {
                times[i] = exponential.sample() * mean;
            }
        } else if (law instanceof Weibull weibull) {
            for (int i = 0; i < times.length; i++) {
                times[i] = weibull.scale() * Math.exp(Math.log(exponential.sample()) / weibull.shape());
            }
        } else if (law instanceof Exponential) {
            Arrays.fill(times, Double.POSITIVE_INFINITY);
        } else {
            law.sample(this, times, scratch);
        }
    }
}
