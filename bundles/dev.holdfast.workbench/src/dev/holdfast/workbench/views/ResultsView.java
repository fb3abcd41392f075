package dev.holdfast.workbench.views;

import dev.holdfast.workbench.Pictures;
import dev.holdfast.workbench.application.DesignHandler;
import dev.holdfast.workbench.session.Runs;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Session.Topic;
import dev.holdfast.workbench.widgets.FieldRow;
import dev.holdfast.workbench.widgets.Texts;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IWorkbenchPage;

/** The answers for the diagram on show, a tab for each study, under a line that shows progress or says that they are stale. */
public final class ResultsView extends SessionView {
    /** Its id. */
    public static final String ID = "dev.holdfast.workbench.results";

    private static final String STALE = "Results (stale)";

    /** What a summary needs, with the tabs around it. */
    private static final int HEIGHT = 440;

    /** Brings the view to the front, and starts a run, unless a form holds a refused value. */
    public static void open(Runnable run) {
        if (FieldRow.settleAll()) {
            show(ID, IWorkbenchPage.VIEW_VISIBLE);
            run.run();
        }
    }

    @Override
    void create(Composite parent, Session session) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Runnable strip = strip(parent, session);
        ResultTabs tabs = new ResultTabs(parent, session);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs.control());
        // Not when another diagram merely comes on show: the editor's tabs would move from under the mouse.
        Runnable shareRoom = () -> parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()
                    && session.runs().answers().isEmpty()
                    && !session.runs().isRunning()) {
                ViewRoom.of(getSite()).ifPresent(ViewRoom::giveBack);
            }
        });
        shareRoom.run();
        session.listen(parent, topic -> {
            if (topic == Topic.MODEL) {
                shareRoom.run();
            }
            if (topic == Topic.RESULTS) {
                takeRoom(session.runs());
                tabs.refresh();
            }
            if (topic == Topic.RESULTS || topic == Topic.PROGRESS) {
                strip.run();
            } else if (topic == Topic.MODEL
                    && session.runs().isStale() != getPartName().equals(STALE)) {
                tabs.mark();
                strip.run();
            }
        });
        parent.addDisposeListener(event -> setPartName("Results"));
        tabs.refresh();
        strip.run();
        takeRoom(session.runs());
    }

    private void takeRoom(Runs runs) {
        if (!runs.answers().isEmpty()) {
            ViewRoom.of(getSite()).ifPresent(room -> room.take(HEIGHT));
        }
    }

    /** Makes the line above the tabs, and returns what brings it up to date. */
    private Runnable strip(Composite parent, Session session) {
        Runs runs = session.runs();
        Composite strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(10, 4)
                .spacing(8, 0)
                .applyTo(strip);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        Label icon = new Label(strip, SWT.NONE);
        icon.setImage(Pictures.ownedBy(icon).create(Pictures.named("warning")));
        Label state = Texts.wrapping(strip, "", 1);
        ProgressBar bar = new ProgressBar(strip, SWT.HORIZONTAL);
        Button cancel = Texts.button(strip, "Cancel", runs::cancel);
        Button compare = Texts.button(strip, "Compare with Before", () -> DesignHandler.compare(session));
        Stream.of(icon, bar, cancel, compare).forEach(GridDataFactory.swtDefaults()::applyTo);
        return () -> {
            boolean stale = runs.isStale() && !runs.isRunning();
            String text = runs.isRunning()
                    ? runs.stage() + "…"
                    : stale
                            ? "Stale: the model has changed since these results. F5 runs again."
                            : runs.answers().isEmpty()
                                    ? "F5 runs the studies of the diagram on show, and the Analysis menu any other."
                                    : "";
            Texts.set(state, text);
            bar.setSelection((int) (100 * runs.done()));
            Stream.of(bar, cancel).forEach(control -> Texts.setShown(control, runs.isRunning()));
            Texts.setShown(icon, stale);
            Texts.setShown(
                    compare,
                    stale
                            && runs.earlier().stream()
                                    .anyMatch(before ->
                                            before.diagram() == session.shown().orElse(null)));
            Texts.setShown(strip, !text.isEmpty());
            setPartName(runs.isStale() ? STALE : "Results");
        };
    }
}
