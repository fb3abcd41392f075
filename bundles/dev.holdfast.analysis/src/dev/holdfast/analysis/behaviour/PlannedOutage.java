package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.law.Law;
import java.util.List;
import java.util.function.Function;

/** Out of service while each test lasts, by the calendar. */
public record PlannedOutage(Component.TestSchedule schedule) implements Cause {
    @Override
    public <T> T match(Function<FailureMode, T> ifFailure, Function<PlannedOutage, T> ifOutage) {
        return ifOutage.apply(this);
    }

    @Override
    public boolean recovers() {
        return true;
    }

    @Override
    public List<Component.TestSchedule> tests() {
        return List.of(schedule);
    }

    @Override
    public Law life() {
        return FailureMode.NEVER.life();
    }

    /** Whether a test has begun by that time, and has not ended. */
    public boolean lastsAt(double time) {
        return TestCalendar.nextEnd(schedule, Math.nextUp(time)) < TestCalendar.nextStart(schedule, Math.nextUp(time));
    }
}
