package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.behaviour.Upkeep;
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
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.solver.DiagramSolver;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Shares a required reliability out among the subsystems that are in series at the top of a diagram. */
public final class AllocationAnalysis implements Analysis {
    private static final int MOST_NAMED = 20;
    private static final int MOST_EXPLAINED = 100;

    /** Copies in series count as one subsystem. */
    private record Subsystem(Node node, List<PartType> types) {
        int elements() {
            return types.stream().mapToInt(PartType::count).sum();
        }

        double counted() {
            return types.stream().mapToDouble(PartType::total).sum();
        }
    }

    @Override
    public List<Option> options() {
        return List.of(
                new Option(
                        "required",
                        Option.Type.PROBABILITY,
                        "",
                        "The reliability that the system must have at the mission time."),
                Option.choice(
                        "weighting", "Equal shares, or shares in the ratio of the present rates.", "equal", "arinc"));
    }

    @Override
    public Support support(Options options) {
        return Support.FORMAT_2.withoutRepair().refusing(Feature.FIXED_PROBABILITY, Feature.TIME_FORMULA);
    }

    @Override
    public Result run(Request request, Progress progress) {
        Requirement required = new Requirement(
                request.options()
                        .number("required")
                        .orElseThrow(() -> new InputException("option required: give the reliability to allocate")),
                request.time());
        boolean weighted = request.options().text("weighting").orElseThrow().equals("arinc");
        Structure structure = request.structure();
        List<Subsystem> subsystems = subsystems(structure);
        double whole = subsystems.stream().mapToDouble(Subsystem::counted).sum();
        if (whole == 0) {
            throw new InputException(structure.id(), "nothing in it can fail, so there is nothing to allocate");
        }
        DiagramSolver solver = solver(structure, request.time(), progress);
        Measure actual = solver.provenance()
                .atMissionTime(structure)
                .measure(
                        "reliability",
                        "Present reliability at " + Digits.of(request.time()) + " h",
                        solver.at(request.time()).working(),
                        Measure.PLAIN);
        Result.Builder result =
                Result.builder().add(required.judge(List.of(actual))).add(required.step());

        List<List<Object>> rows = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        Map<Component, Double> rates = new LinkedHashMap<>();
        for (Subsystem each : subsystems) {
            double allowed = required.rate() * (weighted ? each.counted() / whole : 1.0 / subsystems.size());
            double present = rateOf(
                    solver(structure.below(each.node), request.time(), progress).at(request.time()), request.time());
            if (present > allowed) {
                missing.add(each.node.name());
            }
            rows.add(List.of(
                    each.node.name(),
                    each.elements(),
                    Math.exp(-allowed * request.time()),
                    allowed,
                    allowed / each.elements(),
                    present,
                    present > allowed ? "misses" : "meets"));
            if (rows.size() <= MOST_EXPLAINED) {
                result.add(new Step(
                        "Admissible rate of " + each.node.name(),
                        weighted ? "λᵢ = Λ · λᵢ′ / Σλ′" : "λᵢ = −ln(R^(1/S)) / t = Λ / S",
                        Digits.of(required.rate())
                                + (weighted
                                        ? " · " + Digits.of(each.counted()) + " / " + Digits.of(whole)
                                        : " / " + subsystems.size()),
                        allowed,
                        Measure.PER_HOUR));
            }
            each.types.forEach(type -> rates.merge(
                    type.component(),
                    weighted ? type.rate() * required.rate() / whole : allowed / each.elements(),
                    Math::min));
        }
        result.add(required.admissibleRate());
        result.add(actual);
        result.add(Provenance.EXACT.measure("subsystems", "Subsystems", subsystems.size(), Measure.PLAIN));
        tellOf(missing, result);
        propose(rates, result);
        return result.add(table(rows, subsystems))
                .note(
                        "A subsystem's present rate is the constant one that gives its exact reliability. An element's share takes it to be needed, which is on the safe side where there is redundancy.")
                .build();
    }

    private static void tellOf(List<String> missing, Result.Builder result) {
        result.add(Provenance.EXACT.measure(
                        "missing", "Subsystems that miss their share", missing.size(), Measure.PLAIN))
                .lead("reliability", "admissible-failure-rate", "missing", "allocation");
        if (!missing.isEmpty()) {
            result.add(new Verdict(
                    Verdict.Status.WARNING,
                    "These miss their share: "
                            + missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                            + (missing.size() > MOST_NAMED ? " and more." : ".")));
        }
    }

    private static double rateOf(Chance chance, double time) {
        return -(chance.failed() < 0.5
                        ? Math.log1p(-chance.failed())
                        : Math.log(Math.max(Double.MIN_NORMAL, chance.working())))
                / time;
    }

    private static DiagramSolver solver(Structure structure, double time, Progress progress) {
        return new DiagramSolver(Behaviour.of(structure, Upkeep.NONE), time, time, progress).solved();
    }

    private static List<Subsystem> subsystems(Structure structure) {
        Node top = structure.root();
        while (top instanceof Node.Group
                && top.inputs().size() == 1
                && top.inputs().get(0) instanceof Node.Group inner
                && inner.isSeries()) {
            top = inner;
        }
        List<Node> parts = top instanceof Node.Group group && group.isSeries() ? top.inputs() : List.of(top);
        return parts.stream()
                .distinct()
                .collect(Collectors.groupingBy(Node::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .<Node>map(copies -> copies.size() == 1
                        ? copies.get(0)
                        : new Node.Group(copies.get(0).id(), copies.get(0).name(), copies.size(), copies))
                .map(node -> new Subsystem(node, PartType.of(structure.below(node).items().stream())))
                .filter(subsystem -> subsystem.elements() > 0)
                .toList();
    }

    /** The rates are rounded down, so that the model meets the requirement once it has them. */
    private static void propose(Map<Component, Double> rates, Result.Builder result) {
        if (!rates.keySet().stream().allMatch(component -> component.lifetime() instanceof Exponential)) {
            result.note("Not every law is exponential, so the allocated rates are not offered to the model.");
            return;
        }
        result.add(new Proposal(
                "Give each component its allocated rate",
                rates.entrySet().stream()
                        .<Proposal.Edit>map(rate -> new Proposal.SetRate(
                                rate.getKey().id(),
                                new BigDecimal(rate.getValue())
                                        .round(new MathContext(6, RoundingMode.DOWN))
                                        .doubleValue()))
                        .toList()));
    }

    private static Table table(List<List<Object>> rows, List<Subsystem> subsystems) {
        return new Table(
                "allocation",
                "Allocation",
                List.of(
                        new Table.Column("Subsystem"),
                        new Table.Column("Elements"),
                        new Table.Column("Required R"),
                        new Table.Column("Admissible rate", Measure.PER_HOUR),
                        new Table.Column("For each element", Measure.PER_HOUR),
                        new Table.Column("Present rate", Measure.PER_HOUR),
                        new Table.Column("Verdict")),
                rows,
                subsystems.stream().map(each -> List.of(each.node.id())).toList());
    }
}
