package dev.holdfast.workbench.widgets;

import dev.holdfast.analysis.InputException;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.PlainMessages;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.workbench.session.Session;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** The label, the control, the help and the error message of one field. A refused value stays in the control, with the reason below it. */
public final class FieldRow {
    private static final String KEY = FieldRow.class.getName();

    private final Session session;
    private final Scroller form;
    private final FieldControl input;
    private final Label error;
    private Optional<Label> help = Optional.empty();
    private Optional<Button> opener = Optional.empty();
    private Field field;

    /** What the control held when it last showed the model's value. */
    private String shown = "";

    private String value = "";

    /** Whether the status line tells of a refusal here. */
    private boolean told;

    FieldRow(Scroller form, Field field, Session session) {
        this.form = form;
        this.field = field;
        this.session = session;
        Composite body = form.body();
        Label label = new Label(body, SWT.NONE);
        Texts.set(label, field.label());
        GridDataFactory.swtDefaults()
                .span(field.kind() == Field.Kind.TEXT ? 2 : 1, 1)
                .applyTo(label);
        input = new FieldControl(body, field.kind());
        control().setData(KEY, this);
        control().setData("label", field.label());
        error = Texts.wrapping(body, "", 2);
        Texts.tint(error, Ink.ERROR);
        Texts.setShown(error, false);
        listen(control());
        bind(field, true);
    }

    private void listen(Control control) {
        control.addListener(SWT.Selection, event -> {
            if (!(control instanceof Text)) {
                commit();
            }
        });
        control.addListener(SWT.DefaultSelection, event -> commit());
        control.addListener(SWT.FocusOut, event -> commit());
        control.addListener(SWT.Traverse, this::traverse);
        // A long list is filled only when it is wanted.
        control.addListener(SWT.FocusIn, event -> input.offer(field));
        control.addListener(SWT.MouseEnter, event -> input.offer(field));
        control.addListener(SWT.Resize, event -> fitHeight());
        control.addListener(SWT.Modify, event -> {
            fitHeight();
            if (control.isFocusControl()) {
                // Save and Undo are enabled by what is being typed.
                PlatformUI.getWorkbench()
                        .getService(IEvaluationService.class)
                        .requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
            }
        });
    }

    private void fitHeight() {
        if (input.fitHeight()) {
            form.reflowSoon();
        }
    }

    /** Commits what is being typed in a form, if anything is. */
    public static void commitFocused() {
        typing().ifPresent(FieldRow::commit);
    }

    /**
     * Commits what is being typed. If a form on the screen still holds a refused value, goes there, tells the user and returns false:
     * an answer would be for the old value, and would pass for that of the new.
     */
    public static boolean settleAll() {
        commitFocused();
        Optional<FieldRow> refused = Stream.of(Display.getCurrent().getShells())
                .flatMap(FieldRow::within)
                .filter(row ->
                        !row.error.getText().isEmpty() && !row.input.text().equals(row.shown))
                .findFirst();
        refused.ifPresent(row -> {
            row.resume();
            row.form.showControl(row.error);
            row.session.tell(
                    "Not run: mend the value of " + row.field.label() + " first, or take it back with Escape.");
            Display.getCurrent().beep();
        });
        return refused.isEmpty();
    }

    private static Stream<FieldRow> within(Control control) {
        if (!control.getVisible()) {
            return Stream.empty();
        }
        return control.getData(KEY) instanceof FieldRow row
                ? Stream.of(row)
                : control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(FieldRow::within)
                        : Stream.empty();
    }

    /** Whether a form has the focus, and text in it that the model does not have yet. */
    public static boolean isTyping() {
        return typing().isPresent();
    }

    /** Takes back what is being typed in a form. Returns whether there was anything. */
    public static boolean revertFocused() {
        Optional<FieldRow> typing = typing();
        typing.ifPresent(FieldRow::revert);
        return typing.isPresent();
    }

    private static Optional<FieldRow> typing() {
        return Optional.ofNullable(Display.getCurrent())
                .map(Display::getFocusControl)
                .map(focus -> (FieldRow) focus.getData(KEY))
                .filter(row -> !row.input.text().equals(row.shown));
    }

    private void withdraw() {
        if (told) {
            told = false;
            session.tell("");
        }
    }

    private void revert() {
        withdraw();
        bind(field, true);
        form.reflow();
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            revert();
        } else if (field.kind() == Field.Kind.TEXT
                && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS)) {
            event.doit = true;
        }
    }

    /** Shows the field's value. What the user is typing stays, unless the field is another object's or its value has changed. */
    void bind(Field current, boolean afresh) {
        String now = current.getter().get();
        boolean changed = afresh || !now.equals(value) || current.scope() != field.scope();
        field = current;
        if (changed) {
            value = now;
            showError("");
            input.show(field, value);
            shown = input.text();
        }
        if (control() instanceof Text text) {
            text.setMessage(field.hint());
        } else if (control().isFocusControl() || field.kind() == Field.Kind.SUGGESTION) {
            input.offer(field);
        }
        // A box of several lines shows no hint.
        showHelp(field.kind() == Field.Kind.TEXT && field.scope() == Field.Scope.MIXED ? field.hint() : field.help());
        showOpener();
    }

    private void showHelp(String text) {
        if (help.isEmpty() && !text.isEmpty()) {
            Label label = Texts.wrapping(form.body(), "", 2);
            label.moveBelow(error);
            Texts.tint(label, Ink.FAINT);
            help = Optional.of(label);
        }
        help.ifPresent(label -> {
            Texts.set(label, text);
            Texts.setShown(label, !text.isEmpty());
        });
    }

    private void showOpener() {
        if (opener.isEmpty() && field.target().isPresent()) {
            Button button = Texts.button(
                    form.body(), "Open the Group", () -> field.target().ifPresent(session::reveal));
            GridDataFactory.swtDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(button);
            button.moveBelow(help.orElse(error));
            opener = Optional.of(button);
        }
        opener.ifPresent(button -> Texts.setShown(button, field.target().isPresent()));
    }

    void commit() {
        if (control().isDisposed() || input.text().equals(shown)) {
            return;
        }
        String typed = input.text();
        try {
            session.document().edit("Set " + field.label(), creation -> {
                field.setter().accept(typed);
                return typed;
            });
            bind(field, true);
            withdraw();
        } catch (InputException | LimitException e) {
            if (field.kind() == Field.Kind.CHOICE || field.kind() == Field.Kind.FLAG) {
                // There is no text to mend, and the choice would pass for the model's.
                bind(field, true);
            }
            String reason = Names.capitalised(new PlainMessages(session.model()).of(e.getMessage()));
            showError(reason);
            // The form may be about to show another element.
            session.tell(field.label() + " was not set. " + reason);
            told = true;
        }
        form.reflow();
    }

    private void showError(String message) {
        if (!message.isEmpty() || !error.getText().isEmpty()) {
            Texts.set(error, message);
            Texts.setShown(error, !message.isEmpty());
        }
    }

    Control control() {
        return input.control();
    }

    /** Takes the focus, with the caret at the end. */
    void resume() {
        control().setFocus();
        if (control() instanceof Text text) {
            text.setSelection(text.getCharCount());
        }
    }
}
