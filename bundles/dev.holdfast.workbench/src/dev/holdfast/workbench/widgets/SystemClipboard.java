package dev.holdfast.workbench.widgets;

import java.util.Objects;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;

/** The system's clipboard, as text, which is how diagrams travel between files and windows too. */
public final class SystemClipboard {
    private SystemClipboard() {}

    /** Puts the text there. */
    public static void put(String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {text}, new org.eclipse.swt.dnd.Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** The text that is there; empty if there is none. */
    public static String get() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return Objects.toString(text, "");
    }
}
