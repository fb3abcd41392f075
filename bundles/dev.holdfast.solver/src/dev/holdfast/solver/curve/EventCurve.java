package dev.holdfast.solver.curve;

import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Downtime;
import dev.holdfast.math.law.Law;
import java.util.Optional;

/** The state over time of something that can come up again, or of a dependent module. It is independent of all else. */
public interface EventCurve extends Downtime {
    /** The share of a time by which "just before" and "just after" it lie off. */
    double MOMENT = 2e-14;

    /** The probabilities that it goes down, and that it comes up, at one instant. */
    record Jump(double rise, double fall) {
        /** No change. */
        public static final Jump NONE = new Jump(0, 0);

        /** That of a law which at one instant only rises or only falls. */
        public static Jump of(Law law, double time) {
            double before = law.unreliability(time * (1 - MOMENT));
            double after = law.unreliability(time * (1 + MOMENT));
            return Math.abs(after - before) <= 1e-7 * before
                    ? NONE
                    : new Jump(Math.max(0, after - before), Math.max(0, before - after));
        }
    }

    @Override
    Chance at(double time);

    @Override
    default double unreliability(double time) {
        return at(time).failed();
    }

    @Override
    default double reliability(double time) {
        return at(time).working();
    }

    /** The state at one time, as closely as it can be found. */
    default Chance closely(double time) {
        return at(time);
    }

    /** The state in the long run; empty if it follows the calendar for ever. */
    default Optional<Chance> steady() {
        return Optional.empty();
    }

    /** What happens at one of its {@link #jumps}, or at any other time. */
    default Jump jumpAt(double time) {
        return Jump.of(this, time);
    }

    /** How closely it can be fitted. */
    default UnavailabilityCurve.Fit fit() {
        return UnavailabilityCurve.Fit.CLOSED;
    }

    /** The long-run state of an item with any law; empty if it has none. */
    static Optional<Chance> steadyOf(Law law) {
        return law instanceof EventCurve curve
                ? curve.steady()
                : Optional.of(law).filter(Law::isLifetime).map(life -> Chance.of(life, Roots.FOREVER));
    }
}
