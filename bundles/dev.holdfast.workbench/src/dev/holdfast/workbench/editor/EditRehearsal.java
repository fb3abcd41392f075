package dev.holdfast.workbench.editor;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.edit.document.Document;
import org.eclipse.swt.SWT;

/**
 * Goes through an edit that changes nothing, a few times, when the first large diagram has been drawn. Otherwise the user's first
 * edit would run code that Java has not yet compiled, and take three times as long as later ones.
 */
final class EditRehearsal {
    private static final int LARGE = 1000;
    private static final int PAUSE_MILLIS = 30;

    /** For the whole program, since compiled code is shared. */
    private static int roundsLeft = 4;

    private EditRehearsal() {}

    /** Each round repaints the canvas, which starts the next, so the window answers in between. */
    static void offer(DiagramPane pane, Document document) {
        Runnable round = () -> {
            if (!pane.isDisposed() && pane.isVisible()) {
                roundsLeft--;
                document.edit("", creation -> creation);
                pane.refresh();
            }
        };
        pane.viewer().getControl().addListener(SWT.Paint, event -> {
            if (roundsLeft > 0 && pane.scene().glyphs().size() > LARGE) {
                pane.getDisplay().timerExec(PAUSE_MILLIS, round);
            }
        });
    }
}
