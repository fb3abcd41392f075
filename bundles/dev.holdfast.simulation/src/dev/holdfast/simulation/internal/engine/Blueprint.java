package dev.holdfast.simulation.internal.engine;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analytic.internal.structure.CommonCauses;
import dev.holdfast.analytic.internal.structure.Hazards;
import dev.holdfast.analytic.internal.structure.StandbyRules;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A structure made ready for simulation, and shared by all threads. Its parts have the first places, and its other nodes follow. */
public final class Blueprint {
    private static final int MOST_ROWS = 100;

    private final Rules rules;
    private final Map<Node, Part> partOf = new HashMap<>();
    private final Map<Node, Integer> places = new HashMap<>();
    private final Map<Node, Node> made = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Part> rows = new ArrayList<>();
    private final int[] rowOf;
    private final Structure structure;

    /** Throws {@link InputException} for a structure that cannot be simulated. */
    public Blueprint(Structure drawn, Rules rules) {
        this.rules = rules;
        Hazards hazards = new Hazards(drawn, rules::mends);
        StandbyRules.checkLogic(hazards.structure());
        for (Node node : hazards.structure().nodes()) {
            made.put(
                    node,
                    node instanceof Node.Item item
                            ? nodeFor(item, hazards)
                            : node.withInputs(node.inputs().stream()
                                    .map(input -> inputOf(node, made.get(input)))
                                    .toList()));
        }
        structure = drawn.below(made.get(hazards.structure().root()));
        nodes.addAll(structure.items());
        structure.nodes().stream().filter(node -> !(node instanceof Node.Item)).forEach(nodes::add);
        nodes.forEach(node -> places.put(node, places.size()));
        rowOf = new int[partOf.size()];
        numberCopies();
    }

    private Node add(Part part) {
        Node item = new Node.Item(new Component("", part.name(), part.life()));
        partOf.put(item, part);
        return item;
    }

    private Node nodeFor(Node.Item item, Hazards hazards) {
        Component component = item.component();
        Law life = component.lifetime();
        List<String> ids = CommonCauses.elementsOf(item);
        if (!life.isLifetime()) {
            throw new InputException(
                    ids.get(0),
                    "its probability is a formula of time, and a simulation needs the law of a life; give it a law, and tests if it has any");
        }
        List<Component.TestSchedule> tests = hazards.testsOf(item);
        boolean mended = rules.repair()
                && !(life instanceof FixedProbability)
                && (component.hidden() ? !tests.isEmpty() : rules.mends(component));
        if (mended && rules.trend().isPresent() && life.mean() <= 1) {
            throw new InputException(ids.get(0), "the trend formula needs a mean life above 1 h");
        }
        Node failing = add(new Part(
                item.name(),
                ids,
                !mended ? Part.Kind.LOST : component.hidden() ? Part.Kind.HIDDEN : Part.Kind.EVIDENT,
                life,
                rules.repairOf(component).filter(law -> mended),
                tests));
        return hazards.outagesOf(item)
                .filter(outages -> rules.repair())
                .<Node>map(outages -> new Node.Group(
                        item.id(),
                        item.name(),
                        2,
                        List.of(
                                failing,
                                add(new Part(
                                        "Test of " + item.name(),
                                        ids,
                                        Part.Kind.TEST,
                                        new FixedProbability(0),
                                        Optional.empty(),
                                        List.of(outages))))))
                .orElse(failing);
    }

    /** A member of a warm standby group is put in series with its failure while waiting, which is mended as its first part is. */
    private Node inputOf(Node parent, Node input) {
        if (!(parent instanceof Node.Standby standby) || standby.dormantRate() == 0) {
            return input;
        }
        Node first = input;
        while (!first.inputs().isEmpty()) {
            first = first.inputs().get(0);
        }
        Part like = partOf.getOrDefault(
                first, new Part("", List.of(), Part.Kind.LOST, new Exponential(0), Optional.empty(), List.of()));
        return new Node.Group(
                input.id(),
                input.name(),
                2,
                List.of(
                        input,
                        add(new Part(
                                input.name() + ", waiting",
                                like.elements(),
                                like.kind(),
                                new Exponential(standby.dormantRate()),
                                like.repair(),
                                like.tests()))));
    }

    /** Copies get a number each. In a large system they share a row of the statistics. */
    private void numberCopies() {
        Map<String, Long> counts =
                partOf.values().stream().collect(Collectors.groupingBy(Part::name, Collectors.counting()));
        Map<String, Integer> numbers = new HashMap<>();
        Map<Part, Integer> pooled = new HashMap<>();
        for (int place = 0; place < rowOf.length; place++) {
            Part part = part(place);
            Part numbered = counts.get(part.name()) == 1
                    ? part
                    : part.named(part.name() + " #" + numbers.merge(part.name(), 1, Integer::sum));
            partOf.put(nodes.get(place), numbered);
            rowOf[place] = pooled.computeIfAbsent(rowOf.length > MOST_ROWS ? part : numbered, row -> {
                rows.add(row);
                return rows.size() - 1;
            });
        }
    }

    /** How the system is tended. */
    public Rules rules() {
        return rules;
    }

    /** What the rows of a {@link Tally} stand for. */
    public List<Part> rows() {
        return rows;
    }

    /** The row of an item of a drawn structure that has no common causes, and whose tests are left out. */
    public int rowOf(Node.Item item) {
        return rowOf[placeOf(made.get(item))];
    }

    /** Whether anything ever comes back up. */
    public boolean isTended() {
        return rows.stream().anyMatch(part -> part.kind() != Part.Kind.LOST);
    }

    int parts() {
        return rowOf.length;
    }

    int rowAt(int place) {
        return rowOf[place];
    }

    Part part(int place) {
        return partOf.get(nodes.get(place));
    }

    List<Node> nodes() {
        return nodes;
    }

    int placeOf(Node node) {
        return places.get(node);
    }

    int root() {
        return placeOf(structure.root());
    }

    int[] partsBelow(Node node) {
        return structure.below(node).items().stream().mapToInt(this::placeOf).toArray();
    }
}
