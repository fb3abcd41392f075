package dev.holdfast.duty.internal.handbook;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.duty.internal.exact.Terms;
import dev.holdfast.math.Digits;
import java.util.List;

/**
 * The handbook's K for one means of protection.
 *
 * @param maintenance tm
 * @param duplicated whether there are two systems, maintained in turn
 */
public record Formulas(Flows flows, double maintenance, boolean duplicated) {

    /** K by its causes. */
    public Terms terms(double interval) {
        double hidden = flows.hidden() * interval;
        double evident = flows.evident() * flows.outage();
        double share = maintenance == 0 ? 0 : maintenance / interval;
        return duplicated
                ? new Terms(
                        hidden * hidden / 3, 2 * evident * evident, flows.hidden() * maintenance + 2 * evident * share)
                : new Terms(hidden / 2, evident, share);
    }

    /** τ°: infinite without hidden failures, and 0 if maintenance costs nothing. */
    public double best() {
        if (flows.hidden() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return duplicated
                ? Math.cbrt(3 * flows.evident() * flows.outage() * maintenance / flows.hidden() / flows.hidden())
                : Math.sqrt(2 * maintenance / flows.hidden());
    }

    /** Puts the numbers in the place of the symbols. */
    private Step step(String title, String formula, double interval, double value, String unit) {
        String numbers = formula.substring(formula.indexOf('=') + 2)
                .replace("ωh", Digits.of(flows.hidden()))
                .replace("ωe", Digits.of(flows.evident()))
                .replace("tr", Digits.of(flows.outage()))
                .replace("tm", Digits.of(maintenance))
                .replace("τ", Digits.of(interval));
        return new Step(title, formula, numbers, value, unit);
    }

    /** The three terms and their sum. ωe/μ is written ωe · tr, since tr may be 0. */
    public List<Step> steps(String prefix, double interval) {
        Terms terms = terms(interval);
        return List.of(
                step(
                        prefix + "Down through hidden failures",
                        duplicated ? "Kh = (ωh · τ)² / 3" : "Kh = ωh · τ / 2",
                        interval,
                        terms.hidden(),
                        Measure.PLAIN),
                step(
                        prefix + "Down through evident failures, with tr = 1/μ",
                        duplicated ? "Ke = 2 · (ωe · tr)²" : "Ke = ωe · tr",
                        interval,
                        terms.evident(),
                        Measure.PLAIN),
                step(
                        prefix + "Down through maintenance",
                        duplicated ? "Km = ωh · tm + 2 · ωe · tr · tm / τ" : "Km = tm / τ",
                        interval,
                        terms.maintenance(),
                        Measure.PLAIN),
                new Step(
                        prefix + "Unavailability",
                        "K = Kh + Ke + Km",
                        Digits.of(terms.hidden()) + " + " + Digits.of(terms.evident()) + " + "
                                + Digits.of(terms.maintenance()),
                        terms.total(),
                        Measure.PLAIN));
    }

    /** How τ° comes about, if it is finite. */
    public Step bestStep() {
        return step(
                "Best interval",
                duplicated ? "τ° = ∛(3 · ωe · tr · tm / (ωh)²)" : "τ° = √(2 · tm / ωh)",
                0,
                best(),
                Measure.HOURS);
    }

    /** How an end of the admissible range comes about, at which K = β. */
    public Step endStep(boolean longest, double allowed, double end) {
        String title = (longest ? "Longest" : "Shortest") + " admissible interval";
        String formula = flows.hidden() == 0
                ? duplicated ? "τ = 2 · ωe · tr · tm / (β − 2 · (ωe · tr)²)" : "τ = tm / (β − ωe · tr)"
                : duplicated
                        ? "x = a root of x³ + 3 · (2 · (ωe · tr)² + ωh · tm − β) / (ωh)² · x + 6 · tm · ωe · tr / (ωh)²"
                        : "τ = (β − ωe · tr " + (longest ? "+" : "−") + " √((β − ωe · tr)² − 2 · tm · ωh)) / ωh";
        Step step = step(title, formula, 0, end, Measure.HOURS);
        return new Step(
                title,
                formula.replace("x", "τ"),
                step.numbers().replace("β", Digits.of(allowed)).replace("x", "τ"),
                end,
                Measure.HOURS);
    }
}
