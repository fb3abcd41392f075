package dev.holdfast.workbench;

import dev.holdfast.report.summary.Notation;
import org.eclipse.swt.widgets.Control;

/** How many significant digits the window shows. */
public final class DisplayDigits {
    /** The fewest that may be chosen. */
    public static final int FEWEST = 3;

    /** The most that may be chosen. */
    public static final int MOST = 10;

    private static final String KEY = "digits";

    private DisplayDigits() {}

    /** The user's choice. */
    public static int get() {
        return Math.max(FEWEST, Math.min(MOST, Folders.preferences().getInt(KEY, Notation.USUAL_DIGITS)));
    }

    /** Remembers another choice. Call it on the UI thread. */
    public static void set(int digits) {
        Folders.remember(KEY, Integer.toString(digits));
    }

    /** Runs the action after each new choice, for as long as the control lasts. */
    public static void follow(Control owner, Runnable action) {
        Folders.follow(KEY, owner, action);
    }
}
