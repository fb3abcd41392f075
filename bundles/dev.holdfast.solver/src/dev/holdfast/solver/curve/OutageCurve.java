package dev.holdfast.solver.curve;

import dev.holdfast.analysis.behaviour.PlannedOutage;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.math.law.Chance;
import java.util.stream.DoubleStream;

/** Down while a test lasts. */
record OutageCurve(PlannedOutage outage) implements EventCurve {
    @Override
    public Chance at(double time) {
        return outage.lastsAt(time) ? Chance.DOWN : Chance.UP;
    }

    @Override
    public DoubleStream jumps(double until) {
        return TestCalendar.changes(outage.tests(), until).keySet().stream().mapToDouble(Double::doubleValue);
    }

    @Override
    public String describe() {
        return "out of service for each test";
    }
}
