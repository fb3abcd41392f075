package dev.holdfast.analysis.run;

import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.CommonCause;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Digits;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells where the meaning of a common-cause group errs on the unsafe side. */
record CommonCauseWarnings(Structure structure, Result.Builder result) {
    /** Above this probability, the split of the Open-PSA format is far from that of the hazard. */
    private static final double SMALL_PROBABILITY = 0.1;

    void ofLargeProbabilities(double time) {
        for (CommonCause group : structure.commonCauses()) {
            double failed = group.members().get(0).lifetime().unreliability(time);
            if (Feature.splitsProbability(group) && failed > SMALL_PROBABILITY) {
                warn("The common-cause group " + group.name() + " splits its members' probability of "
                        + Digits.of(failed, 3) + ". Above 0.1 that understates failure.");
            }
        }
    }

    /** A member that the diagram does not use may run elsewhere, and its common failures would then take a waiting spare. */
    void ofMembersThatDoNotRun() {
        Set<String> used = idsOf(structure.items().stream());
        Set<String> inStandby = idsOf(structure.nodes().stream()
                .filter(Node.Standby.class::isInstance)
                .flatMap(group -> structure.below(group).items().stream()));
        for (CommonCause group : structure.commonCauses()) {
            List<String> unused = group.members().stream()
                    .filter(member -> !used.contains(member.id()))
                    .map(Component::name)
                    .sorted()
                    .toList();
            if (!unused.isEmpty() && group.members().stream().anyMatch(member -> inStandby.contains(member.id()))) {
                warn("The common-cause group " + group.name() + " has members that this diagram does not use: "
                        + String.join(", ", unused)
                        + ". They are taken not to run. If they do, their common failures take waiting spares too, and"
                        + " these values understate failure: analyse the diagram that holds them all.");
            }
        }
    }

    private static Set<String> idsOf(Stream<Node.Item> items) {
        return items.map(Node.Item::id).collect(Collectors.toSet());
    }

    private void warn(String text) {
        result.add(new Verdict(Verdict.Status.WARNING, text));
    }
}
