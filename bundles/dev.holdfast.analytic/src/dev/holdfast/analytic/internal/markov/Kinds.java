package dev.holdfast.analytic.internal.markov;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analytic.internal.structure.CommonCauses;
import dev.holdfast.analytic.internal.structure.Conduction;
import dev.holdfast.analytic.internal.structure.Hazards;
import dev.holdfast.analytic.internal.structure.StandbyRules;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The items of a structure, sorted into kinds. Like copies in one group can stand in for each other, so only their number counts. */
final class Kinds {
    private final List<Node> nodes;
    private final Map<Node, Integer> places = new HashMap<>();
    private final Map<Node, Conduction> networks = new HashMap<>();
    private final List<Kind> kinds = new ArrayList<>();
    private final int[][] inputs;

    /**
     * Items that are alike.
     *
     * @param repairRate 0 if they are never repaired
     * @param dormantRate present if one runs and the others wait
     */
    record Kind(String name, int[] places, double rate, double repairRate, OptionalDouble dormantRate) {
        double failureRate(int failed) {
            int working = places.length - failed;
            return working > 0 && dormantRate.isPresent()
                    ? rate + (working - 1) * dormantRate.getAsDouble()
                    : working * rate;
        }
    }

    Kinds(Structure drawn) {
        Hazards hazards = new Hazards(drawn, any -> false);
        StandbyRules.checkLogic(hazards.structure());
        nodes = hazards.structure().nodes();
        Map<Node, List<Node>> parents = new HashMap<>();
        for (Node node : nodes) {
            places.put(node, places.size());
            node.inputs()
                    .forEach(input -> parents.computeIfAbsent(input, key -> new ArrayList<>())
                            .add(node));
            if (node instanceof Node.Network network) {
                networks.put(node, new Conduction(network, places::get));
            } else if (node instanceof Node.Standby standby) {
                check(standby);
            }
        }
        inputs = nodes.stream()
                .map(node -> node.inputs().stream().mapToInt(places::get).toArray())
                .toArray(int[][]::new);
        Map<Object, List<Node.Item>> alike = new LinkedHashMap<>();
        for (Node.Item item : hazards.structure().items()) {
            if (!hazards.testsOf(item).isEmpty()) {
                throw refusal(CommonCauses.elementsOf(item).get(0), "it is tested at fixed times");
            }
            List<Node> above = parents.getOrDefault(item, List.of());
            boolean inGroup = above.size() == 1 && above.get(0) instanceof Node.Group;
            Object key = above.size() == 1 && above.get(0) instanceof Node.Standby
                    ? above.get(0)
                    : inGroup ? List.of(above.get(0), item.component()) : item;
            alike.computeIfAbsent(key, any -> new ArrayList<>()).add(item);
        }
        alike.forEach((key, items) -> kinds.add(kindOf(
                items,
                key instanceof Node.Standby standby
                        ? OptionalDouble.of(standby.dormantRate())
                        : OptionalDouble.empty())));
    }

    private static InputException refusal(String id, String reason) {
        return new InputException(
                id, reason + ", so no state graph is made of this structure; the simulation takes it");
    }

    private static void check(Node.Standby standby) {
        long different = standby.inputs().stream()
                .map(member -> member instanceof Node.Item item
                        ? List.of(
                                item.component().lifetime(),
                                item.component().repair(),
                                item.component().hidden())
                        : member)
                .distinct()
                .count();
        if (different > 1 || !(standby.inputs().get(0) instanceof Node.Item) || standby.switchReliability() < 1) {
            throw refusal(standby.id(), "this standby group has unlike or compound members, or a switch that can fail");
        }
    }

    private Kind kindOf(List<Node.Item> items, OptionalDouble dormantRate) {
        Component component = items.get(0).component();
        Law repair = component.repair().filter(law -> !component.hidden()).orElse(new Exponential(0));
        if (component.lifetime() instanceof Exponential failures && repair instanceof Exponential repairs) {
            return new Kind(
                    component.name(),
                    items.stream().mapToInt(places::get).toArray(),
                    failures.rate(),
                    repairs.rate(),
                    dormantRate);
        }
        throw refusal(CommonCauses.elementsOf(items.get(0)).get(0), "its life or its repair is not exponential");
    }

    List<Kind> all() {
        return kinds;
    }

    /** Whether the system is down when so many of each kind have failed. */
    boolean isDown(int[] counts) {
        boolean[] failed = new boolean[nodes.size()];
        for (int kind = 0; kind < counts.length; kind++) {
            for (int i = 0; i < counts[kind]; i++) {
                failed[kinds.get(kind).places[i]] = true;
            }
        }
        for (int place = 0; place < failed.length; place++) {
            int count = 0;
            for (int input : inputs[place]) {
                count += failed[input] ? 1 : 0;
            }
            failed[place] |= isFailed(nodes.get(place), count, failed);
        }
        return failed[failed.length - 1];
    }

    private boolean isFailed(Node node, int failedInputs, boolean[] failed) {
        if (node instanceof Node.Group group) {
            return node.inputs().size() - failedInputs < group.required();
        }
        if (node instanceof Node.Network) {
            return !networks.get(node).conducts(failed);
        }
        return node instanceof Node.Constant constant && constant.failed()
                || node instanceof Node.Standby && failedInputs == node.inputs().size()
                || node instanceof Node.Not && failedInputs == 0
                || node instanceof Node.Xor && failedInputs % 2 == 1;
    }
}
