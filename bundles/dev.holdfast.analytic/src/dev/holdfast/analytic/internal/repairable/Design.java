package dev.holdfast.analytic.internal.repairable;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The chain as drawn or after duplication, by the handbook and in truth.
 *
 * @param id of its measure of success
 * @param truth empty unless every law is exponential
 */
record Design(
        String id, String title, List<Element> elements, Handbook handbook, double time, Optional<TrueSuccess> truth) {
    /** Below this, two probabilities differ by rounding alone. */
    private static final double ROUNDING = 1e-14;

    static Design of(String id, String title, List<Element> elements, Handbook handbook, double time) {
        boolean exponential = elements.stream().allMatch(Element::isExponential);
        return new Design(
                id,
                title,
                elements,
                handbook,
                time,
                exponential ? Optional.of(TrueSuccess.of(elements, time, handbook.allowedOutage())) : Optional.empty());
    }

    double success() {
        return handbook.success(time);
    }

    Measure headline() {
        return new Measure(id, "Success " + lowerTitle() + ", handbook", success(), Measure.PLAIN);
    }

    private String lowerTitle() {
        return title.toLowerCase(Locale.ROOT);
    }

    /** Adds the bounds on the true value, the working, and how the handbook compares. */
    void explain(Result.Builder result) {
        handbook.steps(title, elements, time).forEach(result::add);
        truth.ifPresent(bounds -> {
            result.add(new Measure(
                    id + "-lower", "True success " + lowerTitle() + ", at least", bounds.lower(), Measure.PLAIN));
            result.add(new Measure(
                    id + "-upper", "True success " + lowerTitle() + ", at most", bounds.upper(), Measure.PLAIN));
            result.add(new Measure(
                    id.replace("success", "no-outage"),
                    "No outage at all " + lowerTitle(),
                    bounds.noOutage(),
                    Measure.PLAIN));
            bounds.steps(title).forEach(result::add);
            if (success() > bounds.upper() + ROUNDING) {
                result.add(new Verdict(
                        Verdict.Status.WARNING,
                        title + ", the handbook is on the unsafe side: it overstates success by at least "
                                + Digits.of(success() - bounds.upper(), 2) + "."));
            } else if (success() < bounds.lower() - ROUNDING) {
                result.note(title + ", the handbook is on the safe side: it understates success by at least "
                        + Digits.of(bounds.lower() - success(), 2) + ".");
            } else {
                result.note(title + ", the handbook value lies within the bounds on the true value.");
            }
        });
    }

    /** Whether the handbook value reaches the aim while the true value is proven not to. */
    boolean passesFalsely(double aim) {
        return success() >= aim && truth.isPresent() && truth.get().upper() + ROUNDING < aim;
    }

    /** Whether the handbook value reaches the aim while the true value may not. */
    boolean passesInDoubt(double aim) {
        return success() >= aim && truth.isPresent() && truth.get().lower() + ROUNDING < aim;
    }
}
