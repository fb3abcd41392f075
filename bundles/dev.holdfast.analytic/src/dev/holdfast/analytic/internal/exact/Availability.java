package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analytic.internal.structure.StructureFunction;
import dev.holdfast.analytic.internal.structure.Term;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.Digits;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.process.Chance;
import dev.holdfast.math.process.ColdSpares;
import dev.holdfast.math.process.Renewal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Availability and failure frequency when every failure shows at once and has its own repair crew. */
record Availability(StructureFunction function, boolean coherent, Cancellation cancellation) {
    /** Each costs a numerical solution of its own. */
    private static final int MOST_GENERAL_LAWS = 200;

    void addTo(Result.Builder result, double time) {
        List<Component> components =
                function.structure().items().stream().map(Node.Item::component).toList();
        if (components.stream().allMatch(component -> component.repair().isEmpty())) {
            return;
        }
        result.note(
                "Reliability and the time to failure are without repair. Availability is with it: each failure is repaired at once, by its own crew.");
        Optional<Component> hidden = components.stream()
                .filter(component -> component.hidden() && component.repair().isPresent())
                .findFirst();
        if (hidden.isPresent()) {
            result.note("Availability is left out: a failure of " + hidden.get().name()
                    + " is hidden, so its repair does not start at once.");
            return;
        }
        List<Term> sources = function.sources();
        if (sources.stream()
                .anyMatch(source -> isRepaired(source)
                        && source instanceof Term.Standby standby
                        && repairOfSpares(standby).isEmpty())) {
            result.note(
                    "Availability is left out: a standby group with repair has an exact answer here only if its members are"
                            + " like single components with a constant failure rate, it is cold, and its switch never fails.");
            return;
        }
        addSteady(result);
        components.stream()
                .filter(component ->
                        component.repair().isEmpty() && !(component.lifetime() instanceof FixedProbability))
                .findFirst()
                .ifPresent(component -> result.note("Components without a repair law, such as " + component.name()
                        + ", stay failed; the steady state has them down."));
        addPoint(sources, time, result);
    }

    private void addSteady(Result.Builder result) {
        Chance steady = function.evaluate(this::steady);
        result.add(new Measure("availability", "Steady availability", steady.working(), Measure.PLAIN));
        result.add(new Measure("unavailability", "Steady unavailability", steady.failed(), Measure.PLAIN));
        function.structure().items().stream()
                .map(Node.Item::component)
                .distinct()
                .filter(component -> component.repair().isPresent()
                        && Double.isFinite(component.lifetime().mean()))
                .limit(ProbabilitySteps.MOST_OF_A_KIND)
                .forEach(component -> result.add(step(component)));
        result.add(new Step(
                "Steady availability of the system",
                "A: the structure as above, with each Aᵢ in place of Rᵢ",
                "",
                steady.working(),
                Measure.PLAIN));
        if (coherent) {
            result.add(new Measure("failure-frequency", "Steady failure frequency", steady.flow(), Measure.PER_HOUR));
            result.add(new Step(
                    "Steady failure frequency",
                    "ω = Σ (∂A / ∂Aᵢ) / (MTTFᵢ + MTTRᵢ)",
                    "",
                    steady.flow(),
                    Measure.PER_HOUR));
        }
    }

    private static Step step(Component component) {
        Renewal cycle = new Renewal(component.lifetime(), component.repair().orElseThrow());
        String life = Digits.of(cycle.life().mean());
        return new Step(
                "Availability of " + component.name(),
                "A = MTTF / (MTTF + MTTR)",
                life + " / (" + life + " + " + Digits.of(cycle.repair().mean()) + ")",
                cycle.steady().working(),
                Measure.PLAIN);
    }

    private void addPoint(List<Term> sources, double time, Result.Builder result) {
        if (sources.stream().anyMatch(source -> source instanceof Term.Standby && isRepaired(source))) {
            result.note(
                    "Availability at the mission time is left out: it is not computed for a standby group with repair.");
            return;
        }
        long general = sources.stream()
                .flatMap(source -> renewal(source).stream())
                .filter(cycle -> !cycle.hasClosedForm())
                .count();
        if (general > MOST_GENERAL_LAWS) {
            result.note("Availability at the mission time is left out: more than " + MOST_GENERAL_LAWS
                    + " different repaired components are not exponential.");
            return;
        }
        Map<Term, Chance> states = new HashMap<>();
        for (Term source : sources) {
            Optional<Chance> state = point(source, time);
            if (state.isEmpty()) {
                result.note(
                        "Availability at the mission time is left out: the renewal equation of a component did not settle to five digits.");
                return;
            }
            states.put(source, state.get());
        }
        Chance point = function.evaluate(states::get);
        result.add(
                new Measure("point-availability", "Availability at the mission time", point.working(), Measure.PLAIN));
        result.add(new Measure(
                "point-unavailability", "Unavailability at the mission time", point.failed(), Measure.PLAIN));
        if (coherent && Double.isFinite(point.flow())) {
            result.add(new Measure(
                    "point-failure-frequency",
                    "Failure frequency at the mission time",
                    point.flow(),
                    Measure.PER_HOUR));
        }
        if (general > 0) {
            result.note(
                    "Values with repair at the mission time come from a numerical solution of the renewal equation; trust four digits of the unavailability.");
        } else if (time > 0) {
            Curve.Line line = Curve.Line.of(
                    "A(t)",
                    t -> function.evaluate(source -> point(source, t).orElseThrow())
                            .working(),
                    time);
            result.add(LifeCurves.curve(
                    "availability", "Availability with repair", new Table.Column("A(t)"), List.of(line)));
        }
    }

    private Chance steady(Term source) {
        if (source instanceof Term.Standby standby && isRepaired(standby)) {
            return ((ColdSpares) function.lifetimeOf(standby))
                    .steady(repairOfSpares(standby).orElseThrow().mean());
        }
        return renewal(source).map(Renewal::steady).orElseGet(() -> function.withoutRepair(source, Roots.FOREVER));
    }

    private Optional<Chance> point(Term source, double time) {
        Optional<Renewal> cycle = renewal(source);
        return cycle.isPresent()
                ? cycle.get().at(time, cancellation)
                : Optional.of(function.withoutRepair(source, time));
    }

    private static Optional<Renewal> renewal(Term source) {
        return source instanceof Term.Item item
                ? item.repair().map(repair -> new Renewal(item.lifetime(), repair))
                : Optional.empty();
    }

    /** The repair law of the members of a group that has a closed form with repair. */
    private Optional<Law> repairOfSpares(Term.Standby standby) {
        boolean simple = function.lifetimeOf(standby) instanceof ColdSpares && standby.switchReliability() == 1;
        return simple ? renewal(function.term(standby.members().get(0))).map(Renewal::repair) : Optional.empty();
    }

    private boolean isRepaired(Term source) {
        Set<Integer> seen = new HashSet<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(source));
        while (!pending.isEmpty()) {
            Term term = pending.pop();
            if (renewal(term).isPresent()) {
                return true;
            }
            (term instanceof Term.Standby standby ? standby.members() : term.inputs())
                    .stream().filter(seen::add).map(function::term).forEach(pending::push);
        }
        return false;
    }
}
