package dev.holdfast.duty.internal;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.duty.internal.exact.Cycle;
import dev.holdfast.duty.internal.handbook.Flows;
import dev.holdfast.duty.internal.handbook.Formulas;
import dev.holdfast.math.Digits;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The measures of a protection system, with the steps that lead to them. */
final class Figures {
    private static final int HIGHEST_SIL = 4;

    private final Settings settings;
    private final Result.Builder result;

    Figures(Settings settings, Result.Builder result) {
        this.settings = settings;
        this.result = result;
    }

    /** The two methods' measures, side by side. */
    void measure(List<Method> methods) {
        each(methods, "unavailability", "Unavailability K", Measure.PLAIN, Method::value);
        if (settings.yearlyDemands().isPresent()) {
            each(methods, "risk", "Yearly risk", Measure.PLAIN, method -> settings.risk(method.value()));
        }
        each(
                methods,
                "best-interval",
                "Best interval",
                Measure.HOURS,
                method -> method.intervals().best());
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

    private void each(List<Method> methods, String id, String label, String unit, ToDoubleFunction<Method> measure) {
        for (Method method : methods) {
            double value = measure.applyAsDouble(method);
            if (Double.isFinite(value)) {
                result.add(
                        new Measure(id + (method.exact() ? "-exact" : ""), label + ", " + method.name(), value, unit));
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
        result.add(new Measure(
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
        int level = (int) IntStream.rangeClosed(1, HIGHEST_SIL)
                .filter(sil -> exact.value() < Double.parseDouble("1e-" + sil))
                .count();
        result.add(new Measure("sil", "SIL band (IEC 61508, low demand)", level, Measure.PLAIN));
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
                .ifPresent(step -> result.add(new Measure(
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
    void beware(String id, String label, double unavailability, String when) {
        result.add(new Measure(id, label, unavailability, Measure.PLAIN));
        if (settings.allowed().isPresent()
                && unavailability > settings.allowed().getAsDouble()) {
            result.add(new Verdict(
                    Verdict.Status.WARNING,
                    when + ", the yearly risk is " + Digits.beside(settings.risk(unavailability), settings.limit())
                            + ", above the limit."));
        }
    }
}
