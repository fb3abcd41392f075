package dev.holdfast.math.law;

/**
 * The state of something at one time. Both probabilities are carried, so that a tiny one is never taken as one
 * minus the other.
 *
 * @param failed the probability that it is down
 * @param working the probability that it is up
 * @param flow its failures per hour: the density without repair, the failure frequency with it
 */
public record Chance(double failed, double working, double flow) {
    /** Up for certain. */
    public static final Chance UP = new Chance(0, 1, 0);

    /** Down for certain. */
    public static final Chance DOWN = new Chance(1, 0, 0);

    /** A chance whose probabilities add up to 1: the smaller is the more accurate, and sets the other. */
    public static Chance balanced(double failed, double working, double flow) {
        return failed < working ? new Chance(failed, 1 - failed, flow) : new Chance(1 - working, working, flow);
    }

    /** The state, at that time, of an item that is not repaired or whose law is a {@link Downtime}. */
    public static Chance of(Law law, double time) {
        if (law instanceof Exponential exponential && exponential.rate() * time < 0.5) {
            // The usual case, with one call to the library in place of three.
            double failed = law.unreliability(time);
            return new Chance(failed, 1 - failed, exponential.rate() * (1 - failed));
        }
        if (law instanceof Downtime downtime) {
            return downtime.at(time);
        }
        if (!law.isLifetime()) {
            double failed = law.unreliability(time);
            return new Chance(failed, 1 - failed, 0);
        }
        double working = law.reliability(time);
        return new Chance(working < 0.5 ? 1 - working : law.unreliability(time), working, law.density(time));
    }

    /** The state of this and an independent thing in series. */
    public Chance inSeries(Chance other) {
        return balanced(
                failed + working * other.failed, working * other.working, flow * other.working + working * other.flow);
    }

    /** The state of this and an independent thing in parallel. */
    public Chance inParallel(Chance other) {
        return balanced(
                failed * other.failed, working + failed * other.working, flow * other.failed + failed * other.flow);
    }
}
