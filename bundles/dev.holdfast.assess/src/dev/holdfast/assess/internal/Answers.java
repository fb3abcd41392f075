package dev.holdfast.assess.internal;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.Solution;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Collects each measure's values by their methods, the best first, and writes them up. */
final class Answers {
    /** A check disagrees only beyond this many times its interval, which chance alone all but never does. */
    private static final double WIDENING = 3;
    /** An estimate is called rough if half its interval is more than this share of it. */
    private static final double ROUGH = 0.2;

    private final double time;
    private final Map<Indicator, List<Solution>> values = new EnumMap<>(Indicator.class);
    private final Result.Builder result = Result.builder();

    Answers(double time) {
        this.time = time;
    }

    /** For tables, curves and notes. */
    Result.Builder result() {
        return result;
    }

    void add(Indicator indicator, Solution solution) {
        boolean bare = indicator == Indicator.RELIABILITY_WITHOUT_REPAIR || indicator == Indicator.MTTF_WITHOUT_REPAIR;
        values.computeIfAbsent(indicator, key -> new ArrayList<>())
                .add(
                        bare
                                ? new Solution(
                                        solution.provenance().assuming("no repair and no test"),
                                        solution.value(),
                                        solution.interval())
                                : solution);
    }

    void add(Indicator indicator, List<Solution> solutions) {
        solutions.forEach(solution -> add(indicator, solution));
    }

    /** The mean unavailability, and the availability with it. */
    void addMean(Solution down) {
        add(Indicator.MEAN_UNAVAILABILITY, down);
        add(Indicator.MEAN_AVAILABILITY, down.complement());
    }

    /** A mean life, which has no value if it is infinite. */
    void addLife(Indicator indicator, List<Solution> solutions) {
        add(indicator, solutions);
        if (solutions.isEmpty()) {
            withhold("The system may never fail, so its mean time to failure is infinite.", indicator);
        }
    }

    void withhold(String reason, Indicator... indicators) {
        result.withhold(reason, Stream.of(indicators).map(Indicator::id).toArray(String[]::new));
    }

    void withholdFrequency() {
        withhold("A mission of no length has no mean failure frequency.", Indicator.FREQUENCY);
    }

    /** The values so far. */
    List<Solution> of(Indicator indicator) {
        return values.getOrDefault(indicator, List.of());
    }

    /** Whether the measure has a value by that method. */
    boolean has(Indicator indicator, Measure.Method method) {
        return of(indicator).stream()
                .anyMatch(solution -> solution.provenance().method().orElseThrow() == method);
    }

    boolean isExact(Indicator indicator) {
        return has(indicator, Measure.Method.EXACT) || has(indicator, Measure.Method.MARKOV);
    }

    /** Sets a simulation beside an exact value, unless it met nothing, and warns if the two disagree. */
    void check(Indicator indicator, Estimate estimate) {
        if (!isExact(indicator)) {
            return;
        }
        Solution exact = of(indicator).get(0);
        double slack = Math.max(1e-6, exact.provenance().accuracy()) * exact.value();
        if (exact.value() + slack
                        < estimate.value()
                                - WIDENING
                                        * (estimate.value() - estimate.low())
                                        * (estimate.precision() < ROUGH ? 1 : 2)
                || exact.value() - slack > estimate.value() + WIDENING * (estimate.high() - estimate.value())) {
            result.add(new Verdict(
                    Verdict.Status.WARNING,
                    "Two methods disagree. " + indicator.label(time) + " is " + Digits.of(exact.value(), 4)
                            + " by the exact one, and " + Digits.of(estimate.value(), 4)
                            + " by simulation. Do not rely on it."));
            values.get(indicator)
                    .set(0, new Solution(exact.provenance().doubted("A simulation disagrees with it."), exact.value()));
        }
        if (estimate.value() > 0) {
            add(indicator, Solution.of(estimate));
        }
    }

    /** The result, as far as it is known. */
    Result finish() {
        Result.Builder written = result.build().toBuilder();
        values.forEach((indicator, solutions) -> {
            Measure best = solutions.get(0).measure(indicator.id(), indicator.label(time), indicator.unit());
            written.add(best)
                    .add(new Step(
                            best.label() + " (" + best.provenance().source().toLowerCase(Locale.ROOT) + ")",
                            indicator.formula(),
                            "",
                            best.value(),
                            best.unit()));
        });
        values.forEach((indicator, solutions) -> solutions.stream()
                .skip(1)
                .forEach(other -> written.add(other.twin(indicator.id(), indicator.label(time), indicator.unit()))));
        Map<String, List<String>> byMethod = new LinkedHashMap<>();
        values.forEach((indicator, solutions) -> byMethod.computeIfAbsent(
                        solutions.get(0).provenance().source(), key -> new ArrayList<>())
                .add(uncapitalised(indicator.label(time).replace(",", ""))));
        byMethod.forEach((method, labels) -> written.note(
                method + ": " + (byMethod.size() == 1 ? "every measure" : String.join(", ", labels)) + "."));
        List<String> rough = values.entrySet().stream()
                .filter(entry -> entry.getValue()
                        .get(0)
                        .interval()
                        .filter(ends -> ends.high() - ends.low()
                                > 2 * ROUGH * entry.getValue().get(0).value())
                        .isPresent())
                .map(entry -> uncapitalised(entry.getKey().label(time)))
                .toList();
        if (!rough.isEmpty()) {
            written.add(new Verdict(
                    Verdict.Status.WARNING,
                    "Few histories met what decides these, so go by their intervals, or set the option precision: "
                            + String.join("; ", rough) + "."));
        }
        return written.build();
    }

    private static String uncapitalised(String label) {
        return Character.toLowerCase(label.charAt(0)) + label.substring(1);
    }
}
