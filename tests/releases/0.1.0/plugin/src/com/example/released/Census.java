package com.example.released;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.CommonCause;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Dn;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedDuration;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Lognormal;
import dev.holdfast.math.law.Share;
import dev.holdfast.math.law.TruncatedNormal;
import dev.holdfast.math.law.Weibull;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;

/** Reads all of a system, builds one with every constructor, and gives every kind of result. */
public final class Census implements Analysis {
    @Override
    public List<Option> options() {
        return List.of(
                new Option("fleet", Option.Type.INTEGER, "1", "The number of systems."),
                Option.choice("tone", "How to say it.", "plain", "loud"));
    }

    @Override
    public Result run(Request request, Progress progress) {
        progress.check();
        progress.report("Counting", 0.5);
        Structure system = request.structure();
        Result.Builder result = Result.builder();
        long items = request.options().integer("fleet").orElseThrow() * system.items().size();
        result.add(new Measure("items", "Items", items, Measure.PLAIN));
        count("", system, result);
        count("own-", ownSystem(), result);
        count("rebuilt-", ownSystem().withItems(item -> new Node.Item(item.component())), result);
        Law life = system.items().get(0).component().lifetime();
        result.add(new Measure("time", "Time", request.time(), Measure.HOURS, Optional.of(new Measure.Interval(0, 1e6))))
                .add(new Step("First item", "R(t)", Digits.of(request.time()), life.reliability(request.time()), ""))
                .add(new Curve(
                        "first",
                        "First item",
                        new Table.Column("Time", Measure.HOURS),
                        new Table.Column("R"),
                        List.of(
                                Curve.Line.of("R", life::reliability, request.time()),
                                new Curve.Line("Start", List.of(new Curve.Point(0, 1)), Curve.Style.MARKS)),
                        new Curve.Scale(false, false)))
                .add(new Proposal(
                        "Improve it",
                        List.of(
                                new Proposal.AddSpare(system.items().get(0).id()),
                                new Proposal.SetRate(system.items().get(0).id(), 1e-6),
                                new Proposal.AddStateGraph(new StateGraph(
                                        "graph",
                                        "Graph",
                                        List.of(
                                                new StateGraph.State("up", "Up", false),
                                                new StateGraph.State("down", "Down", true)),
                                        List.of(new StateGraph.Transition(0, 1, 1e-3)),
                                        0)))))
                .note("Counted.");
        Verdict verdict = new Verdict(Verdict.Status.ADVICE, "Count again next year.");
        return result.add(verdict).note(word(verdict)).build().toBuilder().build();
    }

    /** A switch with no default, which fails if a released status turns into another. */
    private static String word(Verdict verdict) {
        return switch (verdict.status()) {
            case MET, NOT_MET -> "A judgement.";
            case WARNING, ADVICE -> "A remark.";
        };
    }

    private static void count(String prefix, Structure system, Result.Builder result) {
        Map<String, Double> sums = new TreeMap<>();
        for (Node node : system.nodes()) {
            if (node instanceof Node.Item item) {
                Component component = item.component();
                sums.merge("repair-time", component.repair().map(Law::mean).orElse(0.0), Double::sum);
                sums.merge("coverage", component.tests().map(Component.TestSchedule::coverage).orElse(0.0), Double::sum);
                sums.merge("hidden", component.hidden() ? 1.0 : 0, Double::sum);
            } else if (node instanceof Node.Group group) {
                sums.merge("required", (double) group.required(), Double::sum);
            } else if (node instanceof Node.Standby standby) {
                sums.merge("switch", standby.switchReliability(), Double::sum);
                sums.merge("dormant-rate", standby.dormantRate(), Double::sum);
            } else if (node instanceof Node.Network network) {
                sums.merge("links", (double) network.links().size(), Double::sum);
            } else if (node instanceof Node.Not || node instanceof Node.Xor) {
                sums.merge("negations", 1.0, Double::sum);
            } else if (!(node instanceof Node.Constant)) {
                throw new InputException(node.id(), "it is of a kind that the census does not know");
            }
        }
        for (CommonCause group : system.commonCauses()) {
            sums.merge("members", (double) group.members().size(), Double::sum);
            sums.merge("beta", group.kind() == CommonCause.Kind.BETA ? group.factors().get(0) : 0, Double::sum);
        }
        system.uncertainty().ifPresent(uncertainty -> {
            Uncertainty.Draw draw = uncertainty.draw(new Random(1), 1);
            sums.put("drawn", (double) draw.lifetimes().size() + draw.factors().size());
        });
        List<List<Object>> rows = new ArrayList<>();
        sums.forEach((id, sum) -> {
            result.add(new Measure(prefix + id, id, sum, Measure.PLAIN));
            rows.add(List.of(id, sum));
        });
        List<Table.Column> columns = List.of(new Table.Column("What"), new Table.Column("Sum"));
        result.add(new Table(prefix + "sums", "Sums", columns, rows).drawnAs(Table.Picture.PIE));
    }

    private static Structure ownSystem() {
        Component pump = new Component(
                "pump",
                "Pump",
                new Exponential(1e-3),
                Optional.of(new FixedDuration(8)),
                true,
                Optional.of(new Component.TestSchedule(100, 50, 1, 0.75)),
                OptionalDouble.of(10));
        Component twin = new Component("twin", "Twin", Exponential.withMean(1000));
        List<Node> others = new ArrayList<>();
        for (Law law : List.of(
                new Weibull(2, 100),
                Lognormal.withMeanAndCv(100, 0.5),
                new TruncatedNormal(100, 20),
                new Dn(100, 0.5),
                new Share(Weibull.withMeanAndShape(100, 2), 0.5),
                new FixedProbability(0.1))) {
            others.add(new Node.Item(new Component("part-" + others.size(), law.describe(), law)));
        }
        Node standby = new Node.Standby("pumps", "Pumps", List.of(new Node.Item(pump), new Node.Item(twin)), 1e-4, 0.5);
        Node network = new Node.Network(
                "header",
                "Header",
                List.of(new Node.Constant("in", "In", false), standby.withInputs(standby.inputs())),
                List.of(new Node.Network.Link(0, 1)),
                0,
                1);
        Node vote = new Node.Group("vote", "Vote", 4, others);
        Node root = new Node.Xor("top", "Top", List.of(network, new Node.Not("not", "Not", vote)));
        CommonCause group = new CommonCause("both", "Both", CommonCause.Kind.BETA, List.of(pump, twin), List.of(0.25));
        Uncertainty uncertainty = (random, time) ->
                new Uncertainty.Draw(Map.of("twin", new Exponential(1 + random.nextDouble())), Map.of("both", List.of(0.2)));
        return new Structure("own", "Own", true, root, List.of(group), Optional.of(uncertainty));
    }
}
