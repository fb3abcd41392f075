package dev.holdfast.model.check;

import dev.holdfast.model.Block;
import dev.holdfast.model.Element;
import dev.holdfast.model.Gate;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Link;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.Network;
import dev.holdfast.model.Standby;
import dev.holdfast.model.Transition;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.util.HoldfastSwitch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each group, gate, network and state graph makes sense on its own. */
final class StructureRules extends HoldfastSwitch<Void> {
    private final Findings findings;

    StructureRules(Findings findings) {
        this.findings = findings;
    }

    @Override
    public @Nullable Void caseMultiple(Multiple copies) {
        findings.require(
                copies.getCount() == null || copies.getCount() >= 1,
                copies,
                "the count is " + copies.getCount() + "; it must be 1 or more");
        return null;
    }

    @Override
    public @Nullable Void caseKOutOfN(KOutOfN group) {
        if (group.getK() != null) {
            checkK(group, group.getK(), Dependencies.count(group.getMembers()), "members");
        }
        return null;
    }

    @Override
    public @Nullable Void caseStandby(Standby group) {
        if (!group.getMembers().isEmpty() && group.getK() != 1) {
            checkK(group, group.getK(), Dependencies.count(group.getMembers()), "members");
        }
        return null;
    }

    private void checkK(Element element, int k, long n, String what) {
        findings.require(
                k >= 1 && k <= n,
                element,
                "k is " + k + " and it has " + n + " " + what + "; k must be from 1 to " + n);
    }

    @Override
    public @Nullable Void caseGate(Gate gate) {
        int inputs = gate.getInputs().size();
        if (!Dependencies.takesK(gate.getKind())) {
            findings.require(gate.getK() == null, gate, "it has a k, which only an at-least gate takes");
        } else if (findings.require(gate.getK() != null, gate, "an at-least gate needs k")) {
            checkK(gate, gate.getK(), Dependencies.count(gate.getInputs()), "inputs");
        }
        String fault =
                switch (gate.getKind()) {
                    case NOT -> inputs <= 1 ? "" : "a NOT gate takes one input; it has " + inputs;
                    case INHIBIT ->
                        inputs == 2
                                ? ""
                                : "an inhibit gate takes a cause and a condition; it has " + inputs + " inputs";
                    case OR, AND, AT_LEAST, XOR -> "";
                };
        findings.require(fault.isEmpty(), gate, fault);
        return null;
    }

    @Override
    public @Nullable Void caseNetwork(Network network) {
        if (network.getInput() == null || network.getOutput() == null) {
            return null;
        }
        Set<Element> fed = reached(network, network.getInput(), true);
        if (findings.require(
                fed.contains(network.getOutput()), network, "no path of links leads from its input to its output")) {
            Set<Element> feeding = reached(network, network.getOutput(), false);
            network.getNodes().stream()
                    .filter(node -> !fed.contains(node) || !feeding.contains(node))
                    .forEach(node -> findings.warning(
                            node, "it is on no path from the network's input to its output, and has no effect"));
        }
        return null;
    }

    private static Set<Element> reached(Network network, Block start, boolean forwards) {
        Map<Element, List<Element>> next = new HashMap<>();
        for (Link link : network.getLinks()) {
            if (link.getFrom() != null && link.getTo() != null) {
                if (forwards || link.isTwoWay()) {
                    next.computeIfAbsent(link.getFrom(), key -> new ArrayList<>())
                            .add(link.getTo());
                }
                if (!forwards || link.isTwoWay()) {
                    next.computeIfAbsent(link.getTo(), key -> new ArrayList<>()).add(link.getFrom());
                }
            }
        }
        Set<Element> seen = new HashSet<>();
        Dependencies.walk(start, node -> next.getOrDefault(node, List.of()), seen, node -> {}, cycle -> {});
        return seen;
    }

    @Override
    public @Nullable Void caseTransition(Transition transition) {
        findings.require(
                transition.getFrom() == null || transition.getFrom() != transition.getTo(),
                transition,
                "it leads from a state to itself");
        return null;
    }
}
