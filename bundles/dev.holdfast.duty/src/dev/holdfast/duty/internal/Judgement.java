package dev.holdfast.duty.internal;

import dev.holdfast.analysis.result.Criterion;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.duty.internal.exact.Terms;
import dev.holdfast.math.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/** The verdicts on a protection system, in plain words. */
final class Judgement {
    private static final int MOST_RANGES = 6;

    private final Settings settings;
    private final List<Method> methods;
    private final Result.Builder result;

    /** The handbook comes first, if both methods are there. The result already has their measures. */
    Judgement(Settings settings, List<Method> methods, Result.Builder result) {
        this.settings = settings;
        this.methods = methods;
        this.result = result;
    }

    void give() {
        List<Method> valid = methods.stream()
                .filter(method -> method.appliesAt(settings.interval()))
                .toList();
        if (settings.yearlyDemands().isPresent()) {
            judgeRisk(valid.size() == methods.size());
        } else {
            result.note("Give demand-rate, or casualties and population, for the risk and the admissible intervals.");
        }
        if (valid.size() < methods.size()) {
            say(
                    Verdict.Status.WARNING,
                    "The handbook's K passes 1, so its formula no longer applies: it holds only while each term is small."
                            + (methods.get(0).value() < 1 ? "" : " K is taken as 1."));
        } else if (methods.size() == 2) {
            compare(methods.get(0), methods.get(1));
        }
        if (methods.isEmpty() || !methods.get(methods.size() - 1).exact()) {
            return;
        }
        if (settings.allowed().isPresent()) {
            advise();
            noteGaps(methods.get(methods.size() - 1));
        } else if (settings.yearlyDemands().isPresent()) {
            say(
                    Verdict.Status.ADVICE,
                    "Demands are so rare that the limit is met with any interval, even by a system that is always down.");
        }
        double best = methods.get(methods.size() - 1).intervals().best();
        if (best == 0 || Double.isInfinite(best)) {
            result.note(
                    best == 0
                            ? "There is no best interval above 0: maintenance costs no time on duty, so a shorter interval is always better."
                            : "There is no best interval: maintenance mends too little, so the longest interval that was tried is as good as any.");
        }
    }

    private void say(Verdict.Status status, String text) {
        result.add(new Verdict(status, text));
    }

    /** The handbook has its say too, unless its formula no longer applies. */
    private void judgeRisk(boolean handbookApplies) {
        List<Measure> all = result.build().measures().stream()
                .filter(measure -> measure.quantity().equals("risk"))
                .toList();
        List<Measure> risks = all.stream()
                .filter(risk -> handbookApplies || all.size() == 1 || !risk.id().equals("risk"))
                .toList();
        String values = risks.stream()
                .map(risk -> Digits.beside(risk.value(), settings.limit()) + " ("
                        + (risk.id().equals("risk") ? "handbook" : risk.id().substring("risk-".length())) + ")")
                .collect(Collectors.joining(" and "));
        String limit = "the limit of " + Digits.of(settings.limit());
        Criterion criterion = new Criterion("risk", false, settings.limit());
        Criterion.Standing standing = criterion.standing(risks);
        Measure truth = risks.get(risks.size() - 1);
        boolean differ =
                risks.size() == 2 && risks.get(0).value() <= settings.limit() != truth.value() <= settings.limit();
        result.add(standing.verdict(
                switch (standing) {
                    case MET -> "The yearly risk is " + values + ", which meets " + limit + ".";
                    case MISSED ->
                        !differ
                                ? "The yearly risk is " + values + ", above " + limit + "."
                                : "The two verdicts differ. The yearly risk is " + values + ": "
                                        + (truth.value() > settings.limit()
                                                ? "the handbook passes a system that in truth is above " + limit + "."
                                                : "the system in truth meets " + limit
                                                        + ", but not by the prescribed formula.");
                    case NOT_SHOWN ->
                        "The yearly risk is " + values + ". That it meets " + limit + " is not shown. "
                                + truth.provenance()
                                        .doubt()
                                        .or(() -> truth.interval()
                                                .map(ends -> "It may be as high as "
                                                        + Digits.beside(ends.high(), settings.limit()) + "."))
                                        .orElse("The true value is not known closely enough.");
                }));
    }

    private void noteGaps(Method exact) {
        List<Intervals.Range> others = exact.intervals().others();
        if (!others.isEmpty()) {
            result.note(
                    "The exact K does not rise evenly with the interval, so the admissible intervals have gaps. It also meets the limit "
                            + others.stream()
                                    .limit(MOST_RANGES)
                                    .map(range -> "from " + hours(range.shortest(), RoundingMode.UP) + " to "
                                            + hours(Math.min(range.longest(), exact.horizon()), RoundingMode.DOWN))
                                    .collect(Collectors.joining(", "))
                            + (others.size() > MOST_RANGES
                                    ? ", and in " + (others.size() - MOST_RANGES) + " more ranges."
                                    : "."));
        }
    }

    private void compare(Method handbook, Method exact) {
        double ratio = handbook.value() / exact.value();
        if (ratio < 1 - 1e-9) {
            say(
                    Verdict.Status.WARNING,
                    "The handbook is on the unsafe side: its K is "
                            + (ratio > 0.5 || ratio == 0
                                    ? Digits.of(100 * (1 - ratio), 2) + "% below the exact one."
                                    : Digits.of(1 / ratio, 3) + " times too low."));
        } else if (ratio > 1 + 1e-9 && Double.isFinite(ratio)) {
            result.note("The handbook is on the safe side: its K is " + Digits.of(100 * (ratio - 1), 2)
                    + "% above the exact one.");
        }
    }

    private void advise() {
        List<Intervals.Range> ranges = methods.stream()
                .flatMap(method -> method.intervals().admissible().stream())
                .toList();
        if (ranges.size() < methods.size()) {
            methods.stream()
                    .filter(method -> method.intervals().admissible().isEmpty())
                    .reduce((first, last) -> last)
                    .ifPresent(this::blame);
            return;
        }
        double shortest =
                ranges.stream().mapToDouble(Intervals.Range::shortest).max().orElseThrow();
        double longest =
                ranges.stream().mapToDouble(Intervals.Range::longest).min().orElseThrow();
        double horizon = methods.get(methods.size() - 1).horizon();
        String both = methods.size() == 2 ? " by both methods" : "";
        if (shortest > longest) {
            say(
                    Verdict.Status.WARNING,
                    "No interval meets the limit by both methods: their admissible ranges do not overlap.");
        } else if (longest > horizon || Double.isInfinite(longest)) {
            say(
                    Verdict.Status.ADVICE,
                    "Any interval from " + hours(shortest, RoundingMode.UP)
                            + (Double.isFinite(horizon)
                                    ? " to " + hours(horizon, RoundingMode.DOWN) + ", the longest that was tried,"
                                    : " up")
                            + " meets the limit" + both + ".");
        } else if (settings.interval() >= shortest && settings.interval() * 1.1 <= longest) {
            say(
                    Verdict.Status.ADVICE,
                    "There is room to spare: the interval may be lengthened to " + hours(longest, RoundingMode.DOWN)
                            + ", the cheapest that meets the limit" + both + ".");
        } else {
            say(
                    Verdict.Status.ADVICE,
                    "Intervals from " + hours(shortest, RoundingMode.UP) + " to " + hours(longest, RoundingMode.DOWN)
                            + " meet the limit" + both + "; the longest is the cheapest.");
        }
    }

    /** Rounded into the range, so that the printed interval is itself admissible. */
    private static String hours(double time, RoundingMode inwards) {
        return Digits.of(BigDecimal.valueOf(time)
                        .round(new MathContext(5, inwards))
                        .doubleValue()) + " h";
    }

    private void blame(Method method) {
        Terms terms = method.terms(method.intervals().bestTried());
        String cause;
        if (terms.evident() >= Math.min(settings.allowed().orElseThrow(), terms.hidden() + terms.maintenance())) {
            cause = "Evident failures are to blame (Ke = " + Digits.of(terms.evident(), 3)
                    + "): shorten the repairs, or make those parts fail less often";
        } else {
            cause = "Hidden failures (Kh = " + Digits.of(terms.hidden(), 3) + ")"
                    + (terms.maintenance() > 0
                            ? " and the time in maintenance (Km = " + Digits.of(terms.maintenance(), 3) + ")"
                            : "")
                    + " are to blame: make the failures rarer or evident"
                    + (terms.maintenance() > 0 ? ", or shorten the maintenance" : "");
        }
        say(
                Verdict.Status.WARNING,
                "No interval will do: at best the " + method.name() + " K is "
                        + Digits.beside(method.least(), settings.allowed().orElseThrow()) + ", and the limit allows "
                        + Digits.of(settings.allowed().orElseThrow(), 4) + ". "
                        + cause + (settings.duplicated() ? "." : ". Duplicating the whole system may also help."));
    }
}
