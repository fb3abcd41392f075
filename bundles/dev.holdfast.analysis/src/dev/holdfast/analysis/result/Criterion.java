package dev.holdfast.analysis.result;

import dev.holdfast.math.Digits;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One side of a requirement on a measure. All requirements are judged here, by the rules in docs/meaning.md.
 *
 * @param atLeast false for an upper limit
 * @param limit in the measure's unit
 */
public record Criterion(String measureId, boolean atLeast, double limit) {
    /** How a system stands to a requirement. */
    public enum Standing {
        /** An exact value, a bound or a whole interval meets it. */
        MET,
        /** Such a value misses it, or the handbook value that it names does. */
        MISSED,
        /** Nothing decides. */
        NOT_SHOWN;

        /** The verdict with that text. */
        public Verdict verdict(String text) {
            return switch (this) {
                case MET -> new Verdict(Verdict.Status.MET, text);
                case MISSED -> new Verdict(Verdict.Status.NOT_MET, text);
                case NOT_SHOWN -> Verdict.notShown(text);
            };
        }
    }

    /** The measure that it names, or else a twin of that. */
    public Optional<Measure> measureIn(List<Measure> measures) {
        return measures.stream()
                .filter(measure -> measure.id().equals(measureId))
                .findFirst()
                .or(() -> measures.stream()
                        .filter(measure -> measure.quantity().equals(measureId))
                        .findFirst());
    }

    /** How the system stands, by the measure and its twins. */
    public Standing standing(List<Measure> measures) {
        Optional<Measure> named = measureIn(measures);
        if (named.isEmpty() || isBeyondOne(named.get())) {
            return Standing.NOT_SHOWN;
        }
        if (isFormula(named.get()) && !passes(named.get().value())) {
            return Standing.MISSED;
        }
        Standing truth = evidence(named.get(), measures).map(this::standingBy).orElse(Standing.NOT_SHOWN);
        return truth == Standing.MET && named.get().provenance().doubt().isPresent() ? Standing.NOT_SHOWN : truth;
    }

    /** Such a limit on a probability is a slip, most often a percentage without its sign. Any system would keep below it. */
    private boolean isBeyondOne(Measure measure) {
        return limit > 1 && Provenance.isProbability(measure);
    }

    /** Whether a requirement on it asks for that very formula to pass, as well as the system. */
    private static boolean isFormula(Measure measure) {
        return measure.method().equals(Optional.of(Measure.Method.HANDBOOK))
                || measure.method().equals(Optional.of(Measure.Method.BOUND))
                        && measure.provenance().twinOf().isPresent();
    }

    /** The surest twin that decides; failing that, the surest that says anything of the true value. */
    private Optional<Measure> evidence(Measure named, List<Measure> measures) {
        List<Measure> twins = new ArrayList<>(measures);
        twins.removeIf(measure ->
                !measure.quantity().equals(named.quantity()) || rangeOf(measure).isEmpty());
        twins.sort(Comparator.comparingInt(Comparison::rank));
        if (!twins.isEmpty() && Comparison.rank(twins.get(0)) == 0) {
            return Optional.of(twins.get(0));
        }

        return twins.stream()
                .filter(twin -> standingBy(twin) != Standing.NOT_SHOWN)
                .findFirst()
                .or(() -> twins.stream()
                        .max(Comparator.comparingInt(
                                twin -> twin == named ? Integer.MAX_VALUE : Comparison.rank(twin))));
    }

    private record Range(double low, double high) {}

    /** Where the measure puts the true value; empty if it says nothing sure. */
    private static Optional<Range> rangeOf(Measure measure) {
        double value = measure.value();
        Optional<Range> interval = measure.interval().map(ends -> new Range(ends.low(), ends.high()));
        double error = Math.abs(value) * measure.provenance().accuracy();
        return switch (measure.method().orElse(Measure.Method.EXACT)) {
            case EXACT, MARKOV -> interval.or(() -> Optional.of(new Range(value - error, value + error)));
            case SIMULATION -> interval;
            case HANDBOOK -> Optional.empty();
            case BOUND ->
                switch (measure.provenance().bound()) {
                    case HIGH -> Optional.of(new Range(Double.NEGATIVE_INFINITY, value + error));
                    case LOW -> Optional.of(new Range(value - error, Double.POSITIVE_INFINITY));
                    case NONE -> Optional.empty();
                };
        };
    }

    private boolean passes(double value) {
        return atLeast ? value >= limit : value <= limit;
    }

    private Standing standingBy(Measure measure) {
        Range range = rangeOf(measure).orElseThrow();
        return passes(range.low) != passes(range.high)
                ? Standing.NOT_SHOWN
                : passes(range.low) ? Standing.MET : Standing.MISSED;
    }

    /**
     * The verdict, with the values on which it rests. One of the measures must be the one that it names, or a twin.
     *
     * @param limitText the limit as the user wrote it
     */
    public Verdict judge(List<Measure> measures, String limitText) {
        Measure named = measureIn(measures).orElseThrow();
        Optional<Measure> evidence = evidence(named, measures);
        Standing standing = standing(measures);
        String reason = isBeyondOne(named)
                ? "A probability cannot be above 1; for a percentage, write " + Digits.of(limit) + " %."
                : named.provenance()
                        .doubt()
                        .orElse(
                                evidence.isEmpty()
                                        ? "There is no exact value, bound or interval to judge it by."
                                        : "The true value may lie on either side.");
        return standing.verdict(describe(named)
                + evidence.filter(twin -> twin != named)
                        .map(twin -> ". " + describe(twin))
                        .orElse("")
                + "; " + (atLeast ? "at least " : "at most ") + limitText + " is required."
                + (standing == Standing.NOT_SHOWN ? " That is not shown. " + reason : ""));
    }

    /** A bound, and the end of an interval, are rounded outwards. */
    private String describe(Measure measure) {
        double worst = measure.interval()
                .map(ends -> atLeast ? ends.low() : ends.high())
                .orElse(measure.value());
        String stated =
                switch (measure.provenance().bound()) {
                    case HIGH ->
                        Twins.nameOf(measure) + " is at most "
                                + Digits.beside(measure.value(), limit, RoundingMode.CEILING);
                    case LOW ->
                        Twins.nameOf(measure) + " is at least "
                                + Digits.beside(measure.value(), limit, RoundingMode.FLOOR);
                    case NONE -> measure.label() + " is " + Digits.beside(measure.value(), limit);
                };
        String unit = measure.unit().isEmpty() ? "" : " " + measure.unit();
        return stated
                + unit
                + (worst == measure.value()
                        ? ""
                        : ", and may be as " + (atLeast ? "low" : "high") + " as "
                                + Digits.beside(worst, limit, atLeast ? RoundingMode.FLOOR : RoundingMode.CEILING)
                                + unit);
    }
}
