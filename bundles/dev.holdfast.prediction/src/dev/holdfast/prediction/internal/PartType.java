package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The items of one component, counted as the handbook counts them: each at a constant rate, whatever the structure. */
record PartType(Component component, int count) {

    static List<PartType> of(Stream<Node.Item> items) {
        return items
                .collect(Collectors.groupingBy(Node.Item::component, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(type -> new PartType(type.getKey(), type.getValue().intValue()))
                .toList();
    }

    /** λ; for another law than exponential, 1 / mean. */
    double rate() {
        Law law = component.lifetime();
        if (!law.isLifetime() || law instanceof FixedProbability || law.mean() == 0) {
            throw new InputException(
                    component.id(), "it has a probability, and this method needs a failure rate for every component");
        }
        return law instanceof Exponential constant ? constant.rate() : 1 / law.mean();
    }

    double total() {
        return count * rate();
    }

    boolean isExponential() {
        return component.lifetime() instanceof Exponential;
    }
}
