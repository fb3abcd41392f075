package dev.holdfast.diagram.policies;

import org.eclipse.gef.commands.Command;

/** What a tool does when the mouse is released. The document keeps the history, so GEF's own stack is never undone. */
final class EditCommand extends Command {
    private final Runnable action;

    EditCommand(Runnable action) {
        this.action = action;
    }

    @Override
    public void execute() {
        action.run();
    }
}
