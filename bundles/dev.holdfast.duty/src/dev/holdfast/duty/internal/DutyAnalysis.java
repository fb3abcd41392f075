package dev.holdfast.duty.internal;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.duty.internal.exact.Cycle;
import dev.holdfast.duty.internal.exact.Repairs;
import dev.holdfast.duty.internal.handbook.Flows;
import dev.holdfast.duty.internal.handbook.Formulas;
import dev.holdfast.math.Digits;
import dev.holdfast.solver.Attempt;
import dev.holdfast.solver.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The risk that a standby protection system leaves, and how often to maintain it: by the handbook, and exactly. */
public final class DutyAnalysis implements Analysis {

    @Override
    public List<Option> options() {
        return Settings.OPTIONS;
    }

    @Override
    public Support support(Options options) {
        boolean replaced = options.number("hidden-flow").isPresent()
                || options.number("evident-flow").isPresent()
                || options.table("records").isPresent();
        // Flows stand for the diagram's failures, and not for the time that its tests take.
        return replaced ? Support.FORMAT_2.leavingOut(Feature.TEST_OUTAGE) : Support.FORMAT_2;
    }

    @Override
    public Result run(Request request, Progress progress) {
        Settings settings = new Settings(request, progress.wantsWorking());
        Result.Builder result = Result.builder();
        List<Means> means = Means.of(request.structure(), settings, result);
        List<Formulas> formulas = formulas(means, Means::flows, settings);
        List<Method> methods = new ArrayList<>();
        if (!formulas.isEmpty()) {
            methods.add(Method.handbook(formulas, settings));
        }
        boolean wanted = settings.options().flag("exact");
        if (!wanted && methods.isEmpty()) {
            throw new InputException(
                    request.subject().id(), "the handbook has no formula for it, so the option exact cannot be false");
        }
        List<Cycle> all = means.stream()
                .filter(any -> wanted)
                .map(one -> cycle(one.structure(), one.repairs(), settings, progress))
                .toList();
        List<Cycle> cycles = all.stream().allMatch(Cycle::isSolved) ? all : List.of();
        if (!cycles.isEmpty()) {
            methods.add(Method.exact(cycles, settings));
        }
        Figures figures = new Figures(settings, Departures.of(request.structure(), settings, result), result);
        figures.measure(methods, cycles.isEmpty() ? Optional.empty() : recordedRange(means, settings, progress));
        if (cycles.size() < all.size()) {
            figures.measureSimulated(product(all, Cycle::simulated));
        }
        new Judgement(settings, methods, result).give();
        if (progress.wantsWorking()) {
            figures.explainDemand();
            new Pictures(settings).addTo(result, methods, means, cycles);
        }
        if (formulas.size() == 1) {
            figures.measureFlows(means.get(0));
        }
        if (!formulas.isEmpty() && progress.wantsWorking()) {
            figures.explainHandbook(means, formulas, methods.get(0));
        }
        if (!cycles.isEmpty()) {
            if (progress.wantsWorking()) {
                figures.explainExact(means, cycles, methods.get(methods.size() - 1));
            }
            figures.measureExact(cycles, methods.get(methods.size() - 1));
        }
        noteScope(request, settings, cycles.size() > 1, result);
        warnOfAssumptions(means, methods, cycles.size() > 1, figures, progress);
        result.lead("unavailability", "risk", "longest-interval", "best-interval");
        if (!cycles.isEmpty() && progress.wantsWorking()) {
            progress.interim(result::build);
            Attempt.of(() -> product(cycles, Cycle::crossCheck)).ifPresent(figures::measureCrossCheck);
        }
        return result.build();
    }

    private static void noteScope(Request request, Settings settings, boolean independent, Result.Builder result) {
        if (settings.interval() != request.time()) {
            result.caveat("These values are for an interval of " + Digits.of(settings.interval(), 6)
                    + " h, and not for the mission time.");
        }
        if (independent) {
            result.note("Independent means are maintained at unrelated times.");
        }
    }

    /** K of independent means. */
    private static Estimate product(List<Cycle> cycles, Function<Cycle, Estimate> each) {
        return cycles.stream()
                .map(each)
                .reduce((a, b) -> new Estimate(a.value() * b.value(), a.low() * b.low(), a.high() * b.high()))
                .orElseThrow();
    }

    private static void warnOfAssumptions(
            List<Means> means, List<Method> methods, boolean independent, Figures figures, Progress progress) {
        Settings settings = figures.settings();
        List<Formulas> worst = formulas(means, Means::upper, settings);
        if (!worst.isEmpty()) {
            figures.beware(
                    Provenance.HANDBOOK,
                    "unavailability-upper",
                    "Unavailability K, at the flows' upper bounds",
                    Method.handbook(worst, settings).value(),
                    "The records are too few to show that the limit is met: at the flows' upper confidence bounds");
        }
        if (independent) {
            Estimate together = cycle(Means.joined(means, 1), means.get(0).repairs(), settings, progress)
                    .simulated();
            figures.beware(
                    together.low() == together.high()
                            ? methods.get(methods.size() - 1).provenance()
                            : Provenance.SIMULATION,
                    "unavailability-together",
                    "Unavailability K, exact, if all are maintained together",
                    together.value(),
                    "If all the means are maintained at the same time");
        }
    }

    /** The exact K at the confidence bounds of flows that come from field records. */
    private static Optional<Measure.Interval> recordedRange(List<Means> means, Settings settings, Progress progress) {
        ToDoubleFunction<Function<Means, Optional<Flows>>> at = bound -> means.stream()
                .mapToDouble(one -> cycle(one.structureAt(bound), one.repairs(), settings, progress)
                        .unavailability(settings.interval()))
                .reduce(1, (a, b) -> a * b);
        return means.get(0)
                .upper()
                .map(any -> new Measure.Interval(at.applyAsDouble(Means::lower), at.applyAsDouble(Means::upper)));
    }

    /** Empty unless every means has such flows. */
    private static List<Formulas> formulas(
            List<Means> means, Function<Means, Optional<Flows>> kind, Settings settings) {
        List<Formulas> all = means.stream()
                .flatMap(one -> kind.apply(one).stream())
                .map(flows -> new Formulas(flows, settings.maintenance(), settings.duplicated()))
                .toList();
        return all.size() == means.size() ? all : List.of();
    }

    private static Cycle cycle(Structure structure, Repairs repairs, Settings settings, Progress progress) {
        return Cycle.of(
                structure,
                new Cycle.Plan(settings.interval(), settings.maintenance(), settings.duplicated(), repairs),
                progress);
    }
}
