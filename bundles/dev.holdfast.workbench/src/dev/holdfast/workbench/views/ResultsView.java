package dev.holdfast.workbench.views;

import dev.holdfast.report.TextFormat;
import dev.holdfast.workbench.Pictures;
import dev.holdfast.workbench.session.Answer;
import dev.holdfast.workbench.session.Runs;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Session.Topic;
import dev.holdfast.workbench.widgets.Texts;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IWorkbenchPage;

/** The answers of the last run, a tab for each study, under a line that shows progress or says that they are stale. */
public final class ResultsView extends SessionView {
    /** Its id. */
    public static final String ID = "dev.holdfast.workbench.results";

    /** Brings the view to the front, and starts a run. */
    public static void open(Runnable run) {
        show(ID, IWorkbenchPage.VIEW_VISIBLE);
        run.run();
    }

    @Override
    void create(Composite parent, Session session) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(10, 6)
                .spacing(8, 0)
                .applyTo(strip);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        Label icon = new Label(strip, SWT.NONE);
        icon.setImage(Pictures.ownedBy(icon).create(Pictures.named("warning")));
        Label state = Texts.wrapping(strip, "", 1);
        ProgressBar bar = new ProgressBar(strip, SWT.HORIZONTAL);
        Button cancel = Texts.button(strip, "Cancel", session.runs()::cancel);
        Stream.of(icon, bar, cancel).forEach(GridDataFactory.swtDefaults()::applyTo);
        CTabFolder tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
        Runs runs = session.runs();
        Runnable update = () -> {
            String text = runs.isRunning()
                    ? runs.stage() + "…"
                    : runs.isStale()
                            ? "Stale: the model has changed since these results. F5 runs again."
                            : runs.answers().isEmpty() ? "F5 runs the studies of the diagram on show." : "";
            Texts.set(state, text);
            bar.setSelection((int) (100 * runs.done()));
            Stream.of(bar, cancel).forEach(control -> Texts.setShown(control, runs.isRunning()));
            Texts.setShown(icon, runs.isStale() && !runs.isRunning());
            Texts.setShown(strip, !text.isEmpty());
            setPartName(runs.isStale() ? "Results (stale)" : "Results");
        };
        session.listen(parent, topic -> {
            if (topic == Topic.RESULTS) {
                fill(tabs, session);
            }
            if (topic == Topic.RESULTS
                    || topic == Topic.PROGRESS
                    || topic == Topic.MODEL && !runs.answers().isEmpty()) {
                update.run();
            }
        });
        parent.addDisposeListener(event -> setPartName("Results"));
        fill(tabs, session);
        update.run();
    }

    private static void fill(CTabFolder tabs, Session session) {
        String before = tabs.getSelection() == null ? "" : tabs.getSelection().getText();
        List<Answer> answers = session.runs().answers();
        int kept = 0;
        while (kept < Math.min(answers.size(), tabs.getItemCount())
                && ((AnswerPanel) tabs.getItem(kept).getControl()).update(answers.get(kept))) {
            kept++;
        }
        if (kept > 0 && kept == answers.size() && kept == tabs.getItemCount()) {
            return;
        }
        Texts.keepFocusOutOf(tabs);
        for (CTabItem tab : List.of(tabs.getItems()).subList(kept, tabs.getItemCount())) {
            tab.getControl().dispose();
            tab.dispose();
        }
        for (Answer answer : answers.subList(kept, answers.size())) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(LegacyActionTools.escapeMnemonics(TextFormat.inert(answer.title())));
            tab.setControl(new AnswerPanel(tabs, answer, session));
        }
        tabs.setVisible(!answers.isEmpty());
        tabs.setSelection(IntStream.concat(
                        IntStream.range(0, answers.size())
                                .filter(i -> tabs.getItem(i).getText().equals(before)),
                        IntStream.range(0, answers.size())
                                .filter(i -> session.runs().isRunning()
                                        ? i == answers.size() - 1
                                        : answers.get(i).callsForAction()))
                .findFirst()
                .orElse(0));
    }
}
