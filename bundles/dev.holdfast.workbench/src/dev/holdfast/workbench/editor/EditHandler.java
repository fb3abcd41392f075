package dev.holdfast.workbench.editor;

import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.views.PropertiesView;
import dev.holdfast.workbench.views.ResultsView;
import dev.holdfast.workbench.widgets.Columns;
import dev.holdfast.workbench.widgets.FieldRow;
import dev.holdfast.workbench.widgets.ResultTable;
import dev.holdfast.workbench.widgets.SystemClipboard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.jspecify.annotations.Nullable;

/** The Edit and Analysis commands. While a text has the focus, the usual keys act on that text. */
public final class EditHandler extends NamedHandler {
    @Override
    protected boolean canRun(String command) {
        boolean typing = FieldRow.isTyping() || inPlace().isPresent();
        return session()
                .filter(session -> command.equals("close")
                        || session.storage().isReadable()
                                && switch (command) {
                                    case "undo" ->
                                        typing || session.document().undoLabel().isPresent();
                                    case "redo" ->
                                        session.document().redoLabel().isPresent();
                                    case "save" -> typing || session.document().isDirty();
                                    case "cancel" -> session.runs().isRunning();
                                    default -> true;
                                })
                .isPresent();
    }

    /** That of the editor in front, which may be another plug-in's. */
    public static Optional<Session> session() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(page -> Adapters.adapt(page.getActiveEditor(), Session.class));
    }

    /** Another plug-in's editor edits by itself, and leaves only the studies to this. */
    private static void runHosted(Session session, String command) {
        FieldRow.commitFocused();
        if (command.equals("run")) {
            ResultsView.open(() -> session.shown().ifPresent(session.runs()::runFor));
        } else if (command.equals("cancel")) {
            session.runs().cancel();
        }
    }

    @Override
    protected void run(String command) {
        if (ModelEditor.active().isEmpty()) {
            session().ifPresent(hosted -> runHosted(hosted, command));
            return;
        }
        ModelEditor editor = ModelEditor.active().orElseThrow();
        Session session = editor.session();
        Control focus = Display.getCurrent().getFocusControl();
        if (actOnText(focus, command) || command.equals("undo") && FieldRow.revertFocused()) {
            return;
        }
        finishTyping();
        switch (command) {
            case "undo" -> step(session, "Undone: ", session.document().undoLabel(), session.document()::undo);
            case "redo" -> step(session, "Redone: ", session.document().redoLabel(), session.document()::redo);
            case "save" -> editor.getSite().getPage().saveEditor(editor, false);
            case "close" -> editor.getSite().getPage().closeEditor(editor, true);
            case "findReplace" -> editor.find();
            case "properties" -> PropertiesView.open();
            case "cancel" -> session.runs().cancel();
            case "run" ->
                ResultsView.open(() -> editor.pane()
                        .ifPresentOrElse(
                                pane -> session.runs().runFor(pane.scene().diagram()),
                                () -> session.runs()
                                        .run(List.copyOf(session.model().getStudies()))));
            default -> onSelection(editor, command);
        }
    }

    /** Commits what is being typed in a form, a cell or a diagram. */
    public static void finishTyping() {
        FieldRow.commitFocused();
        inPlace().ifPresent(text -> text.notifyListeners(SWT.DefaultSelection, new org.eclipse.swt.widgets.Event()));
    }

    /** The box in which a cell, or a name on a diagram, is being typed. */
    private static Optional<Control> inPlace() {
        return Optional.ofNullable(Display.getCurrent())
                .map(Display::getFocusControl)
                .filter(focus -> focus instanceof Text
                        && (focus.getParent() instanceof Canvas
                                || focus.getParent() instanceof org.eclipse.swt.widgets.Table));
    }

    private static void step(Session session, String prefix, Optional<String> label, Runnable step) {
        step.run();
        label.ifPresent(edit -> session.tell(prefix + edit));
    }

    /** These act on the model only from the editor, or for Delete from the outline: never from a view that has a selection of its own. */
    private static void onSelection(ModelEditor editor, String command) {
        IWorkbenchPart active = editor.getSite().getPage().getActivePart();
        if (active != editor) {
            Optional<ResultTable> results = ResultTable.of(Display.getCurrent().getFocusControl());
            if (command.equals("delete") && active instanceof ContentOutline) {
                editor.session().delete(editor.session().selection());
            } else if (command.equals("copy") && results.isPresent()) {
                results.get().copy();
            } else if (command.equals("selectAll") && results.isPresent()) {
                results.get().control().selectAll();
            } else if (command.equals("copy")
                    && Display.getCurrent().getFocusControl() instanceof org.eclipse.swt.widgets.Table table) {
                SystemClipboard.put(Columns.selectedText(table));
            }
            return;
        }
        Page page = editor.pages().current();
        switch (command) {
            case "cut", "copy" -> page.copy(command.equals("cut"));
            case "paste", "pasteRepeated" -> page.paste(command.equals("pasteRepeated"));
            case "delete" -> page.delete();
            case "selectAll" -> page.selectAll();
            default -> page.rename();
        }
    }

    private static boolean actOnText(@Nullable Control focus, String command) {
        Map<String, Runnable> actions = focus instanceof Text text
                ? Map.of(
                        "cut",
                        text::cut,
                        "copy",
                        text::copy,
                        "paste",
                        text::paste,
                        "selectAll",
                        text::selectAll,
                        "delete",
                        () -> text.insert(""))
                : focus instanceof Combo combo && (combo.getStyle() & SWT.READ_ONLY) == 0
                        ? Map.of(
                                "cut",
                                combo::cut,
                                "copy",
                                combo::copy,
                                "paste",
                                combo::paste,
                                "selectAll",
                                () -> combo.setSelection(
                                        new Point(0, combo.getText().length())),
                                "delete",
                                () -> combo.setText(new StringBuilder(combo.getText())
                                        .delete(combo.getSelection().x, combo.getSelection().y)
                                        .toString()))
                        : focus instanceof StyledText text
                                ? Map.of("copy", text::copy, "selectAll", text::selectAll)
                                : Map.of();
        actions.getOrDefault(command, () -> {}).run();
        return actions.containsKey(command);
    }
}
