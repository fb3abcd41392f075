package dev.holdfast.duty.internal.exact;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analytic.internal.structure.Hazards;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedDuration;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.process.Downtime;
import dev.holdfast.math.process.RenewalCurve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives each item of a structure its probability of being down, by the time since the last maintenance. */
final class Behaviour {
    private static final double LONGEST_INTERVAL = 1000 * 8760;
    private static final Law NEVER = new FixedProbability(0);
    private final Repairs repairs;
    private final boolean hiddenOnly;
    private final Map<Object, Law> alike = new HashMap<>();
    private final Hazards hazards;
    private final Structure structure;
    private double horizon = LONGEST_INTERVAL;
    private boolean numerical;

    /** With {@code hiddenOnly}, no item has evident failures or is out of service for tests. */
    Behaviour(Structure drawn, Repairs repairs, boolean hiddenOnly) {
        this.repairs = repairs;
        this.hiddenOnly = hiddenOnly;
        hazards =
                new Hazards(drawn, member -> !member.hidden() || member.tests().isPresent());
        Structure split = hazards.structure();
        split.nodes().stream()
                .filter(Node.Standby.class::isInstance)
                .flatMap(standby -> split.below(standby).items().stream())
                .forEach(Behaviour::requireUntended);
        structure = split.withItems(this::nodeFor);
    }

    /** A structure whose items are never repaired, and have those probabilities as their laws. */
    Structure structure() {
        return structure;
    }

    /** The longest interval that can be searched in good time. */
    double horizon() {
        return horizon;
    }

    /** Whether an item's probability comes from a lattice, and so has about four digits. */
    boolean isNumerical() {
        return numerical;
    }

    private static void requireUntended(Node.Item item) {
        if (!isUntilMaintenance(item.component()) || item.component().tests().isPresent()) {
            throw new InputException(
                    item.id(),
                    "a standby group whose members are repaired or tested on duty has no exact solution here; the simulation takes it");
        }
    }

    private static boolean isUntilMaintenance(Component component) {
        Law life = component.lifetime();
        return component.hidden() || !life.isLifetime() || Double.isInfinite(life.mean()) || life.mean() == 0;
    }

    private Node nodeFor(Node.Item item) {
        List<Component.TestSchedule> schedules = hazards.testsOf(item);
        Law failures = failuresOf(item.component(), schedules);
        Node failing = new Node.Item(new Component(item.id(), item.name(), failures));
        schedules.forEach(tests -> reach(
                tests.interval() * Tested.testsWithinReach(item.component().lifetime()) / schedules.size()));
        if (!item.component().lifetime().isLifetime()) {
            reach(0);
        }
        List<Node> parts = new ArrayList<>(List.of(failing));
        hazards.outagesOf(item)
                .filter(tests -> !hiddenOnly)
                .ifPresent(tests ->
                        parts.add(new Node.Item(new Component(item.id(), item.name(), new TestOutages(tests)))));
        return parts.size() == 1 ? failing : new Node.Group(item.id(), item.name(), parts.size(), parts);
    }

    private void reach(double time) {
        horizon = Math.min(horizon, time);
    }

    private Law failuresOf(Component component, List<Component.TestSchedule> schedules) {
        Law life = component.lifetime();
        Optional<Repairs.Outage> outage = repairs.of(component);
        if (isUntilMaintenance(component)) {
            return schedules.isEmpty() || !life.isLifetime() || life instanceof FixedProbability
                    ? life
                    : alike.computeIfAbsent(
                            List.of(life, schedules, outage), key -> new Tested(life, schedules, outage));
        }
        if (repairs.meanFor(component) == 0 || hiddenOnly) {
            return NEVER;
        }
        Repairs.Outage repair = outage.orElseThrow();
        if (life instanceof Exponential failures && repair.law() instanceof Exponential mending) {
            return new Repaired(failures.rate(), mending.rate());
        }
        if (life instanceof FixedDuration) {
            throw new InputException(
                    component.id(),
                    "a life of fixed duration cannot be followed through its repairs; use a normal law with a small CV");
        }
        numerical = true;
        return alike.computeIfAbsent(
                List.of(life, repair), key -> new RenewalCurve(life, repair.law(), repair.delay()));
    }

    private record Repaired(double failureRate, double repairRate) implements Downtime {
        @Override
        public double unreliability(double time) {
            return -failureRate / (failureRate + repairRate) * Math.expm1(-(failureRate + repairRate) * time);
        }
    }
}
