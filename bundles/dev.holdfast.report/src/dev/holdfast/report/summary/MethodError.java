package dev.holdfast.report.summary;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Twins;
import dev.holdfast.math.Digits;
import dev.holdfast.report.TableFile;
import dev.holdfast.report.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How far one method's value lies from the true one, in words. */
record MethodError(Twins twins, Measure member) {
    /** From here up, a probability's error is better seen in its complement. */
    private static final double NEAR_ONE = 0.9;

    /** The line on how far the methods differ; empty if no value has been compared with another. An unsafe error is told wherever it is, and a safe one of the main quantities first. */
    static Optional<Summary.Line> headline(List<Twins> all, List<Twins> main) {
        List<MethodError> errors = all.stream()
                .flatMap(twins -> twins.members().stream().map(member -> new MethodError(twins, member)))
                .filter(MethodError::isTelling)
                .sorted(Comparator.comparingDouble(MethodError::weight).reversed())
                .toList();
        Function<Twins.Agreement, Optional<MethodError>> worst = kind ->
                errors.stream().filter(error -> error.agreement() == kind).findFirst();
        Optional<MethodError> grave =
                worst.apply(Twins.Agreement.CONTRADICTS).or(() -> worst.apply(Twins.Agreement.UNSAFE));
        Optional<MethodError> harmless = errors.stream()
                .filter(error -> error.agreement() == Twins.Agreement.SAFE)
                .min(Comparator.comparing(error -> !main.contains(error.twins)))
                .or(() -> worst.apply(Twins.Agreement.DIFFERS).filter(any -> grave.isEmpty()))
                .filter(error -> error.weight() > grave.map(MethodError::weight).orElse(0.0));
        if (grave.isPresent() || harmless.isPresent()) {
            return Optional.of(new Summary.Line(
                    "Methods",
                    Stream.concat(grave.stream(), harmless.stream())
                            .map(MethodError::sentence)
                            .collect(Collectors.joining(" ")),
                    grave.isPresent() ? Cell.Tone.WARNING : Cell.Tone.ADVICE));
        }
        return errors.stream()
                .findFirst()
                .map(any -> new Summary.Line(
                        "Methods",
                        worst.apply(Twins.Agreement.MISSES).isPresent()
                                ? "They agree, but for a simulated interval that narrowly misses, as one in twenty does."
                                : "They agree, as closely as the true values are known.",
                        Cell.Tone.ADVICE));
    }

    private Twins.Agreement agreement() {
        return twins.agreement(member);
    }

    /** A bound beside a simulated value is meant to lie to one side of it. */
    private boolean isTelling() {
        return agreement() != Twins.Agreement.REFERENCE
                && agreement() != Twins.Agreement.UNCHECKED
                && (member.provenance().bound() == Measure.Side.NONE
                        || twins.exact().isPresent());
    }

    /** The ratio of the chances of failure, where the measure is a chance of success near 1. */
    private OptionalDouble failureRatio() {
        double truth = twins.trueValue().orElse(0);
        return member.unit().equals(Measure.PLAIN)
                        && member.provenance().unsafe() == Measure.Side.HIGH
                        && truth >= NEAR_ONE
                        && truth < 1
                        && member.value() <= 1
                ? OptionalDouble.of((1 - member.value()) / (1 - truth))
                : OptionalDouble.empty();
    }

    private double ratio() {
        return 1 + twins.error(member).orElse(Double.POSITIVE_INFINITY);
    }

    private double weight() {
        return Math.abs(Math.log(Math.max(0, failureRatio().orElse(ratio()))));
    }

    private String sentence() {
        String source = member.method().equals(Optional.of(Measure.Method.SIMULATION))
                ? "The simulation"
                : member.provenance().source();
        String side =
                switch (agreement()) {
                    case UNSAFE -> ", on the unsafe side";
                    case SAFE -> ", on the safe side";
                    case CONTRADICTS -> ", which chance does not explain";
                    case REFERENCE, AGREES, COVERS, MISSES, DIFFERS, UNCHECKED -> "";
                };
        return source + " makes “" + twins.name() + "” " + off(ratio()) + side + "." + ofFailure();
    }

    private String ofFailure() {
        return failureRatio().stream()
                .mapToObj(ratio -> " The chance of failure is then " + off(ratio) + ".")
                .findFirst()
                .orElse("");
    }

    private static String off(double ratio) {
        String direction = ratio > 1 ? "too high" : "too low";
        double factor = Math.max(ratio, 1 / ratio);
        return factor < 2
                ? Digits.of(100 * Math.abs(ratio - 1), 2) + "% " + direction
                : Double.isFinite(factor) ? Digits.of(factor, 2) + " times " + direction : direction;
    }

    /** The error and its side, for a table. */
    Cell cell() {
        OptionalDouble error = twins.error(member);
        String size = error.isPresent() ? Wording.change(error.getAsDouble()) : "";
        return switch (agreement()) {
            case REFERENCE, UNCHECKED -> Cell.EMPTY;
            case AGREES -> Cell.of("agrees", Cell.Tone.FAINT);
            case COVERS -> cell("in its interval", Cell.Tone.FAINT);
            case MISSES -> cell(size + " narrow miss", Cell.Tone.PLAIN);
            case CONTRADICTS -> cell(size + " disagrees", Cell.Tone.BAD);
            case SAFE -> cell(size + " safe", Cell.Tone.PLAIN);
            case UNSAFE -> cell(size + " unsafe", Cell.Tone.BAD);
            case DIFFERS -> cell(size, Cell.Tone.PLAIN);
        };
    }

    private Cell cell(String text, Cell.Tone tone) {
        String reference = twins.reference().stream()
                .map(measure -> measure.provenance().source())
                .collect(Collectors.joining(", "));
        return new Cell(
                text.strip(), sentence() + "\nCompared with: " + reference, TableFile.disarmed(text.strip()), tone);
    }
}
