package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Digits;
import dev.holdfast.math.bdd.DecisionDiagram;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.process.ColdSpares;
import dev.holdfast.solver.diagram.ModuleDiagram;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.diagram.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The working from the components' laws up to the system's probability at the mission time.
 *
 * @param values of each term of the function, at that time
 */
record ProbabilitySteps(StructureFunction function, Chance[] values, double time) {
    /** How many components, groups, factors of a product or nodes of a diagram are written out. */
    static final int MOST_OF_A_KIND = 50;

    void addTo(Result.Builder result) {
        Set<List<Object>> written = new HashSet<>();
        List<Node> items = new ArrayList<>();
        List<Node> groups = new ArrayList<>();
        for (Node node : function.structure().nodes()) {
            Optional<Integer> term = function.numberOf(node);
            if (term.isPresent() && !(node instanceof Node.Constant) && written.add(List.of(node.id(), term.get()))) {
                (node instanceof Node.Item ? items : groups).add(node);
            }
        }
        items.stream()
                .limit(MOST_OF_A_KIND)
                .forEach(item -> result.add(LawSteps.of(((Node.Item) item).component(), time, isTree())));
        groups.stream().skip(Math.max(0, groups.size() - MOST_OF_A_KIND)).forEach(group -> addGroup(group, result));
        if (function.structure() != function.drawn()) {
            result.note(
                    "The logic was first simplified by Boolean algebra. A group in the steps is named after the gate that it came from, and may hold only part of it.");
        }
        if (Math.max(items.size(), groups.size()) > MOST_OF_A_KIND) {
            result.note("The steps show at most " + MOST_OF_A_KIND + " components and " + MOST_OF_A_KIND
                    + " groups; the others are computed in the same way.");
        }
    }

    private boolean isTree() {
        return function.structure().isFaultTree();
    }

    private String symbol() {
        return isTree() ? "Q" : "R";
    }

    private double shown(int term) {
        return isTree() ? values[term].failed() : values[term].working();
    }

    private void addGroup(Node group, Result.Builder result) {
        int number = function.numberOf(group).orElseThrow();
        Term term = function.term(number);
        if (term instanceof Term.Product product) {
            result.add(product(group, product, shown(number)));
        } else if (term instanceof Term.Standby standby) {
            result.add(standby(group, standby, shown(number)));
        } else {
            addDecisions(group, shown(number), result);
        }
    }

    private Step product(Node group, Term.Product product, double value) {
        boolean direct = product.series() != isTree();
        StringJoiner factors =
                new StringJoiner(" · ", direct ? "" : "1 − ", product.inputs().size() > MOST_OF_A_KIND ? " · …" : "");
        for (int i = 0; i < Math.min(MOST_OF_A_KIND, product.inputs().size()); i++) {
            String factor = Digits.of(shown(product.inputs().get(i)));
            int count = product.counts().get(i);
            factors.add((direct ? factor : "(1 − " + factor + ")") + (count > 1 ? "^" + count : ""));
        }
        String kind = isTree() ? product.series() ? "OR" : "AND" : product.series() ? "all must work" : "one must work";
        return new Step(
                group.name() + ": " + kind,
                (direct ? "%1$s = Π %1$sᵢ" : "%1$s = 1 − Π (1 − %1$sᵢ)").formatted(symbol()),
                factors.toString(),
                value,
                Measure.PLAIN);
    }

    private Step standby(Node group, Term.Standby standby, double value) {
        String running = standby.policy().running() == 1
                ? ""
                : ", the " + standby.policy().running() + " that run taken as one";
        String start = isTree() ? "1 − Q = " : "R = ";
        String given = "n = " + (standby.members().size() - standby.policy().running() + 1) + ", p = "
                + Digits.of(standby.policy().switchReliability()) + ", t = " + Digits.of(time);
        return function.lifetimeOf(standby) instanceof ColdSpares spares
                ? new Step(
                        group.name() + ": cold standby" + running,
                        start + "exp(−λ·t)·Σ (p·λ·t)^i / i!, for i from 0 to n − 1",
                        symbol() + "(" + given + ", λ = " + Digits.of(spares.rate()) + ")",
                        value,
                        Measure.PLAIN)
                : new Step(
                        group.name() + ": standby" + running + ", by convolution",
                        start
                                + "R₁(t) + p·Σ ∫ gₖ(s)·exp(−λd·s)·Rₖ₊₁(t − s) ds, with gₖ the density of the time to use up k members",
                        symbol() + "(" + given + ", λd = "
                                + Digits.of(standby.policy().dormantRate()) + ")",
                        value,
                        Measure.PLAIN);
    }

    /** Shannon's expansion, one step a node of the decision diagram. */
    private void addDecisions(Node group, double value, Result.Builder result) {
        ModuleDiagram module = function.diagramOf(group);
        int size = module.diagram().size();
        if (size == 0 || size > MOST_OF_A_KIND) {
            result.add(new Step(
                    group.name() + ": decision diagram of " + size + " nodes",
                    symbol() + " = Σ over its paths of Π of the probabilities on the path",
                    "",
                    value,
                    Measure.PLAIN));
            return;
        }
        List<String> names = new ArrayList<>(isTree() ? List.of("0", "1") : List.of("1", "0"));
        List<Double> known = new ArrayList<>(isTree() ? List.of(0.0, 1.0) : List.of(1.0, 0.0));
        for (DecisionDiagram.Decision decision : module.diagram().decisions()) {
            Node variable = module.variables().get(decision.variable());
            Chance chance = values[function.numberOf(variable).orElseThrow()];
            int index = known.size() - 1;
            names.add(index == size ? symbol() : "n" + index);
            known.add(chance.working() * known.get(decision.ifWorking())
                    + chance.failed() * known.get(decision.ifFailed()));
            result.add(new Step(
                    group.name() + ": decision " + index + " of " + size + ", on " + variable.name(),
                    names.get(index + 1) + " = P(works)·" + names.get(decision.ifWorking()) + " + P(failed)·"
                            + names.get(decision.ifFailed()),
                    Digits.of(chance.working()) + "·" + Digits.of(known.get(decision.ifWorking())) + " + "
                            + Digits.of(chance.failed()) + "·" + Digits.of(known.get(decision.ifFailed())),
                    known.get(index + 1),
                    Measure.PLAIN));
        }
    }
}
