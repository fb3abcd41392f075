package dev.holdfast.analytic.internal.repairable;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One element of the chain that the handbook method takes: a component, alone or with one spare.
 *
 * @param spareTests those of the spare, which may differ from the component's
 * @param count how many such elements are in series
 */
record Element(Component component, Spare spare, Optional<Component.TestSchedule> spareTests, int count) {
    boolean hasOutages() {
        return Stream.of(component.tests(), spareTests)
                .flatMap(Optional::stream)
                .anyMatch(tests -> tests.duration() > 0);
    }

    /** λ. */
    double failureRate() {
        return component.lifetime() instanceof Exponential law
                ? law.rate()
                : 1 / component.lifetime().mean();
    }

    /** μ. */
    double repairRate() {
        Law repair = component.repair().orElseThrow();
        return repair instanceof Exponential law ? law.rate() : 1 / repair.mean();
    }

    boolean isExponential() {
        return component.lifetime() instanceof Exponential && component.repair().orElseThrow() instanceof Exponential;
    }

    boolean isSingle() {
        return spare == Spare.NONE;
    }

    Element duplicated() {
        return new Element(component, Spare.HOT, component.tests(), count);
    }

    String label() {
        return count == 1 ? component.name() : component.name() + " (×" + count + ")";
    }

    enum Spare {
        NONE,
        HOT,
        COLD
    }
}
