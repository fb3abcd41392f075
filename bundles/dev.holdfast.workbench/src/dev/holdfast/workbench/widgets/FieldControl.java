package dev.holdfast.workbench.widgets;

import dev.holdfast.edit.form.Field;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The control in which a field's value is shown and entered. */
final class FieldControl {
    private static final int FEWEST_LINES = 5;
    private static final int MOST_LINES = 20;

    private final Control control;

    FieldControl(Composite parent, Field.Kind kind) {
        control = switch (kind) {
            case FLAG -> Texts.tickBox(parent, "");
            case CHOICE -> new Combo(parent, SWT.READ_ONLY);
            case SUGGESTION -> new Combo(parent, SWT.DROP_DOWN);
            case TEXT -> new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
            case LINE -> new Text(parent, SWT.BORDER | SWT.SINGLE);
        };
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(kind == Field.Kind.TEXT ? 2 : 1, 1)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        // Scrolling the form must not change a value.
        control.addListener(SWT.MouseVerticalWheel, event -> event.doit = !(control instanceof Combo));
    }

    Control control() {
        return control;
    }

    /** Shows the value. Of values that differ, a list shows the field's hint, and a tick box its third state. */
    void show(Field field, String value) {
        boolean mixed = field.scope() == Field.Scope.MIXED;
        if (control instanceof Text text) {
            text.setText(value);
            text.setSelection(text.isFocusControl() ? value.length() : 0);
        } else if (control instanceof Button box) {
            box.setSelection(mixed || value.equals("true"));
            box.setGrayed(mixed);
        } else if (field.kind() == Field.Kind.SUGGESTION) {
            ((Combo) control).setText(value);
        } else {
            Combo combo = (Combo) control;
            String item = mixed ? field.hint() : value;
            if (combo.indexOf(item) < 0) {
                combo.add(item);
            }
            combo.select(combo.indexOf(item));
        }
    }

    String text() {
        if (control instanceof Button box) {
            return Boolean.toString(box.getSelection());
        }
        return control instanceof Combo combo
                ? combo.getText()
                : ((Text) control).getText().replace(Text.DELIMITER, "\n");
    }

    /** Fills a list with the field's choices, and keeps what it shows. */
    void offer(Field field) {
        if (!(control instanceof Combo combo)) {
            return;
        }
        String shown = combo.getText();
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

    /** Makes a box of several lines as tall as its text, within reason. Returns whether that is another height. */
    boolean fitHeight() {
        if (!(control instanceof Text text) || (text.getStyle() & SWT.MULTI) == 0) {
            return false;
        }
        TextLayout wrapped = new TextLayout(text.getDisplay());
        wrapped.setFont(text.getFont());
        wrapped.setText(text.getText());
        wrapped.setWidth(text.getClientArea().width > 60 ? text.getClientArea().width - 8 : -1);
        int lines = Math.max(FEWEST_LINES, Math.min(MOST_LINES, wrapped.getLineCount() + 1));
        wrapped.dispose();
        GridData place = (GridData) text.getLayoutData();
        int before = place.heightHint;
        place.heightHint = lines * text.getLineHeight();
        return place.heightHint != before;
    }
}
