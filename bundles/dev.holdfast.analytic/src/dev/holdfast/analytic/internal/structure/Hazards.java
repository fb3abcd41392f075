package dev.holdfast.analytic.internal.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.process.HazardShare;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * A structure whose common causes split their members' hazard, and not their probability, so that it can be followed
 * through time. Each common failure is an item of its own, with a member's repair.
 */
public final class Hazards {
    private final Map<String, Component> members = new HashMap<>();
    private final Structure structure;

    /** A component for which {@code repaired} holds starts afresh after a failure, which its shares cannot unless the rate is constant. */
    public Hazards(Structure drawn, Predicate<Component> repaired) {
        drawn.commonCauses().forEach(group -> group.members().forEach(member -> members.put(member.id(), member)));
        structure = CommonCauses.expand(drawn, (together, share) -> {
            // A common failure shows if that of any member does.
            Component shown = together.stream()
                    .filter(member -> !member.hidden())
                    .findFirst()
                    .orElse(together.get(0));
            Law law = HazardShare.of(shown.lifetime(), share);
            if (law instanceof HazardShare && together.stream().anyMatch(repaired)) {
                throw new InputException(
                        shown.id(), "a member of a common-cause group that is repaired needs a constant failure rate");
            }
            return new Component("", "", law, shown.repair(), shown.hidden(), Optional.empty(), OptionalDouble.empty());
        });
    }

    /** The system, without common-cause groups. */
    public Structure structure() {
        return structure;
    }

    /** The tests that can find the item's failure: those of every component that it takes down. */
    public List<Component.TestSchedule> testsOf(Node.Item item) {
        if (members.isEmpty()) {
            return item.component().tests().map(List::of).orElse(List.of());
        }
        return CommonCauses.elementsOf(item).stream()
                .flatMap(id -> members.getOrDefault(id, item.component()).tests().stream())
                .distinct()
                .toList();
    }

    /** The tests during which the item is out of service. */
    public Optional<Component.TestSchedule> outagesOf(Node.Item item) {
        return testsOf(item).stream()
                .filter(tests ->
                        tests.duration() > 0 && CommonCauses.elementsOf(item).size() == 1)
                .findFirst();
    }
}
