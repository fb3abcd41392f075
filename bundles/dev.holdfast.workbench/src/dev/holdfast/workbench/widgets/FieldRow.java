package dev.holdfast.workbench.widgets;

import dev.holdfast.analysis.InputException;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.edit.form.Field;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.workbench.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The label, the control and the error message of one field. A refused value stays in the control, with the reason below it. */
public final class FieldRow {
    private static final String KEY = FieldRow.class.getName();

    private final Session session;
    private final Scroller form;
    private final Control control;
    private final Label error;
    private Field field;
    private String shown = "";

    FieldRow(Scroller form, Field field, Session session) {
        this.form = form;
        this.field = field;
        this.session = session;
        Composite body = form.body();
        Label label = new Label(body, SWT.NONE);
        Texts.set(label, field.label());
        boolean tall = field.kind() == Field.Kind.TEXT;
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, tall ? SWT.BEGINNING : SWT.CENTER)
                .applyTo(label);
        control = switch (field.kind()) {
            case FLAG -> Texts.tickBox(body, "");
            case CHOICE -> new Combo(body, SWT.READ_ONLY);
            case TEXT -> new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
            case LINE -> new Text(body, SWT.BORDER | SWT.SINGLE);
        };
        control.setData(KEY, this);
        control.setData("label", field.label());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, tall ? 52 : SWT.DEFAULT)
                .applyTo(control);
        error = Texts.wrapping(body, "", 2);
        Texts.tint(error, Ink.ERROR);
        Texts.setShown(error, false);
        control.addListener(control instanceof Text ? SWT.DefaultSelection : SWT.Selection, event -> commit());
        control.addListener(SWT.FocusOut, event -> commit());
        control.addListener(SWT.Traverse, this::traverse);

        if (control instanceof Combo combo) {
            // A long list is filled only when it is wanted, and scrolling the form must not change a value.
            combo.addListener(SWT.FocusIn, event -> offerChoices(combo));
            combo.addListener(SWT.MouseEnter, event -> offerChoices(combo));
            combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        }
        bind(field, true);
    }

    /** Commits what is being typed in a form, if anything is. */
    public static void commitFocused() {
        focused().ifPresent(FieldRow::commit);
    }

    /** Takes back what is being typed in a form. Returns whether there was anything. */
    public static boolean revertFocused() {
        Optional<FieldRow> typing = focused().filter(row -> !row.text().equals(row.shown));
        typing.ifPresent(row -> row.bind(row.field, true));
        return typing.isPresent();
    }

    private static Optional<FieldRow> focused() {
        return Optional.ofNullable(Display.getCurrent().getFocusControl()).map(focus -> (FieldRow) focus.getData(KEY));
    }

    private void traverse(org.eclipse.swt.widgets.Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            bind(field, true);
            form.reflow();
        } else if (field.kind() == Field.Kind.TEXT
                && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS)) {
            event.doit = true;
        }
    }

    private void offerChoices(Combo combo) {
        List<String> choices = new ArrayList<>(field.choices().get());
        if (!choices.contains(shown)) {
            choices.add(0, shown);
        }
        if (!choices.equals(List.of(combo.getItems()))) {
            // Never empty in between: on GTK a combo without items gives up the focus.
            int old = combo.getItemCount();
            choices.forEach(combo::add);
            combo.select(old + choices.indexOf(shown));
            combo.remove(0, old - 1);
        }
    }

    /** Shows the field's value. What the user is typing stays, unless the field is another object's or its value has changed. */
    void bind(Field current, boolean afresh) {
        field = current;
        String value = field.getter().get();
        if (!afresh && value.equals(shown)) {
            return;
        }
        shown = value;
        showError("");
        if (control instanceof Text text) {
            text.setMessage(field.hint());
            text.setToolTipText(field.hint().length() > 20 ? field.hint() : null);
            text.setText(value);
            text.setSelection(text.isFocusControl() ? value.length() : 0);
        } else if (control instanceof Combo combo) {
            if (combo.indexOf(value) < 0) {
                combo.add(value);
            }
            combo.select(combo.indexOf(value));
        } else {
            ((Button) control).setSelection(value.equals("true"));
        }
    }

    private String text() {
        if (control instanceof Button box) {
            return box.getSelection() == shown.equals("true") ? shown : Boolean.toString(box.getSelection());
        }
        return control instanceof Combo combo
                ? combo.getText()
                : ((Text) control).getText().replace(Text.DELIMITER, "\n");
    }

    void commit() {
        if (control.isDisposed() || text().equals(shown)) {
            return;
        }
        String typed = text();
        try {
            session.document().edit("Set " + field.label(), creation -> {
                field.setter().accept(typed);
                return typed;
            });
            bind(field, true);
        } catch (InputException e) {
            showError(Names.capitalised(e.getMessage()));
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
        return control;
    }

    /** Takes the focus, with the caret at the end. */
    void resume() {
        control.setFocus();
        if (control instanceof Text text) {
            text.setSelection(text.getCharCount());
        }
    }
}
