package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Digits;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The failure rate of a system in series, from its parts or from their number alone, and the same backwards from a requirement. */
public final class PredictionAnalysis implements Analysis {
    private static final int MOST_TERMS = 40;

    @Override
    public List<Option> options() {
        return Stream.concat(
                        Stream.of(
                                new Option(
                                        "required",
                                        Option.Type.PROBABILITY,
                                        "",
                                        "The reliability that the system must have at the mission time."),
                                new Option(
                                        "active",
                                        Option.Type.INTEGER,
                                        "",
                                        "Before a parts list exists: the number of active elements."),
                                new Option(
                                        "passive",
                                        Option.Type.NUMBER,
                                        "0",
                                        "The passive elements for each active one."),
                                new Option(
                                        "rate",
                                        Option.Type.RATE,
                                        "",
                                        "The averaged rate of an element; if blank, the average over the diagram.")),
                        Conditions.OPTIONS.stream())
                .toList();
    }

    @Override
    public Support support(Options options) {
        Support any = Support.FORMAT_2.withoutRepair();
        return options.number("rate").isPresent() ? any : any.refusing(Feature.FIXED_PROBABILITY, Feature.TIME_FORMULA);
    }

    @Override
    public Result run(Request request, Progress progress) {
        Options options = request.options();
        Result.Builder result = Result.builder().lead("reliability", "failure-rate", "mttf");
        double factor = Conditions.factor(options, result);
        double elements = elements(request, result);
        boolean averaged =
                options.integer("active").isPresent() || options.number("rate").isPresent();
        // An averaged rate describes a system of just such elements, for which the formulas are exact.
        boolean exact =
                options.integer("active").isPresent() || !averaged && TruePrediction.isPartsCount(request.structure());
        Provenance provenance =
                (exact ? Provenance.EXACT : Provenance.HANDBOOK.from("Parts count")).withoutRepair(request.structure());
        double rate =
                averaged ? averaged(request, elements, factor, result) : counted(request.structure(), factor, result);
        double time = request.time();
        double index = rate * time;
        result.add(provenance.measure("failure-rate", "Failure rate of the system", rate, Measure.PER_HOUR));
        result.add(provenance.measure(
                "reliability", "Reliability at " + Digits.of(time) + " h", Math.exp(-index), Measure.PLAIN));
        result.add(provenance.measure(
                "unreliability", "Unreliability at " + Digits.of(time) + " h", -Math.expm1(-index), Measure.PLAIN));
        result.add(provenance.measure("index", "Reliability index A", index, Measure.PLAIN));
        if (rate > 0) {
            result.add(provenance.measure("mttf", "Mean time to failure", 1 / rate, Measure.HOURS));
        }
        result.add(Provenance.EXACT.measure("elements", "Elements", elements, Measure.PLAIN));
        result.add(new Step(
                "Reliability index", "A = Λ · t", Digits.of(rate) + " · " + Digits.of(time), index, Measure.PLAIN));
        result.add(new Step(
                "Reliability", "R = exp(−A)", "exp(−" + Digits.of(index) + ")", Math.exp(-index), Measure.PLAIN));
        if (!exact) {
            TruePrediction.of(request.structure(), factor, options.number("rate"), time, progress)
                    .forEach(result::add);
        }
        options.number("required")
                .ifPresent(required -> backwards(new Requirement(required, time), rate, elements, factor, result));
        return result.build();
    }

    private static double elements(Request request, Result.Builder result) {
        OptionalLong active = request.options().integer("active");
        double passive = request.options().number("passive").orElseThrow();
        if (active.orElse(1) < 1 || active.isEmpty() && passive != 0) {
            throw new InputException("option active: there must be at least one active element");
        }
        if (active.isEmpty()) {
            return request.structure().items().size();
        }
        double all = active.getAsLong() * passive + active.getAsLong();
        result.add(new Step(
                "Elements",
                "N = Na · Np + Na",
                active.getAsLong() + " · " + Digits.of(passive) + " + " + active.getAsLong(),
                all,
                Measure.PLAIN));
        return all;
    }

    private static double averaged(Request request, double elements, double factor, Result.Builder result) {
        List<Node.Item> items = request.structure().items();
        double each = request.options()
                .number("rate")
                .orElseGet(() -> PartType.of(items.stream()).stream()
                                .mapToDouble(PartType::total)
                                .sum()
                        / Math.max(1, items.size()));
        result.add(new Step(
                "Failure rate, by an averaged rate",
                "Λ = K · λ · N",
                Digits.of(factor) + " · " + Digits.of(each) + " · " + Digits.of(elements),
                factor * each * elements,
                Measure.PER_HOUR));
        result.note("Every element is taken to have the averaged rate, and the system to need them all.");
        return factor * each * elements;
    }

    private static double counted(Structure structure, double factor, Result.Builder result) {
        List<PartType> types = PartType.of(structure.items().stream()).stream()
                .sorted(Comparator.comparingDouble(type -> -type.total()))
                .toList();
        double sum = types.stream().mapToDouble(PartType::total).sum();
        String terms = types.stream()
                .limit(MOST_TERMS)
                .map(type -> type.count() + " · " + Digits.of(type.rate()))
                .collect(Collectors.joining(" + "));
        result.add(new Step(
                "Failure rate, by parts count",
                "Λ = K · Σnᵢλᵢ",
                Digits.of(factor) + " · (" + terms + (types.size() > MOST_TERMS ? " + …)" : ")"),
                factor * sum,
                Measure.PER_HOUR));
        result.add(new Table(
                        "parts",
                        "Parts count",
                        List.of(
                                new Table.Column("Type"),
                                new Table.Column("Share"),
                                new Table.Column("n"),
                                new Table.Column("λ₀", Measure.PER_HOUR),
                                new Table.Column("K · n · λ₀", Measure.PER_HOUR)),
                        types.stream()
                                .map(type -> List.<Object>of(
                                        type.component().name(),
                                        sum == 0 ? 0 : type.total() / sum,
                                        type.count(),
                                        type.rate(),
                                        factor * type.total()))
                                .toList(),
                        types.stream()
                                .map(type -> List.of(type.component().id()))
                                .toList())
                .drawnAs(Table.Picture.PIE));
        if (structure.nodes().stream()
                .anyMatch(
                        node -> !(node instanceof Node.Item || node instanceof Node.Group group && group.isSeries()))) {
            result.note(
                    "A parts count takes every part to be needed, and so leaves out the diagram's redundancy; the analysis \"exact\" allows for it.");
        }
        if (!types.stream().allMatch(PartType::isExponential)) {
            result.add(new Verdict(
                    Verdict.Status.WARNING,
                    "Not every law is exponential. Each rate is taken as 1 / mean, which may err on either side."));
        }
        return factor * sum;
    }

    private static void backwards(
            Requirement required, double rate, double elements, double factor, Result.Builder result) {
        result.add(required.judge(result.build().measures().stream()
                .filter(measure -> measure.quantity().equals("reliability"))
                .toList()));
        result.add(required.step());
        result.add(required.admissibleRate());
        String allowed = Digits.of(required.rate());
        if (elements > 0) {
            both(
                    "admissible-rate",
                    "Admissible averaged rate of an element",
                    "λ = Λ / (K · N)",
                    allowed + " / (" + Digits.of(factor) + " · " + Digits.of(elements) + ")",
                    required.rate() / factor / elements,
                    Measure.PER_HOUR,
                    result);
        }
        if (rate > 0) {
            both(
                    "admissible-elements",
                    "Admissible number of elements",
                    "N = ⌊Λ / (K · λ)⌋",
                    "⌊" + allowed + " / " + Digits.of(rate / elements) + "⌋",
                    Math.floor(required.rate() / rate * elements),
                    Measure.PLAIN,
                    result);
            both(
                    "admissible-time",
                    "Admissible mission time",
                    "t = −ln R / Λ",
                    "−ln " + Digits.of(required.reliability(), 15) + " / " + Digits.of(rate),
                    required.rate() * required.time() / rate,
                    Measure.HOURS,
                    result);
        }
    }

    private static void both(
            String id, String label, String formula, String numbers, double value, String unit, Result.Builder result) {
        result.add(Provenance.HANDBOOK.limit(Measure.Side.HIGH).measure(id, label, value, unit))
                .add(new Step(label, formula, numbers, value, unit));
    }
}
