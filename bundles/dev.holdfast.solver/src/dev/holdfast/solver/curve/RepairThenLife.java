package dev.holdfast.solver.curve;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedDuration;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Lifetime;
import dev.holdfast.math.law.Shifted;
import dev.holdfast.math.process.ColdSpares;
import dev.holdfast.math.process.StandbyLifetime;
import java.util.List;
import java.util.Optional;

/**
 * The time from the start of a repair to the next failure.
 *
 * @param shift the fixed part of the two times
 * @param rest the law of what remains
 * @param convolved whether that is a numerical convolution
 */
record RepairThenLife(double shift, Lifetime rest, boolean convolved) implements Lifetime {
    /** Throws {@link LimitException} if the laws cannot be convolved. */
    static RepairThenLife of(Optional<Law> repair, Law life, Cancellation cancellation) {
        Law running = bare(life);
        Optional<Law> mending = repair.map(RepairThenLife::bare).filter(law -> !(law instanceof FixedDuration));
        double shift = fixedPart(life)
                + (mending.isPresent()
                        ? fixedPart(repair.orElseThrow())
                        : repair.map(Law::mean).orElse(0.0));
        if (mending.isEmpty()) {
            return new RepairThenLife(shift, time -> Chance.of(running, time), false);
        }
        if (running instanceof Exponential failures && mending.get() instanceof Exponential repairs) {
            return new RepairThenLife(shift, time -> twoStages(repairs.rate(), failures.rate(), time), false);
        }
        List<Lifetime> stages = List.of(time -> Chance.of(mending.get(), time), time -> Chance.of(running, time));
        return new RepairThenLife(shift, new StandbyLifetime(stages, 0, 1, cancellation), true);
    }

    private static Law bare(Law law) {
        return law instanceof Shifted shifted ? bare(shifted.law()) : law;
    }

    private static double fixedPart(Law law) {
        return law instanceof Shifted shifted ? shifted.location() + fixedPart(shifted.law()) : 0;
    }

    private static Chance twoStages(double first, double second, double time) {
        if (Math.abs(first - second) < 1e-5 * first) {
            return new ColdSpares(2, (first + second) / 2, 1).at(time);
        }
        double inSecond = first
                * Math.exp(-Math.min(first, second) * time)
                * -Math.expm1(-Math.abs(first - second) * time)
                / Math.abs(first - second);
        double failed = (second * Math.expm1(-first * time) - first * Math.expm1(-second * time)) / (first - second);
        return Chance.balanced(Math.max(0, failed), Math.exp(-first * time) + inSecond, second * inSecond);
    }

    @Override
    public Chance at(double time) {
        return time <= shift ? Chance.UP : rest.at(time - shift);
    }
}
