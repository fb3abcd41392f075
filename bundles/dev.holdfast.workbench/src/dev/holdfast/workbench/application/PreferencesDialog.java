package dev.holdfast.workbench.application;

import dev.holdfast.workbench.DisplayDigits;
import dev.holdfast.workbench.widgets.Texts;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Asks for the theme, and for how many digits to show. */
final class PreferencesDialog extends Dialog {
    private Theme theme = Theme.chosen();
    private int digits = DisplayDigits.get();

    PreferencesDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Preferences");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        choice(
                area,
                "Theme",
                Stream.of(Theme.values()).map(Theme::title),
                theme.ordinal(),
                index -> theme = Theme.values()[index]);
        choice(
                area,
                "Significant digits",
                IntStream.rangeClosed(DisplayDigits.FEWEST, DisplayDigits.MOST).mapToObj(Integer::toString),
                digits - DisplayDigits.FEWEST,
                index -> digits = DisplayDigits.FEWEST + index);
        Label note = Texts.wrapping(area, "The digits change only what the window shows, and never a calculation.", 2);
        ((GridData) note.getLayoutData()).widthHint = convertWidthInCharsToPixels(48);
        return area;
    }

    private static void choice(Composite area, String label, Stream<String> items, int selected, IntConsumer chosen) {
        new Label(area, SWT.NONE).setText(label);
        Combo combo = new Combo(area, SWT.READ_ONLY);
        combo.setData("label", label);
        combo.setItems(items.toArray(String[]::new));
        combo.select(selected);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    }

    @Override
    protected void okPressed() {
        super.okPressed();
        DisplayDigits.set(digits);
        if (theme != Theme.chosen()) {
            theme.choose();
        }
    }
}
