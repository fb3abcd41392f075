package dev.holdfast.duty.internal;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.duty.internal.exact.Cycle;
import dev.holdfast.duty.internal.exact.Repairs;
import dev.holdfast.duty.internal.handbook.Flows;
import dev.holdfast.duty.internal.handbook.Formulas;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The risk that a standby protection system leaves, and how often to maintain it: by the handbook, and exactly. */
public final class DutyAnalysis implements Analysis {

    @Override
    public List<Option> options() {
        return Settings.OPTIONS;
    }

    @Override
    public Result run(Request request, Progress progress) {
        Settings settings = new Settings(request);
        Result.Builder result = Result.builder();
        List<Means> means = Means.of(request.structure(), settings, result);
        List<Formulas> formulas = formulas(means, Means::flows, settings);
        List<Method> methods = new ArrayList<>();
        if (!formulas.isEmpty()) {
            methods.add(Method.handbook(formulas, settings));
        }
        List<Cycle> cycles = new ArrayList<>();
        Optional<String> noExact = Optional.empty();
        try {
            means.forEach(one -> cycles.add(cycle(one.structure(), one.repairs(), settings, progress)));
            methods.add(Method.exact(cycles, settings));
        } catch (InputException e) {
            if (methods.isEmpty()) {
                throw e;
            }
            cycles.clear();
            noExact = Optional.of(e.getMessage());
        }

        new Judgement(settings, methods, result).give();
        noExact.ifPresent(reason ->
                result.add(new Verdict(Verdict.Status.WARNING, "The handbook's error is not known: " + reason + ".")));
        Figures figures = new Figures(settings, result);
        figures.measure(methods);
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
        List<Formulas> worst = formulas(means, Means::upper, settings);
        if (!worst.isEmpty()) {
            figures.beware(
                    "unavailability-upper",
                    "Unavailability K, at the flows' upper bounds",
                    Method.handbook(worst, settings).value(),
                    "The records are too few to show that the limit is met: at the flows' upper confidence bounds");
        }
        if (cycles.size() > 1) {
            result.note("Independent means are maintained at unrelated times.");
            figures.beware(
                    "unavailability-together",
                    "Unavailability K, exact, if all are maintained together",
                    cycle(Means.joined(means, 1), means.get(0).repairs(), settings, progress)
                            .unavailability(settings.interval()),
                    "If all the means are maintained at the same time");
        }
        return result.build();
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
        return new Cycle(
                structure,
                new Cycle.Plan(settings.interval(), settings.maintenance(), settings.duplicated(), repairs),
                progress);
    }
}
