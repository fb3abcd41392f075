package dev.holdfast.simulation.internal.engine;

import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random numbers of one history: a SplitMix64 stream that depends on the seed and the history's number alone. The
 * library's SplitMix64 cannot be restarted without allocating.
 */
public final class Draws implements RandomGenerator {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final UniformRandomProvider bits = this::nextLong;
private final ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(bits);
    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(bits);
    private final long origin;
    private long state;

    /** The streams of that seed. */
    public Draws(long seed) {
        origin = mix(seed + GOLDEN);
    }

    private static long mix(long bits) {
        long first = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
        long second = (first ^ first >>> 27) * 0x94d049bb133111ebL;
        return second ^ second >>> 31;
    }

    /** Goes to the start of that history's stream. */
    public void start(long history) {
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

    /** One time of that law. */
    public double of(Law law) {
        if (law instanceof Exponential constant) {
            return constant.rate() == 0 ? Double.POSITIVE_INFINITY : exponential.sample() / constant.rate();
        }
        return law.sample(this);
    }
}
