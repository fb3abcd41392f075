package dev.holdfast.workbench.application;

import dev.holdfast.edit.structure.DiagramCopy;
import dev.holdfast.model.Diagram;
import dev.holdfast.workbench.editor.EditHandler;
import dev.holdfast.workbench.editor.NamedHandler;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.FieldRow;
import dev.holdfast.workbench.widgets.FileChooser;

/** The commands that make another design of a diagram, and compare designs. */
public final class DesignHandler extends NamedHandler {
    @Override
    protected boolean canRun(String command) {
        return EditHandler.session().flatMap(Session::shown).isPresent();
    }

    @Override
    protected void run(String command) {
        EditHandler.finishTyping();
        Session session = EditHandler.session().orElseThrow();
        if (command.equals("compare")) {
            compare(session);
            return;
        }
        Diagram original = session.shown().orElseThrow();
        session.edit("Duplicate Diagram", creation -> DiagramCopy.of(original, creation))
                .ifPresent(copy -> {
                    session.reveal(copy);
                    session.tell(
                            "The copy shares its components and subdiagrams with the original: a change of their data changes both.");
                });
    }

    /** Opens the comparison of the diagram on show with others. */
    public static void compare(Session session) {
        if (FieldRow.settleAll()) {
            new CompareDialog(FileChooser.shell(), session).open();
        }
    }
}
