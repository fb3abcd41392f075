package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import java.util.List;
import java.util.function.Function;

/** One way to fail: after a time of ageing, with a way to be found and a way to be restored. */
public record FailureMode(Law life, Detection detection, Restoration restoration) implements Cause {
    /** It never fails. */
    public static final FailureMode NEVER = lasting(new Exponential(0));

    /** A failure that lasts for good. */
    public static FailureMode lasting(Law life) {
        return new FailureMode(life, Detection.NEVER, Restoration.NEVER);
    }

    /** The mode in its simplest form, so that modes which behave alike are equal. */
    public static FailureMode of(Law life, Detection detection, Restoration restoration) {
        if (!canBeMended(life) || !restoration.possible() || detection.equals(Detection.NEVER)) {
            return lasting(life);
        }
        return detection.isEvident() && restoration.repair().isEmpty()
                ? NEVER
                : new FailureMode(life, detection, restoration);
    }

    /** Whether the law is that of a life which may end, and not a mere probability. */
    public static boolean canBeMended(Law life) {
        return life.isLifetime()
                && !(life instanceof FixedProbability)
                && !(life instanceof Exponential law && law.rate() == 0);
    }

    @Override
    public <T> T match(Function<FailureMode, T> ifFailure, Function<PlannedOutage, T> ifOutage) {
        return ifFailure.apply(this);
    }

    @Override
    public boolean recovers() {
        return restoration.possible();
    }

    @Override
    public List<Component.TestSchedule> tests() {
        return detection.tests();
    }
}
