package dev.holdfast.duty.internal.handbook;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The failures of one means of protection, as the handbook sees them.
 *
 * @param hidden ωh, per hour
 * @param evident ωe, per hour
 * @param outage 1/μ: the mean time down after an evident failure, delay included
 */
public record Flows(double hidden, double evident, double outage) {

    /** Coupled means: the flows add, and μ = n/Σtr over the means that have evident failures or a repair time. */
    public static Flows coupled(List<Flows> means) {
        return new Flows(
                means.stream().mapToDouble(Flows::hidden).sum(),
                means.stream().mapToDouble(Flows::evident).sum(),
                means.stream()
                        .filter(one -> one.evident > 0 || one.outage > 0)
                        .mapToDouble(Flows::outage)
                        .average()
                        .orElse(0));
    }

    /** A system that has just these flows: a hidden and an evident item in series. */
    public Node asNode(String name) {
        List<Node> items = new ArrayList<>(List.of(new Node.Constant("", name, false)));
        if (hidden > 0) {
            items.add(item(name, hidden, Optional.empty(), true));
        }
        if (evident > 0 && outage > 0) {
            items.add(item(name, evident, Optional.of(Exponential.withMean(outage)), false));
        }
        return new Node.Group("", name, items.size(), items);
    }

    private static Node item(String name, double rate, Optional<Law> repair, boolean hidden) {
        return new Node.Item(new Component(
                "", name, new Exponential(rate), repair, hidden, Optional.empty(), OptionalDouble.empty()));
    }
}
