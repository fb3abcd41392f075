package dev.holdfast.workbench.widgets;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Small controls that show text. The text may be the user's, so an ampersand in it is not a mnemonic. */
public final class Texts {
    private Texts() {}

    /** A label that wraps, across that many columns of a grid. */
    public static Label wrapping(Composite parent, String text, int columns) {
        Label label = new Label(parent, SWT.WRAP);
        set(label, text);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(60, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** The same, in bold. */
    public static Label heading(Composite parent, String text, int columns) {
        Label label = wrapping(parent, text, columns);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        return label;
    }

    /** Sets the label's text. */
    public static void set(Label label, String text) {
        label.setText(LegacyActionTools.escapeMnemonics(text));
    }

    /** A button. */
    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(LegacyActionTools.escapeMnemonics(text));
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A tick box. The theme must leave it alone: on GTK, a background colour hides the tick. */
    public static Button tickBox(Composite parent, String text) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(LegacyActionTools.escapeMnemonics(text));
        box.setData("org.eclipse.e4.ui.css.disabled", true);
        tint(box, Ink.TEXT);
        return box;
    }

    /** Gives the control a colour of its own, which the theme then leaves alone. */
    public static void tint(Control control, Ink ink) {
        tint(control, () -> ink);
    }

    /** The same, for an ink that changes. */
    public static void tint(Control control, Supplier<Ink> ink) {
        control.addListener(SWT.Paint, event -> {
            Color wanted = Colours.of(ink.get(), control.getParent());
            if (!wanted.equals(control.getForeground())) {
                control.setForeground(wanted);
            }
        });
    }

    /** Shows or hides a control in a grid. */
    public static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
        control.requestLayout();
    }

    /** Disposes of all that is in the composite. */
    public static void clear(Composite composite) {
        keepFocusOutOf(composite);
        Stream.of(composite.getChildren()).forEach(Control::dispose);
    }

    /** Call before disposing of the composite's children: with the focus on nothing, the window would ignore all keys. */
    public static void keepFocusOutOf(Composite composite) {
        Control focus = composite.getDisplay().getFocusControl();
        if (Stream.iterate(focus, Objects::nonNull, Control::getParent).anyMatch(control -> control == composite)) {
            composite.forceFocus();
        }
    }
}
