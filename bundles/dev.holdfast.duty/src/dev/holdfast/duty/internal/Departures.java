package dev.holdfast.duty.internal;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import java.util.Optional;

/** Where a study's options make the system better than the one that is drawn. */
final class Departures {
    private Departures() {}

    /** Why the true K of the study may be below that of the diagram; empty if it is not. What cannot be known is told as a warning. */
    static Optional<String> of(Structure drawn, Settings settings, Result.Builder result) {
        if (settings.duplicated() && !drawn.commonCauses().isEmpty()) {
            result.add(
                    new Verdict(
                            Verdict.Status.WARNING,
                            "The two systems are taken to fail independently. If a common cause can take both, draw both, and put all their parts in its group."));
        }
        if (settings.options().table("records").isPresent()) {
            return Optional.empty();
        }
        Node top = Means.topOf(drawn);
        if (settings.areIndependent() && top instanceof Node.Group group && group.required() != 1) {
            return Optional.of("The option means takes one means to be enough, and the diagram needs more.");
        }
        boolean hidden = settings.options().number("hidden-flow").isPresent();
        if (hidden == settings.options().number("evident-flow").isPresent()) {
            return Optional.empty();
        }
        boolean erased = drawn.nodes().stream()
                .filter(node -> !node.inputs().isEmpty() && !(node instanceof Node.Group group && group.isSeries()))
                .flatMap(section -> drawn.below(section).items().stream())
                .anyMatch(item -> item.component().hidden() != hidden);
        return erased
                ? Optional.of(
                        "The flow that is not typed is the handbook's, which all but erases the diagram's duplicated sections.")
                : Optional.empty();
    }
}
