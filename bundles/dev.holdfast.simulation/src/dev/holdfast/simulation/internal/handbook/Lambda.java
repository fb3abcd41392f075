package dev.holdfast.simulation.internal.handbook;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Exponential;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The lambda method: every law is taken as exponential with the same mean, and the structure is then solved exactly. */
public final class Lambda extends LifeMethod {

    @Override
    public String name() {
        return "Lambda method";
    }

    @Override
    public HandbookLife solve(
            Structure structure,
            Function<Node.Item, Life> data,
            double time,
            Result.Builder working,
            Progress progress) {
        Set<Step> rates = new LinkedHashSet<>();
        Structure exponential = structure.withItems(item -> {
            double mean = data.apply(item).mean();
            rates.add(new Step(
                    "Rate of " + item.name(), "λ = 1 / T", "1 / " + Digits.of(mean), 1 / mean, Measure.PER_HOUR));
            return new Node.Item(new Component(item.id(), item.name(), Exponential.withMean(mean)));
        });
        Result exact = InstalledAnalysis.named("exact").run(exponential, time, Map.of(), progress);
        Stream.concat(rates.stream().limit(100), exact.steps().stream()).forEach(working::add);
        ToDoubleFunction<String> value = id -> exact.measure(id)
                .orElseThrow(() -> new InputException(structure.id(), "the system has no mean time to failure"))
                .value();
        return new HandbookLife(
                new Life(value.applyAsDouble("mttf"), value.applyAsDouble("life-cv")),
                value.applyAsDouble("reliability"),
                value.applyAsDouble("unreliability"));
    }

    @Override
    Feature[] alsoRefused() {
        return new Feature[0];
    }
}
