package dev.holdfast.math.process;

import dev.holdfast.math.Digits;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedDuration;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Share;
import dev.holdfast.math.law.Shifted;
import dev.holdfast.math.law.Weibull;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The time to one of several competing causes of failure, which has a fixed share of the whole hazard: R = R₀^share. */
public record HazardShare(Law whole, double share) implements Law {
    /** ln R beyond which 1 − R has too few digits to ask the whole law for its quantile. */
    private static final double DEEPEST_QUANTILE = -18;

    /** The law in its simplest form. What is only a probability is shared out as one. */
    public static Law of(Law whole, double share) {
        if (whole instanceof Exponential law) {
            return new Exponential(law.rate() * share);
        }
        if (whole instanceof FixedProbability law) {
            return new FixedProbability(law.probability() * share);
        }
        if (share == 0 || share == 1 || whole instanceof FixedDuration) {
            return share == 0 ? new Exponential(0) : whole;
        }
        if (whole instanceof Weibull law && Double.isFinite(law.scale() * Math.pow(share, -1 / law.shape()))) {
            return new Weibull(law.shape(), law.scale() * Math.pow(share, -1 / law.shape()));
        }
        if (whole instanceof Shifted law) {
            return new Shifted(of(law.law(), share), law.location());
        }
        return whole.isLifetime() ? new HazardShare(whole, share) : new Share(whole, share);
    }

    private double cumulativeHazard(double time) {
        double failed = whole.unreliability(time);
        return share * (failed < 0.5 ? -Math.log1p(-failed) : CumulativeHazard.of(whole, time));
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
        return Moments.of(time -> Chance.of(this, time), whole.quantile(0.5));
    }

    @Override
    public double quantile(double probability) {
        double logWorking = Math.log1p(-probability) / share;
        return logWorking > DEEPEST_QUANTILE
                ? whole.quantile(-Math.expm1(logWorking))
                : Roots.quantile(this::unreliability, this::reliability, probability, whole.quantile(0.999));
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
