package dev.holdfast.duty.internal.handbook;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.duty.internal.exact.Repairs;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The flows of a structure: rates in series add, and a duplicated section counts as the product of its branches' rates. */
public final class StructureFlows {
    private static final int MOST_TERMS = 30;
    private static final int MOST_SECTIONS = 20;

    private final Structure structure;
    private final Map<Node, Rates> rates = new HashMap<>();
    private final List<Supplier<Step>> sections = new ArrayList<>();

    private record Rates(double hidden, double evident) {}

    /** Only for a structure that has no {@link #obstacle}. */
    public StructureFlows(Structure structure) {
        this.structure = structure;
        structure.nodes().forEach(node -> rates.put(node, ratesOf(node)));
    }

    /** Why the handbook cannot take the structure; empty if it can. */
    public static Optional<String> obstacle(Structure structure) {
        Set<Node> used = new HashSet<>();
        for (Node node : structure.nodes()) {
            for (Node input : node.inputs()) {
                if (!used.add(input) && !(input instanceof Node.Constant)) {
                    return Optional.of("\"" + input.name() + "\" appears more than once");
                }
            }
            if (node instanceof Node.Item item) {
                Law life = item.component().lifetime();
                if (!life.isLifetime() || life instanceof FixedProbability || life.mean() == 0) {
                    return Optional.of("\"" + node.name() + "\" has a probability, and no failure rate");
                }
            } else if (!(isSeries(node)
                    || isDuplicated(node)
                    || node instanceof Node.Constant fixed && !fixed.failed())) {
                return Optional.of("\"" + node.name() + "\" is neither a series nor a duplicated section");
            }
        }
        return Optional.empty();
    }

    private static boolean isSeries(Node node) {
        return node instanceof Node.Group group && group.isSeries();
    }

    private static boolean isDuplicated(Node node) {
        return node instanceof Node.Standby
                || node instanceof Node.Group group && group.required() == 1 && !group.isSeries();
    }

    private static double rateOf(Component component) {
        return component.lifetime() instanceof Exponential law
                ? law.rate()
                : 1 / component.lifetime().mean();
    }

    private Rates ratesOf(Node node) {
        if (node instanceof Node.Item item) {
            double rate = rateOf(item.component());
            return item.component().hidden() ? new Rates(rate, 0) : new Rates(0, rate);
        }
        List<Rates> parts = node.inputs().stream().map(rates::get).toList();
        if (!isDuplicated(node)) {
            return new Rates(
                    parts.stream().mapToDouble(Rates::hidden).sum(),
                    parts.stream().mapToDouble(Rates::evident).sum());
        }
        // The section's failure shows only if that of every branch does.
        Rates product = parts.stream()
                .reduce((a, b) ->
                        new Rates(a.hidden * (b.hidden + b.evident) + a.evident * b.hidden, a.evident * b.evident))
                .orElseThrow();
        if (sections.size() < MOST_SECTIONS) {
            sections.add(() -> new Step(
                    "Duplicated section: " + node.name(),
                    "ω = Πωᵢ",
                    join(parts.stream().map(part -> part.hidden + part.evident), " · "),
                    product.hidden + product.evident,
                    Measure.PER_HOUR));
        }
        return product;
    }

    private static String join(Stream<Double> numbers, String sign) {
        List<String> all = numbers.limit(MOST_TERMS + 1).map(Digits::of).toList();
        return all.isEmpty() ? "0" : String.join(sign, all) + (all.size() > MOST_TERMS ? sign + "…" : "");
    }

    /** ωh. */
    public double hidden() {
        return rates.get(structure.root()).hidden;
    }

    /** ωe. */
    public double evident() {
        return rates.get(structure.root()).evident;
    }

    /** The mean outage of the evident items, weighted by their rates; 0 if there is none. */
    public double outage(Repairs repairs) {
        List<Component> evident = structure.items().stream()
                .map(Node.Item::component)
                .filter(component -> !component.hidden() && rateOf(component) > 0)
                .toList();
        double weight = evident.stream().mapToDouble(StructureFlows::rateOf).sum();
        if (repairs.time().isPresent() || weight == 0) {
            return repairs.time().isPresent() ? repairs.time().getAsDouble() + repairs.delay() : 0;
        }
        return evident.stream()
                        .mapToDouble(component -> rateOf(component) * repairs.meanFor(component))
                        .sum()
                / weight;
    }

    /** The sections, and then the two sums. */
    public List<Step> steps(String prefix) {
        List<Step> steps = new ArrayList<>(sections.stream().map(Supplier::get).toList());
        steps.add(sum(prefix + "Flow of hidden failures", "ωh = Σωᵢ", Rates::hidden));
        steps.add(sum(prefix + "Flow of evident failures", "ωe = Σωᵢ", Rates::evident));
        return steps;
    }

    private Step sum(String title, String formula, Function<Rates, Double> kind) {
        List<Double> terms = new ArrayList<>();
        Deque<Node> open = new ArrayDeque<>(List.of(structure.root()));
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (isSeries(node)) {
                for (int i = node.inputs().size() - 1; i >= 0; i--) {
                    open.push(node.inputs().get(i));
                }
            } else {
                terms.add(kind.apply(rates.get(node)));
            }
        }
        return new Step(
                title,
                formula,
                join(terms.stream().filter(term -> term > 0), " + "),
                kind.apply(rates.get(structure.root())),
                Measure.PER_HOUR);
    }

    /** What the handbook makes of the structure that a reader should know. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<Component> components =
                structure.items().stream().map(Node.Item::component).toList();
        if (!sections.isEmpty()) {
            notes.add(
                    "The handbook counts a duplicated section as the product of its branches' rates in 1/h. That product is dimensionally wrong, and all but erases the section; it is applied as prescribed.");
        }
        if (components.stream().anyMatch(component -> !(component.lifetime() instanceof Exponential))) {
            notes.add("The handbook takes the rate of a law that is not exponential as 1 / mean.");
        }
        if (components.stream().anyMatch(component -> component.tests().isPresent())) {
            notes.add("The handbook leaves out the components' own tests.");
        }
        if (!structure.commonCauses().isEmpty()) {
            notes.add("The handbook leaves out common causes.");
        }
        return notes;
    }
}
