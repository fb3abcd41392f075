package dev.holdfast.diagram.actions;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.edit.Creation;
import dev.holdfast.model.Element;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One thing that can be done to the selection.
 *
 * @param submenu where it is listed; empty for the menu itself
 * @param keys its SWT accelerator; 0 if it has none
 */
record Offer(String submenu, String label, int keys, Runnable action) {
    /** An offer that makes one edit and selects what that returns. */
    static Offer edit(
            DiagramPane pane,
            String submenu,
            String label,
            int keys,
            Function<Creation, List<? extends Element>> operation) {
        return new Offer(submenu, label, keys, () -> pane.edit((submenu + " " + label).strip(), operation));
    }

    /** An offer of an edit that leaves the selection as it is. */
    static Offer change(DiagramPane pane, String submenu, String label, int keys, Consumer<Creation> operation) {
        return edit(pane, submenu, label, keys, creation -> {
            operation.accept(creation);
            return List.of();
        });
    }
}
