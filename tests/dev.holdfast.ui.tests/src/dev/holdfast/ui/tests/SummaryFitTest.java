package dev.holdfast.ui.tests;

import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.await;
import static dev.holdfast.ui.tests.Screen.page;
import static dev.holdfast.ui.tests.Screen.run;
import static dev.holdfast.ui.tests.Screen.settle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.model.file.ModelFile;
import dev.holdfast.report.summary.Cell;
import dev.holdfast.tests.Run;
import dev.holdfast.workbench.Folders;
import dev.holdfast.workbench.views.ResultsView;
import dev.holdfast.workbench.views.SummaryPane;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** Every example's summaries, in the default layout of a window of 1366 by 768. The build runs this again at 200%. */
class SummaryFitTest extends WindowCase {
    private static final int SCALE = Integer.parseInt(System.getenv().getOrDefault("GDK_SCALE", "1"));

    @Test
    void nothingInAnyExamplesSummaryIsClipped() throws IOException {
        Shell window = ask(() -> page().getWorkbenchWindow().getShell());
        Point before = ask(window::getSize);
        assertEquals(100 * SCALE, ask(() -> window.getMonitor().getZoom()));
        resize(window, SCALE == 1 ? new Point(1366, 768) : before);
        List<String> faults = new ArrayList<>();
        try {
            List<Path> examples = Folders.list(Run.example("")).stream()
                    .filter(ModelFile::isModel)
                    .toList();
            assertTrue(examples.size() >= 10);
            for (Path example : examples) {
                open(Files.copy(example, folder().resolve(example.getFileName())));
                run(() -> ResultsView.open(
                        () -> session().runs().run(List.copyOf(session().model().getStudies()))));
                await("the answers", () -> !session().runs().isRunning());
                for (int tab = 0; tab < ask(() -> session().runs().answers().size()); tab++) {
                    String name = example.getFileName() + "-" + tab + "-at-" + SCALE;
                    select(tab);
                    Screen.photograph(name);
                    ask(() -> faultsOf(Screen.visible(SummaryPane.class)
                                    .findFirst()
                                    .orElseThrow()))
                            .forEach(fault -> faults.add(name + ": " + fault));
                }
                run(() -> page().closeAllEditors(false));
            }
        } finally {
            resize(window, before);
        }
        assertEquals(List.of(), faults);
    }

    private static void resize(Shell window, Point size) {
        run(() -> window.setSize(size));
        await("the window's size", () -> Math.abs(window.getSize().x - size.x) < 10);
        run(() -> page().resetPerspective());
        settle();
    }

    private static void select(int index) {
        run(() -> {
            CTabFolder tabs = Screen.visible(CTabFolder.class)
                    .filter(folder -> folder.getItemCount() > 0
                            && folder.getItem(0).getData() instanceof dev.holdfast.workbench.session.Answer)
                    .findFirst()
                    .orElseThrow();
            tabs.setSelection(index);
            tabs.notifyListeners(SWT.Selection, new Event());
        });
        settle();
    }

    /** The toolkit is asked what each text needs; the summary's own layout is not. */
    private static List<String> faultsOf(SummaryPane pane) {
        List<String> faults = new ArrayList<>();
        Composite body = (Composite) pane.getContent();
        Rectangle view = pane.getClientArea();
        if (body.getSize().x > view.width) {
            faults.add("it must be scrolled sideways");
        }
        check(body, faults);
        List<Control> parts =
                Stream.of(body.getChildren()).filter(Control::getVisible).toList();
        // The verdict, the figures, the conclusions, the bars and the curve show at once. Only tables may go on below.
        parts.stream()
                .filter(part -> SCALE == 1
                        && (isTable(part)
                                ? part.getBounds().y > view.height
                                        && parts.stream()
                                                .filter(SummaryFitTest::isTable)
                                                .allMatch(table -> table.getBounds().y > view.height)
                                : part.getBounds().y + part.getSize().y > view.height))
                .forEach(part -> faults.add("below the edge: " + describe(part)));
        return faults;
    }

    private static boolean isTable(Control part) {
        return part instanceof Composite grid
                && grid.getChildren().length > 1
                && Stream.of(grid.getChildren())
                        .limit(2)
                        .allMatch(label -> ((Cell) label.getData()).tone() == Cell.Tone.HEADING);
    }

    private static void check(Composite parent, List<String> faults) {
        List<Control> children =
                Stream.of(parent.getChildren()).filter(Control::getVisible).toList();
        for (Control child : children) {
            Rectangle box = child.getBounds();
            if (!box.isEmpty() && !parent.getClientArea().union(box).equals(parent.getClientArea())) {
                faults.add("outside its parent: " + describe(child));
            }
            if (children.stream()
                    .anyMatch(other -> other != child && other.getBounds().intersects(box))) {
                faults.add("overlapped: " + describe(child));
            }
            if (child instanceof Label label && !label.getText().isEmpty()) {
                GC measure = new GC(label);
                int word = Stream.of(label.getText().split(" "))
                        .mapToInt(each -> measure.textExtent(each).x)
                        .max()
                        .orElse(0);
                measure.dispose();
                if (word > box.width || label.computeSize(box.width, SWT.DEFAULT).y > box.height) {
                    faults.add("clipped: " + describe(child));
                }
            } else if (child instanceof Button
                    && child.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > box.width
                    && child.computeSize(box.width, SWT.DEFAULT).y > box.height) {
                faults.add("clipped: " + describe(child));
            } else if (child instanceof Composite inner) {
                check(inner, faults);
            }
        }
    }

    private static String describe(Control control) {
        return control instanceof Composite grid && grid.getChildren().length > 0
                ? describe(grid.getChildren()[0])
                : control.toString();
    }
}
