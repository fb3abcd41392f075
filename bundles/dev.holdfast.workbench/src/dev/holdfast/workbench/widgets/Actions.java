package dev.holdfast.workbench.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;

/** Items of menus. */
public final class Actions {
    private Actions() {}

    /** One that does something. */
    public static Action of(String label, Runnable action) {
        return new Action(label) {
            @Override
            public void run() {
                action.run();
            }
        };
    }

    /** One that is ticked or not. */
    public static Action toggle(String label, boolean ticked, Consumer<Boolean> action) {
        Action item = new Action(label, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                action.accept(isChecked());
            }
        };
        item.setChecked(ticked);
        return item;
    }
}
