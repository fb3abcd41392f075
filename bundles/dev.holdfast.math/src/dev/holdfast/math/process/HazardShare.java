package dev.holdfast.math.process;

import dev.holdfast.math.Digits;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Share;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The time to one of several competing causes of failure, which has a fixed share of the whole hazard: R = R₀^share. */
public record HazardShare(Law whole, double share) implements Law {
    /** The law in its simplest form. What is only a probability is shared out as one. */
    public static Law of(Law whole, double share) {
        if (whole instanceof Exponential law) {
            return new Exponential(law.rate() * share);
        }
        if (whole instanceof FixedProbability law) {
            return new FixedProbability(law.probability() * share);
        }
        return whole.isLifetime() ? new HazardShare(whole, share) : new Share(whole, share);
    }

    private double cumulativeHazard(double time) {
        double failed = whole.unreliability(time);
        return -share * (failed < 0.5 ? Math.log1p(-failed) : Math.log(whole.reliability(time)));
    }

    @Override
    public double unreliability(double time) {
        return -Math.expm1(-cumulativeHazard(time));
    }

    @Override
    public double reliability(double time) {
        return Math.exp(-cumulativeHazard(time));
    }

    @Override
    public double density(double time) {
        double working = reliability(time);
        return working == 0 ? 0 : hazard(time) * working;
    }

    @Override
    public double hazard(double time) {
        return share * whole.hazard(time);
    }

    @Override
    public double mean() {
        return moments().map(Moments::mean).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public double cv() {
        return moments().map(Moments::cv).orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Moments> moments() {
        return Moments.of(time -> Chance.of(this, time), whole.mean());
    }

    @Override
    public double quantile(double probability) {
        return Roots.quantile(this::unreliability, this::reliability, probability, whole.mean());
    }

    @Override
    public DoubleStream jumps(double until) {
        return whole.jumps(until);
    }

    @Override
    public String describe() {
        return Digits.of(share) + " of the hazard of: " + whole.describe();
    }
}
