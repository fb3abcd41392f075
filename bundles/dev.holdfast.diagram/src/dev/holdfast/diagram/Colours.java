package dev.holdfast.diagram;

import dev.holdfast.drawing.paint.Ink;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The drawings' inks, for controls. */
public final class Colours {
    private Colours() {}

    /** Whether the theme has given the control's window a dark background. */
    public static boolean isDark(Control control) {
        return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5;
    }

    /** The ink's colour on the control's background. */
    public static Color of(Ink ink, Control control) {
        return of(ink.on(isDark(control)));
    }

    /** Runs the action when the control is first drawn in another theme. It is for colours and pictures that are kept. */
    public static void follow(Control control, Runnable action) {
        boolean[] dark = {isDark(control)};
        control.addListener(SWT.Paint, event -> {
            if (dark[0] != isDark(control)) {
                dark[0] = !dark[0];
                action.run();
            }
        });
    }

    /** The colour, for SWT. */
    public static Color of(java.awt.Color colour) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
    }
}
