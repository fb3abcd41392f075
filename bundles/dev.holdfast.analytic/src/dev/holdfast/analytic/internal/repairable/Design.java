package dev.holdfast.analytic.internal.repairable;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Criterion;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import dev.holdfast.solver.Solution;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The chain as drawn or after duplication, by the handbook and in truth.
 *
 * @param id of its measure of success
 * @param truth empty unless every law is exponential and no test takes time
 * @param simulated the success that a simulation finds
 */
record Design(
        String id,
        String title,
        List<Element> elements,
        Handbook handbook,
        double time,
        Optional<TrueSuccess> truth,
        Optional<Measure> simulated) {
    /** Below this, two probabilities differ by rounding alone. */
    private static final double ROUNDING = 1e-14;

    private static final int MOST_SHARES = 20;

    static Design of(
            String id, String title, List<Element> elements, Handbook handbook, Request request, Progress progress) {
        double time = request.time();
        boolean exponential = elements.stream().allMatch(element -> element.isExponential() && !element.hasOutages());
        return new Design(
                id,
                title,
                elements,
                handbook,
                time,
                exponential ? Optional.of(TrueSuccess.of(elements, time, handbook.allowedOutage())) : Optional.empty(),
                Simulated.success(elements, request, progress));
    }

    /** The same design under another name. */
    Design as(String otherId, String otherTitle) {
        return new Design(otherId, otherTitle, elements, handbook, time, truth, simulated);
    }

    Optional<Measure> simulatedHeadline() {
        return simulated.map(found -> Provenance.SIMULATION
                .twinOf(id)
                .measure(
                        id + "-simulated",
                        "Success " + lowerTitle() + ", simulated",
                        found.value(),
                        Measure.PLAIN,
                        found.interval()));
    }

    /** Where the true value lies: for certain if the laws are exponential, and otherwise by the simulation's 95% interval. */
    Optional<Measure.Interval> range() {
        return truth.map(bounds -> new Measure.Interval(bounds.lower(), bounds.upper()))
                .or(() -> simulated.flatMap(Measure::interval));
    }

    double success() {
        return handbook.success(time);
    }

    Measure headline() {
        return Provenance.HANDBOOK
                .unsafe(Measure.Side.HIGH)
                .assuming("one failure at a time, and cold spares")
                .measure(id, "Success " + lowerTitle() + ", handbook", success(), Measure.PLAIN);
    }

    private String lowerTitle() {
        return title.toLowerCase(Locale.ROOT);
    }

    /** Adds the bounds on the true value, the working, and how the handbook compares. */
    void explain(Result.Builder result) {
        handbook.steps(title, elements, time).forEach(result::add);
        bounds().forEach(result::add);
        truth.ifPresent(bounds -> {
            result.add(Provenance.EXACT
                    .unsafe(Measure.Side.HIGH)
                    .measure(
                            id.replace("success", "no-outage"),
                            "No outage at all " + lowerTitle(),
                            bounds.noOutage(),
                            Measure.PLAIN));
            bounds.steps(title).forEach(result::add);
        });
        range().ifPresent(bounds -> {
            if (success() > bounds.high() + ROUNDING) {
                result.add(new Verdict(
                        Verdict.Status.WARNING,
                        title + ", the handbook is on the unsafe side: it overstates success by at least "
                                + Digits.of(success() - bounds.high(), 2) + "."));
            } else if (success() < bounds.low() - ROUNDING) {
                result.note(title + ", the handbook is on the safe side: it understates success by at least "
                        + Digits.of(bounds.low() - success(), 2) + ".");
            } else {
                result.note(title + ", the handbook value lies within the bounds on the true value.");
            }
        });
    }

    /** Each element's part in the rates that the handbook adds up; empty if nothing fails. */
    Optional<Table> failureShares() {
        ToDoubleFunction<Element> rate =
                element -> Handbook.of(List.of(element), 0).rate();
        List<Element> ranked = elements.stream()
                .sorted(Comparator.comparingDouble(rate).reversed())
                .limit(MOST_SHARES)
                .toList();
        return Optional.of(handbook.rate())
                .filter(whole -> whole > 0 && Double.isFinite(whole))
                .map(whole -> new Table(
                        "failure-shares",
                        "Weak links, by share of the failure rate",
                        List.of(new Table.Column("Element"), new Table.Column("Share")),
                        ranked.stream()
                                .map(element -> List.<Object>of(element.label(), rate.applyAsDouble(element) / whole))
                                .toList(),
                        ranked.stream()
                                .map(element -> List.of(element.component().id()))
                                .toList(),
                        Table.Picture.BARS));
    }

    /** The bounds on the true value, if there are any. */
    List<Measure> bounds() {
        return truth.stream()
                .flatMap(bounds ->
                        Stream.of(bound(Measure.Side.LOW, bounds.lower()), bound(Measure.Side.HIGH, bounds.upper())))
                .toList();
    }

    private Measure bound(Measure.Side side, double value) {
        return new Solution(Provenance.bound(side), value).twin(id, "True success " + lowerTitle(), Measure.PLAIN);
    }

    /** How it stands to the aim, by the handbook and in truth. */
    Criterion.Standing standing(double aim) {
        return new Criterion(id, true, aim - ROUNDING)
                .standing(Stream.of(
                                List.of(headline()),
                                bounds(),
                                simulatedHeadline().stream().toList())
                        .flatMap(List::stream)
                        .toList());
    }
}
