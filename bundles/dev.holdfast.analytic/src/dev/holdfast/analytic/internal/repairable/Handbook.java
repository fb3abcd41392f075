package dev.holdfast.analytic.internal.repairable;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.math.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The handbook's formulas for one design. They need only three sums over the elements.
 *
 * @param singleRate Σλ over the elements that are not duplicated
 * @param singleDowntime Σλ/μ over the same
 * @param pairRate Σλ²/μ over the duplicated elements
 * @param allowedOutage τa
 */
record Handbook(double singleRate, double singleDowntime, double pairRate, double allowedOutage) {
    private static final int MOST_TERMS = 50;

    static Handbook of(List<Element> design, double allowedOutage) {
        return new Handbook(
                sum(design, true, Element::failureRate),
                sum(design, true, element -> element.failureRate() / element.repairRate()),
                sum(design, false, element -> element.failureRate() * element.failureRate() / element.repairRate()),
                allowedOutage);
    }

    /** The formulas for this chain in series with more elements. */
    Handbook plus(List<Element> elements) {
        return plus(of(elements, allowedOutage));
    }

    Handbook plus(Handbook other) {
        return new Handbook(
                singleRate + other.singleRate,
                singleDowntime + other.singleDowntime,
                pairRate + other.pairRate,
                allowedOutage);
    }

    private static double sum(List<Element> design, boolean single, ToDoubleFunction<Element> term) {
        return design.stream()
                .filter(element -> element.isSingle() == single)
                .mapToDouble(element -> element.count() * term.applyAsDouble(element))
                .sum();
    }

    /** The rate of failures, of single elements and of pairs. */
    double rate() {
        return singleRate + pairRate;
    }

    /** P. */
    double noFailure(double time) {
        return Math.exp(-singleRate * time);
    }

    /** μs; 0 when no single element can fail, and it then has no effect. */
    double repairRate() {
        return singleRate == 0 ? 0 : singleRate / singleDowntime;
    }

    /** Pr. */
    double repairInTime() {
        return -Math.expm1(-repairRate() * allowedOutage);
    }

    /** ΠPd. */
    double pairsHold(double time) {
        return Math.exp(-pairRate * time);
    }

    /** Ps. */
    double success(double time) {
        return Math.min(1, noFailure(time) - Math.expm1(-singleRate * time) * repairInTime()) * pairsHold(time);
    }

    /** The working, for the design from which this was made. */
    List<Step> steps(String title, List<Element> design, double time) {
        List<Step> steps = new ArrayList<>();
        String rate = Digits.of(singleRate);
        String clear = Digits.of(noFailure(time));
        steps.add(new Step(
                title + ": failure rate of the single elements",
                "Λ = Σ λᵢ",
                terms(design, true, "%s"),
                singleRate,
                Measure.PER_HOUR));
        steps.add(new Step(
                title + ": none of them fails",
                "P = exp(−Λ·τ)",
                "exp(−" + rate + "·" + Digits.of(time) + ")",
                noFailure(time),
                Measure.PLAIN));
        if (singleRate > 0) {
            steps.add(new Step(
                    title + ": repair rate of the system",
                    "μs = Λ / Σ (λᵢ/μᵢ)",
                    rate + " / (" + terms(design, true, "%s/%s") + ")",
                    repairRate(),
                    Measure.PER_HOUR));
            steps.add(new Step(
                    title + ": a repair ends in time",
                    "Pr = 1 − exp(−μs·τa)",
                    "1 − exp(−" + Digits.of(repairRate()) + "·" + Digits.of(allowedOutage) + ")",
                    repairInTime(),
                    Measure.PLAIN));
        }
        if (pairRate > 0) {
            steps.add(new Step(
                    title + ": the duplicated elements hold",
                    "ΠPd = exp(−τ·Σ λᵢ²/μᵢ)",
                    "exp(−" + Digits.of(time) + "·(" + terms(design, false, "%s²/%s") + "))",
                    pairsHold(time),
                    Measure.PLAIN));
        }
        steps.add(new Step(
                title + ": success",
                "Ps = (P + (1 − P)·Pr)·ΠPd",
                "(" + clear + " + (1 − " + clear + ")·" + Digits.of(repairInTime()) + ")·" + Digits.of(pairsHold(time)),
                success(time),
                Measure.PLAIN));
        return steps;
    }

    private static String terms(List<Element> design, boolean single, String pattern) {
        List<Element> chosen =
                design.stream().filter(element -> element.isSingle() == single).toList();
        return chosen.stream()
                .limit(MOST_TERMS)
                .map(element -> (element.count() > 1 ? element.count() + "·" : "")
                        + pattern.formatted(Digits.of(element.failureRate()), Digits.of(element.repairRate())))
                .collect(Collectors.joining(" + ", "", chosen.size() > MOST_TERMS ? " + …" : ""));
    }
}
