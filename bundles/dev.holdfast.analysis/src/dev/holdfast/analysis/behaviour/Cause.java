package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.law.Law;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Why an event of a system goes down, and how it comes up again. Equal causes behave alike. Later releases may add kinds. */
public sealed interface Cause permits FailureMode, PlannedOutage {
    /** The answer for its kind. Branch through this, so that a new kind fails to compile. */
    <T> T match(Function<FailureMode, T> ifFailure, Function<PlannedOutage, T> ifOutage);

    /** Whether it ever comes up again. */
    boolean recovers();

    /** The tests at whose times it may change. */
    List<Component.TestSchedule> tests();

    /** The law of the time to its failure; an outage never fails. */
    Law life();

    /** The law of the time to its repair, if it has one. */
    default Optional<Law> repair() {
        return match(mode -> mode.restoration().repair(), outage -> Optional.empty());
    }
}
