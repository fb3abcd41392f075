package dev.holdfast.duty.internal;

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
    private final Settings settings;
    private final List<Method> methods;
    private final Result.Builder result;

    /** The handbook comes first, if both methods are there. */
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
            judgeRisk(valid.isEmpty() ? methods : valid);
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
        if (settings.allowed().isPresent()) {
            advise();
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

    private boolean meets(Method method) {
        return settings.risk(method.value()) <= settings.limit();
    }

    private void judgeRisk(List<Method> valid) {
        String risks = valid.stream()
                .map(method ->
                        Digits.beside(settings.risk(method.value()), settings.limit()) + " (" + method.name() + ")")
                .collect(Collectors.joining(" and "));
        String limit = "the limit of " + Digits.of(settings.limit());
        long met = valid.stream().filter(this::meets).count();
        if (met == valid.size()) {
            say(Verdict.Status.MET, "The yearly risk is " + risks + ", which meets " + limit + ".");
        } else if (met == 0) {
            say(Verdict.Status.NOT_MET, "The yearly risk is " + risks + ", above " + limit + ".");
        } else {
            say(
                    Verdict.Status.NOT_MET,
                    "The two verdicts differ. The yearly risk is " + risks + ": "
                            + (meets(valid.get(0))
                                    ? "the handbook passes a system that in truth is above " + limit + "."
                                    : "the system in truth meets " + limit + ", but not by the prescribed formula."));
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
