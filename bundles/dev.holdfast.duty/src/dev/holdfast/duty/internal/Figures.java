package dev.holdfast.duty.internal;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.duty.internal.exact.Cycle;
import dev.holdfast.duty.internal.handbook.Flows;
import dev.holdfast.duty.internal.handbook.Formulas;
import dev.holdfast.math.Digits;
import dev.holdfast.solver.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The measures of a protection system, with the steps that lead to them. */
final class Figures {
    private static final int HIGHEST_SIL = 4;
    private static final String SIL = "SIL band (IEC 61508, low demand)";

    private final Settings settings;
    /** Why no value can meet a requirement. */
    private final Optional<String> doubt;

    private final Result.Builder result;

    Figures(Settings settings, Optional<String> doubt, Result.Builder result) {
        this.doubt = doubt;
        this.settings = settings;
        this.result = result;
    }

    Settings settings() {
        return settings;
    }

    /**
     * The two methods' measures, side by side.
     *
     * @param range of the exact K, if the flows are themselves estimates
     */
    void measure(List<Method> methods, Optional<Measure.Interval> range) {
        for (boolean risk : new boolean[] {false, true}) {
            for (Method method : methods) {
                add(
                        risk,
                        method.provenance(),
                        method.exact() ? "exact" : "",
                        method.value(),
                        range.filter(any -> method.exact()));
            }
        }
        each(
                methods,
                "best-interval",
                "Best interval",
                Measure.HOURS,
                // The formula may come out as 0, but no real interval is that short.
                method -> method.exact() && method.intervals().best() == 0
                        ? Double.NaN
                        : method.intervals().best());
        List<Method> admitting = methods.stream()
                .filter(method -> method.intervals().admissible().isPresent())
                .toList();
        each(
                admitting,
                "shortest-interval",
                "Shortest admissible interval",
                Measure.HOURS,
                method -> method.intervals().admissible().orElseThrow().shortest());
        each(
                admitting,
                "longest-interval",
                "Longest admissible interval",
                Measure.HOURS,
                method -> method.intervals().admissible().orElseThrow().longest());
    }

    /** The simulated K, and the risk that goes with it. */
    void measureCrossCheck(Estimate unavailability) {
        add(false, Provenance.SIMULATION, "simulated", unavailability.value(), unavailability.interval());
        add(true, Provenance.SIMULATION, "simulated", unavailability.value(), unavailability.interval());
    }

    /** The true values, where no exact method applies. */
    void measureSimulated(Estimate unavailability) {
        measureCrossCheck(unavailability);
        result.withhold(
                "The system has no exact solution, so its true K is simulated, at the present interval alone. The handbook's intervals are not checked, and none is advised.",
                "unavailability-exact",
                "risk-exact",
                "best-interval-exact",
                "shortest-interval-exact",
                "longest-interval-exact");
        result.add(doubted(Provenance.SIMULATION)
                .unsafe(Measure.Side.HIGH)
                .measure(
                        "sil",
                        SIL,
                        levelOf(unavailability.high()),
                        Measure.PLAIN,
                        Optional.of(
                                new Measure.Interval(levelOf(unavailability.high()), levelOf(unavailability.low())))));
    }

    /** K, or the risk that goes with it. The handbook's has no suffix. */
    private void add(
            boolean risk,
            Provenance provenance,
            String suffix,
            double unavailability,
            Optional<Measure.Interval> range) {
        if (risk && settings.yearlyDemands().isEmpty()) {
            return;
        }
        String id = risk ? "risk" : "unavailability";
        DoubleUnaryOperator scaled = risk ? settings::risk : DoubleUnaryOperator.identity();
        result.add(doubted(suffix.isEmpty() ? provenance : provenance.twinOf(id))
                .measure(
                        suffix.isEmpty() ? id : id + "-" + suffix,
                        (risk ? "Yearly risk, " : "Unavailability K, ") + (suffix.isEmpty() ? "handbook" : suffix),
                        scaled.applyAsDouble(unavailability),
                        Measure.PLAIN,
                        range.map(ends -> new Measure.Interval(
                                scaled.applyAsDouble(ends.low()), scaled.applyAsDouble(ends.high())))));
    }

    private Provenance doubted(Provenance provenance) {
        return doubt.map(provenance::doubted).orElse(provenance);
    }

    private static int levelOf(double unavailability) {
        return (int) IntStream.rangeClosed(1, HIGHEST_SIL)
                .filter(sil -> unavailability < Double.parseDouble("1e-" + sil))
                .count();
    }

    private void each(List<Method> methods, String id, String label, String unit, ToDoubleFunction<Method> measure) {
        for (Method method : methods) {
            double value = measure.applyAsDouble(method);
            if (Double.isFinite(value)) {
                result.add(doubted(method.exact() ? method.provenance().twinOf(id) : method.provenance())
                        .limit(
                                id.startsWith("longest")
                                        ? Measure.Side.HIGH
                                        : id.startsWith("shortest") ? Measure.Side.LOW : Measure.Side.NONE)
                        .measure(id + (method.exact() ? "-exact" : ""), label + ", " + method.name(), value, unit));
            }
        }
    }

    void measureFlows(Means means) {
        flow("hidden-flow", "Flow of hidden failures", means, Flows::hidden);
        flow("evident-flow", "Flow of evident failures", means, Flows::evident);
    }

    void explainHandbook(List<Means> means, List<Formulas> formulas, Method handbook) {
        for (int i = 0; i < means.size(); i++) {
            formulas.get(i)
                    .steps(means.size() == 1 ? "" : means.get(i).name() + ": ", settings.interval())
                    .forEach(result::add);
        }
        product(handbook);
        if (means.size() == 1 && Double.isFinite(handbook.intervals().best())) {
            result.add(formulas.get(0).bestStep());
        }
        risk(handbook);
        handbook.intervals().admissible().filter(range -> means.size() == 1).ifPresent(range -> {
            result.add(formulas.get(0).endStep(false, settings.allowed().orElseThrow(), range.shortest()));
            if (Double.isFinite(range.longest())) {
                result.add(formulas.get(0).endStep(true, settings.allowed().orElseThrow(), range.longest()));
            }
        });
    }

    private void flow(String id, String label, Means means, ToDoubleFunction<Flows> kind) {
        result.add((means.upper().isPresent() ? Provenance.EXACT : Provenance.HANDBOOK)
                .unsafe(Measure.Side.LOW)
                .measure(
                        id,
                        label,
                        kind.applyAsDouble(means.flows().orElseThrow()),
                        Measure.PER_HOUR,
                        means.upper()
                                .map(upper -> new Measure.Interval(
                                        kind.applyAsDouble(means.lower().orElseThrow()), kind.applyAsDouble(upper)))));
    }

    void explainExact(List<Means> means, List<Cycle> cycles, Method exact) {
        double interval = settings.interval();
        for (int i = 0; i < means.size(); i++) {
            Cycle cycle = cycles.get(i);
            result.add(new Step(
                    (means.size() == 1 ? "" : means.get(i).name() + ": ") + "Exact unavailability",
                    settings.duplicated()
                            ? "K = (∫Q₁Q₂ dt on duty + ∫Q₁Q₂ dt in maintenance) / (τ + tm)"
                            : "K = (∫Q(t) dt + tm) / (τ + tm)",
                    "(" + Digits.of(cycle.downOnDuty(interval)) + " + " + Digits.of(cycle.downInMaintenance(interval))
                            + ") / (" + Digits.of(interval) + " + " + Digits.of(settings.maintenance()) + ")",
                    cycle.unavailability(interval),
                    Measure.PLAIN));
        }
        product(exact);
        risk(exact);
    }

    void measureExact(List<Cycle> cycles, Method exact) {
        int level = levelOf(exact.value());
        double error = exact.provenance().accuracy() * exact.value();
        Optional<Measure.Interval> range = result.build()
                .measure("unavailability-exact")
                .orElseThrow()
                .interval()
                .or(() -> Optional.of(new Measure.Interval(exact.value() - error, exact.value() + error))
                        .filter(ends -> levelOf(ends.low()) != levelOf(ends.high())));
        result.add(doubted(exact.provenance())
                .within(0)
                .unsafe(Measure.Side.HIGH)
                .measure(
                        "sil",
                        SIL,
                        level,
                        Measure.PLAIN,
                        range.map(ends -> new Measure.Interval(levelOf(ends.high()), levelOf(ends.low())))));
        result.note("The exact K is the mean probability of failure on demand. It lies "
                + (level == 0
                        ? "outside every SIL band"
                        : "in the band of SIL " + level + (exact.value() < 1e-5 ? " or below it" : ""))
                + "; the standard also sets demands on architecture and process, which are not judged here.");
        if (settings.yearlyDemands().orElse(0) > 1) {
            result.add(
                    new Verdict(
                            Verdict.Status.WARNING,
                            "There is more than one demand a year, so the low-demand SIL bands do not apply. Check the unit of the demand rate."));
        }
        if (cycles.stream().anyMatch(Cycle::isNumerical)) {
            result.note(
                    "Repairs with laws that are not exponential are followed on a lattice, so the exact values have about four digits.");
        }
        settings.step()
                .ifPresent(step -> result.add(Provenance.HANDBOOK
                        .from("In time steps")
                        .twinOf("unavailability")
                        .measure(
                                "unavailability-stepped",
                                "Unavailability K, in steps of " + Digits.of(step) + " h",
                                cycles.get(0).stepped(step),
                                Measure.PLAIN)));
    }

    private void product(Method method) {
        if (method.means().size() > 1) {
            String factors = method.means().stream()
                    .map(one -> Digits.of(one.apply(settings.interval()).total()))
                    .collect(Collectors.joining(" · "));
            result.add(new Step(
                    "Independent means, " + method.name(),
                    "K = ΠKᵢ",
                    factors,
                    method.unavailability().applyAsDouble(settings.interval()),
                    Measure.PLAIN));
        }
    }

    /** The steps to the demands and to β, which both methods share. */
    void explainDemand() {
        settings.options()
                .number("casualties")
                .ifPresent(casualties -> result.add(new Step(
                        "Demands on one person in a year",
                        "λd · T = yearly casualties / people in like facilities",
                        Digits.of(casualties) + " / "
                                + Digits.of(
                                        settings.options().number("population").orElseThrow()),
                        settings.yearlyDemands().orElseThrow(),
                        Measure.PLAIN)));
        settings.allowed()
                .ifPresent(allowed -> result.add(new Step(
                        "Highest K that meets the limit",
                        "β = limit / (N · λd · T)",
                        Digits.of(settings.limit()) + " / (" + exposure() + ")",
                        allowed,
                        Measure.PLAIN)));
    }

    private String exposure() {
        return settings.people() + " · " + Digits.of(settings.yearlyDemands().orElseThrow()) + " /yr · 1 yr";
    }

    private void risk(Method method) {
        if (settings.yearlyDemands().isPresent()) {
            result.add(new Step(
                    "Yearly risk, " + method.name(),
                    "Risk = N · λd · T · K",
                    exposure() + " · " + Digits.of(method.value()),
                    settings.risk(method.value()),
                    Measure.PLAIN));
        }
    }

    /** Adds a K that holds on a less kind assumption, and warns if it breaks the limit. */
    void beware(Provenance provenance, String id, String label, double unavailability, String when) {
        result.add(provenance.unsafe(Measure.Side.LOW).measure(id, label, unavailability, Measure.PLAIN));
        if (settings.allowed().isPresent()
                && unavailability > settings.allowed().getAsDouble()) {
            result.add(new Verdict(
                    Verdict.Status.WARNING,
                    when + ", the yearly risk is " + Digits.beside(settings.risk(unavailability), settings.limit())
                            + ", above the limit."));
        }
    }
}
