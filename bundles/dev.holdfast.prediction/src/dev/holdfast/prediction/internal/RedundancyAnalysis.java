package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Criterion;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cheapest hot spares that bring a system up to a target. */
public final class RedundancyAnalysis implements Analysis {
    private static final int MOST_ROWS = 200;
    private static final int MOST_COMPONENTS = 300;

    @Override
    public List<Option> options() {
        return List.of(
                new Option(
                        "target",
                        Option.Type.PROBABILITY,
                        "",
                        "The value to reach; if blank, there is only the front."),
                new Option("required", Option.Type.PROBABILITY, "", "The same, but the system must have it as drawn."),
                Option.choice(
                        "goal",
                        "Reliability at the mission time without repair, steady availability, or the mean availability with repairs and tests.",
                        Goal.RELIABILITY,
                        Goal.STEADY,
                        Goal.MEAN),
                new Option("most-spares", Option.Type.INTEGER, "2", "The most spares that one part may get."),
                new Option(
                        "candidates",
                        Option.Type.TEXT,
                        "",
                        "The ids of the components that may get spares, parted by spaces; all if blank."));
    }

    @Override
    public Support support(Options options) {
        return (options.text("goal").orElseThrow().equals(Goal.RELIABILITY)
                        ? Support.FORMAT_2.withoutRepair()
                        : Support.FORMAT_2)
                .refusing(Feature.NEGATION);
    }

    @Override
    public Result run(Request request, Progress progress) {
        Options options = request.options();
        Structure structure = request.structure();
        long most = options.integer("most-spares").orElseThrow();
        if (most < 1 || most > 20) {
            throw new InputException("option most-spares: it must be from 1 to 20");
        }
        Goal goal = Goal.of(options.text("goal").orElseThrow(), structure, request.time(), progress);
        Result.Builder result = Result.builder();
        Map<Component, Double> costs = costs(structure, options, result);

        List<Design> front = new Search(structure, costs, (int) most, goal, progress).front();
        double drawn = new Search(structure, Map.of(), 1, goal, progress)
                .front()
                .get(0)
                .chance()
                .working();
        String label = capitalised(goal)
                + (goal.id().equals(Goal.RELIABILITY) ? " at " + Digits.of(request.time()) + " h" : "");
        // The accuracy of a numerical solution is a share of the unavailability.
        Provenance provenance = goal.provenance().complement(1 - drawn).unsafe(Measure.Side.HIGH);
        Measure asDrawn = provenance.measure(goal.id(), label + ", as drawn", drawn, Measure.PLAIN);
        result.add(asDrawn);
        OptionalDouble required = options.number("required");
        OptionalDouble aim = required.isPresent() ? required : options.number("target");
        Optional<Design> chosen = front.stream()
                .filter(design -> aim.isPresent() && design.chance().working() >= aim.getAsDouble())
                .findFirst();
        if (aim.isPresent()) {
            result.add(judge(asDrawn, goal, aim.getAsDouble(), required.isPresent()));
            chosen.ifPresentOrElse(
                    design -> advise(
                            design,
                            costs,
                            provenance.measure(
                                    goal.id() + "-improved",
                                    label + ", with the spares",
                                    design.chance().working(),
                                    Measure.PLAIN),
                            result),
                    () -> result.add(new Verdict(
                            Verdict.Status.WARNING,
                            "The spares that are allowed cannot reach it: the most that they give is "
                                    + Digits.beside(
                                            front.get(front.size() - 1).chance().working(), aim.getAsDouble()) + ".")));
        }
        describe(front, chosen, costs, goal, result);
        return result.note(
                        "Spares are hot, and like their part. Every copy of a component gets as many, and each is paid for. Each design is evaluated exactly"
                                + (goal.times().length == 1
                                        ? ", and none is cheaper for its value."
                                        : ". Spares are tested together with their part."))
                .note("The basis is the " + goal.quantity()
                        + (goal.id().equals(Goal.RELIABILITY)
                                ? ", without repair."
                                : ", with repairs and tests as modelled."))
                .build();
    }

    /** A target that is missed is only a warning. */
    private static Verdict judge(Measure drawn, Goal goal, double aim, boolean required) {
        Criterion.Standing standing = new Criterion(goal.id(), true, aim).standing(List.of(drawn));
        String text = "As drawn, the " + goal.quantity()
                + drawn.provenance().assumptions().stream()
                        .map(words -> " " + words)
                        .collect(Collectors.joining(","))
                + " is " + Digits.beside(drawn.value(), aim) + (drawn.value() >= aim ? ", which reaches " : ", below ")
                + Digits.of(aim, 15) + "."
                + (standing == Criterion.Standing.NOT_SHOWN
                        ? " That is not shown. "
                                + drawn.provenance().doubt().orElse("The value is not known closely enough.")
                        : "");
        return standing == Criterion.Standing.MET || required
                ? standing.verdict(text)
                : new Verdict(Verdict.Status.WARNING, text);
    }

    private static String capitalised(Goal goal) {
        return Character.toUpperCase(goal.quantity().charAt(0))
                + goal.quantity().substring(1);
    }

    /** What one more spare for every item of a component costs. */
    private static Map<Component, Double> costs(Structure structure, Options options, Result.Builder result) {
        List<PartType> types = PartType.of(structure.items().stream());
        List<String> named = options.text("candidates")
                .map(text -> List.of(text.split("[\\s,;]+")))
                .orElse(List.of());
        named.stream()
                .filter(id ->
                        types.stream().noneMatch(type -> type.component().id().equals(id)))
                .findFirst()
                .ifPresent(id -> {
                    throw new InputException(
                            "option candidates: the diagram has no component with the id \"" + id + "\"");
                });
        Set<Component> tied = structure.nodes().stream()
                .filter(Node.Standby.class::isInstance)
                .flatMap(standby -> structure.below(standby).items().stream())
                .map(Node.Item::component)
                .collect(Collectors.toCollection(HashSet::new));
        structure.commonCauses().forEach(group -> tied.addAll(group.members()));
        if (!tied.isEmpty()) {
            result.note("Members of standby and common-cause groups get no spares.");
        }
        List<PartType> open = types.stream()
                .filter(type -> !tied.contains(type.component())
                        && (named.isEmpty() || named.contains(type.component().id())))
                .toList();
        if (open.size() > MOST_COMPONENTS) {
            throw new LimitException("more than " + MOST_COMPONENTS
                    + " components could get spares; name fewer with the option candidates");
        }
        boolean priced = open.stream().anyMatch(type -> type.component().cost().isPresent());
        if (!priced) {
            result.note("No component has a cost, so each spare costs 1.");
        }
        Map<Component, Double> costs = new LinkedHashMap<>();
        open.forEach(type -> costs.put(
                type.component(),
                type.count()
                        * (priced
                                ? type.component()
                                        .cost()
                                        .orElseThrow(
                                                () -> new InputException(
                                                        type.component().id(),
                                                        "it has no cost while others have; give it one, or leave it out of the option candidates"))
                                : 1)));
        return costs;
    }

    private static List<Map.Entry<Component, Integer>> inOrder(Design design, Map<Component, Double> costs) {
        Map<Component, Integer> spares = design.spares().get();
        return costs.keySet().stream()
                .filter(spares::containsKey)
                .map(component -> Map.entry(component, spares.get(component)))
                .toList();
    }

    private static String names(List<Map.Entry<Component, Integer>> spares) {
        return spares.isEmpty()
                ? "none"
                : spares.stream()
                        .map(spare -> spare.getKey().name() + " +" + spare.getValue())
                        .collect(Collectors.joining(", "));
    }

    private static void advise(Design design, Map<Component, Double> costs, Measure improved, Result.Builder result) {
        result.add(improved).add(Provenance.EXACT.measure("cost", "Cost of the spares", design.cost(), Measure.PLAIN));
        List<Map.Entry<Component, Integer>> spares = inOrder(design, costs);
        if (spares.isEmpty()) {
            return;
        }
        result.add(new Verdict(
                Verdict.Status.ADVICE,
                "The cheapest spares that reach it cost " + Digits.of(design.cost()) + ": " + names(spares) + "."));
        result.add(new Step(
                "Cost of the spares",
                "C = Σ spares · cost of one for each copy",
                spares.stream()
                        .map(spare -> spare.getValue() + " · " + Digits.of(costs.get(spare.getKey())))
                        .collect(Collectors.joining(" + ")),
                design.cost(),
                Measure.PLAIN));
        result.add(new Proposal(
                "Add the cheapest spares",
                spares.stream()
                        .<Proposal.Edit>map(
                                spare -> new Proposal.AddSpare(spare.getKey().id(), spare.getValue()))
                        .toList()));
    }

    private static void describe(
            List<Design> front,
            Optional<Design> chosen,
            Map<Component, Double> costs,
            Goal goal,
            Result.Builder result) {
        int stride = (front.size() + MOST_ROWS - 1) / MOST_ROWS;
        List<Design> shown = IntStream.range(0, front.size())
                .filter(i -> i % stride == 0 || i == front.size() - 1 || front.get(i) == chosen.orElse(null))
                .mapToObj(front::get)
                .toList();
        Table.Column value = new Table.Column(goal.id().equals(Goal.STEADY) ? "Availability" : capitalised(goal));
        result.add(new Table(
                "front",
                shown.size() < front.size()
                        ? "The front (" + shown.size() + " of " + front.size() + " designs)"
                        : "The front",
                List.of(new Table.Column("Cost"), value, new Table.Column("Spares")),
                shown.stream()
                        .map(design -> List.<Object>of(
                                design.cost(), design.chance().working(), names(inOrder(design, costs))))
                        .toList(),
                shown.stream()
                        .map(design -> inOrder(design, costs).stream()
                                .map(spare -> spare.getKey().id())
                                .toList())
                        .toList()));
        Function<Design, Curve.Point> point =
                design -> new Curve.Point(design.cost(), design.chance().working());
        List<Curve.Line> lines = new ArrayList<>(List.of(
                new Curve.Line("Best for its cost", shown.stream().map(point).toList())));
        chosen.ifPresent(
                design -> lines.add(new Curve.Line("Cheapest that reaches the aim", List.of(point.apply(design)))));
        result.add(new Curve("front", value.label() + " against cost", new Table.Column("Cost"), value, lines));
    }
}
