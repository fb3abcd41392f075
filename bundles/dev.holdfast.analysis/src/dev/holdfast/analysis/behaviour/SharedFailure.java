package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.law.Law;
import java.util.List;
import java.util.Optional;

/** How one failure, of one component or of several at once, is found and mended. */
final class SharedFailure {
    private SharedFailure() {}

    /** That of one component. */
    static FailureMode ofOne(Law life, Component component, Upkeep upkeep) {
        Detection detection = !component.hidden()
                ? Detection.EVIDENT
                : component
                        .tests()
                        .map(tests -> Detection.byTests(List.of(tests)))
                        .orElse(Detection.NEVER);
        return FailureMode.of(life, detection, upkeep.restorationOf(component));
    }

    /**
     * It shows if that of any component would, any of their tests may find it, and the slowest restoration mends it.
     *
     * @param ownRepair in place of the components'
     */
    static FailureMode of(Law life, List<Component> components, Optional<Law> ownRepair, Upkeep upkeep) {
        if (!upkeep.repair() || components.isEmpty()) {
            return FailureMode.lasting(life);
        }
        boolean hidden = components.stream().allMatch(Component::hidden);
        return FailureMode.of(
                life,
                hidden
                        ? Detection.byTests(components.stream()
                                .flatMap(each -> each.tests().stream())
                                .toList())
                        : Detection.EVIDENT,
                ownRepair.isPresent()
                        ? upkeep.restoration(ownRepair, hidden)
                        : components.stream()
                                .map(upkeep::restorationOf)
                                .max(Restoration.SLOWER)
                                .orElseThrow());
    }
}
