package dev.holdfast.math.process;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Lifetime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The life of a standby group of any members, by numerical convolution.
 *
 * <p>The first member runs. When the running member fails, the next spare that has survived its wait is switched in,
 * as new. A switch-over that fails ends the group. With gₖ the density of the time at which k members are used up, p
 * the switch's reliability and s(t) = exp(−λd·t) a spare's survival:
 *
 * <pre>gₖ₊₁ = gₖ·(1 − s) + p·(gₖ·s) ∗ fₖ₊₁</pre>
 *
 * and the switch adds (1 − p)·gₖ·s to the group's density. A member may also have failed from the start, or never
 * fail. Accuracy is about 1e-9 of the value down to 1e-35; the probabilities must add up to 1, or no answer is given.
 */
public final class StandbyLifetime implements Lifetime {
    private static final double[] LEVELS = {0.001, 0.1, 0.5, 0.9, 0.999};

    private final double failedAtStart;
    private final double neverFails;
    private final Density density;

    /** Convolves the members, of which none may have a jump in F after time zero. */
    public StandbyLifetime(
            List<Lifetime> members, double dormantRate, double switchReliability, Cancellation cancellation) {
        Map<Lifetime, Density> tables = new HashMap<>();
        members.forEach(member -> tables.computeIfAbsent(member, key -> tabulate(key, cancellation)));
        Density usedUp = tables.get(members.get(0));
        double usedUpAtStart = members.get(0).at(0).failed();
        double lasting = members.get(0).at(Roots.FOREVER).working();
        double unswitchedAtStart = 0;
        List<Density> demands = new ArrayList<>();
        for (Lifetime spare : members.subList(1, members.size())) {
            Density before = usedUp;
            Density demand = dormantRate == 0
                    ? before
                    : new Density(t -> before.at(t) * Math.exp(-dormantRate * t), before.peaks(), cancellation);
            Density life = tables.get(spare);
            double demandAtStart = usedUpAtStart;
            double deadOnArrival = spare.at(0).failed();
            usedUp = new Density(
                    t -> -Math.expm1(-dormantRate * t) * before.at(t)
                            + switchReliability
                                    * (demand.convolve(life, t)
                                            + demandAtStart * life.at(t)
                                            + deadOnArrival * demand.at(t)),
                    Stream.of(
                                    before.peaks(),
                                    life.peaks(),
                                    demand.peaks().flatMap(a -> life.peaks().map(b -> a + b)))
                            .flatMapToDouble(peaks -> peaks),
                    cancellation);
            lasting += switchReliability
                    * (demandAtStart + demand.mass())
                    * spare.at(Roots.FOREVER).working();
            unswitchedAtStart += (1 - switchReliability) * demandAtStart;
            usedUpAtStart *= switchReliability * deadOnArrival;
            demands.add(demand);
        }
        Density last = usedUp;
        density = switchReliability == 1
                ? last
                : new Density(
                        t -> last.at(t)
                                + (1 - switchReliability)
                                        * demands.stream()
                                                .mapToDouble(demand -> demand.at(t))
                                                .sum(),
                        DoubleStream.concat(last.peaks(), demands.stream().flatMapToDouble(Density::peaks)),
                        cancellation);
        failedAtStart = usedUpAtStart + unswitchedAtStart;
        neverFails = lasting;
        if (!(Math.abs(failedAtStart + density.mass() + neverFails - 1) < 1e-9)) {
            throw new LimitException("the convolution of a standby group did not reach an accuracy of 1e-9");
        }
    }

    private static Density tabulate(Lifetime member, Cancellation cancellation) {
        double first = member.at(0).failed();
        double last = member.at(Roots.FOREVER).failed();
        return new Density(
                t -> member.at(t).flow(),
                DoubleStream.of(LEVELS).map(level -> member.quantile(first + level * (last - first), 1)),
                cancellation);
    }

    @Override
    public Chance at(double time) {
        return Chance.balanced(
                failedAtStart + density.mass(0, time),
                neverFails + density.mass(time, Double.POSITIVE_INFINITY),
                density.at(time));
    }
}
