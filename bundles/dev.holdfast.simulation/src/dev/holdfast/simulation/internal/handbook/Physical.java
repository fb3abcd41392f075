package dev.holdfast.simulation.internal.handbook;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Dn;
import dev.holdfast.math.law.Law;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The probabilistic-physical method: a structure is folded, group by group, into one DN law. */
public final class Physical extends LifeMethod {
    private static final int MOST_TERMS = 20;
    private static final int MOST_GROUPS = 100;

    @Override
    public String name() {
        return "Probabilistic-physical";
    }

    @Override
    public HandbookLife solve(
            Structure structure,
            Function<Node.Item, Life> data,
            double time,
            Result.Builder working,
            Progress progress) {
        Map<Node, Life> lives = new HashMap<>();
        List<Step> steps = new ArrayList<>();
        for (Node node : structure.nodes()) {
            List<Life> inputs = new ArrayList<>();
            for (Node input : node.inputs()) {
                inputs.add(
                        Optional.ofNullable(lives.remove(input))
                                .orElseThrow(
                                        () -> new InputException(
                                                input.id(),
                                                "it appears more than once, and the probabilistic-physical method has no formula for that")));
            }
            lives.put(node, node instanceof Node.Item item ? data.apply(item) : fold(node, inputs, steps));
        }
        steps.subList(Math.max(0, steps.size() - 2 * MOST_GROUPS), steps.size()).forEach(working::add);
        Life life = lives.get(structure.root());
        if (life.cv() < 0.001 || life.cv() > 100) {
            throw new InputException(
                    structure.id(),
                    "the system's CV comes out as " + Digits.of(life.cv(), 3)
                            + ", and a DN law needs one from 0.001 to 100");
        }
        Law law = new Dn(life.mean(), life.cv());
        working.add(new Step(
                "Reliability",
                "R = 1 − DN(t / T; V)",
                "1 − DN(" + Digits.of(time) + " / " + Digits.of(life.mean()) + "; " + Digits.of(life.cv()) + ")",
                law.reliability(time),
                Measure.PLAIN));
        working.note(
                "Every law is taken as DN. A published result confirms the mean of a series and of k out of n; the other formulas are as commonly stated, and unconfirmed.");
        return new HandbookLife(life, law.reliability(time), law.unreliability(time));
    }

    private static Life fold(Node node, List<Life> inputs, List<Step> steps) {
        if (node instanceof Node.Group group && group.isSeries()) {
            return inputs.size() == 1 ? inputs.get(0) : series(node.name(), inputs, steps);
        }
        boolean cold = node instanceof Node.Standby standby
                && standby.policy().running() == 1
                && standby.dormantRate() == 0
                && standby.switchReliability() == 1;
        if (!cold && !(node instanceof Node.Group)) {
            throw new InputException(
                    node.id(),
                    "the probabilistic-physical method has formulas only for series, k out of n, and cold standby with a perfect switch");
        }
        int count = inputs.size();
        int fatal = node instanceof Node.Group group ? count - group.required() + 1 : count;
        double mean = inputs.stream().mapToDouble(Life::mean).average().orElseThrow();
        double cv = inputs.stream().mapToDouble(Life::cv).average().orElseThrow();
        Life life = new Life(mean * fatal / (cold ? 1 : Math.sqrt(count)), cv / Math.sqrt(fatal));
        steps.add(new Step(
                node.name() + ": mean life",
                cold ? "T = T̄ · (r + 1)" : "T = T̄ · (n − k + 1) / √n",
                Digits.of(mean) + " · " + fatal + (cold ? "" : " / √" + count),
                life.mean(),
                Measure.HOURS));
        steps.add(new Step(
                node.name() + ": CV",
                cold ? "V = V̄ / √(r + 1)" : "V = V̄ / √(n − k + 1)",
                Digits.of(cv) + " / √" + fatal,
                life.cv(),
                Measure.PLAIN));
        return life;
    }

    private static Life series(String name, List<Life> inputs, List<Step> steps) {
        double weights =
                inputs.stream().mapToDouble(one -> 1 / one.mean() / one.mean()).sum();
        double spread = inputs.stream()
                .mapToDouble(one -> Math.pow(one.cv() / one.mean(), 2))
                .sum();
        Life life = new Life(1 / Math.sqrt(weights), Math.sqrt(spread / weights));
        Map<Life, Long> types =
                inputs.stream().collect(Collectors.groupingBy(one -> one, LinkedHashMap::new, Collectors.counting()));
        String terms = types.entrySet().stream()
                .limit(MOST_TERMS)
                .map(type -> type.getValue() + " / " + Digits.of(type.getKey().mean()) + "²")
                .collect(Collectors.joining(" + "));
        steps.add(new Step(
                name + ": mean life",
                "T = 1 / √(Σnᵢ / Tᵢ²)",
                "1 / √(" + terms + (types.size() > MOST_TERMS ? " + …)" : ")"),
                life.mean(),
                Measure.HOURS));
        steps.add(new Step(
                name + ": CV",
                "V = √(Σ(nᵢ · Vᵢ² / Tᵢ²) / Σ(nᵢ / Tᵢ²))",
                "√(" + Digits.of(spread) + " / " + Digits.of(weights) + ")",
                life.cv(),
                Measure.PLAIN));
        return life;
    }

    @Override
    Feature[] alsoRefused() {
        return new Feature[] {Feature.NETWORK, Feature.SEVERAL_RUNNING};
    }
}
