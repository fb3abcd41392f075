package dev.holdfast.ui.tests;

import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.await;
import static dev.holdfast.ui.tests.Screen.page;
import static dev.holdfast.ui.tests.Screen.photograph;
import static dev.holdfast.ui.tests.Screen.run;
import static dev.holdfast.ui.tests.Screen.settle;
import static dev.holdfast.ui.tests.Screen.start;
import static dev.holdfast.ui.tests.Screen.takeLoggedErrors;
import static dev.holdfast.ui.tests.Screen.visible;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.tests.Run;
import dev.holdfast.workbench.editor.ModelEditor;
import dev.holdfast.workbench.session.Session;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** What every test of the window does: it starts with no model open, and fails if the platform logs an error. */
abstract class WindowCase {
    @TempDir
    private Path folder;

    @BeforeEach
    void showWindow() throws IOException {
        start();
        run(() -> page().getWorkbenchWindow().getShell().forceActive());
        await("the focus", () -> Display.getCurrent().getActiveShell() != null);
    }

    @AfterEach
    void closeModels(TestInfo test) {
        photograph(test.getTestMethod().orElseThrow().getName());
        run(() -> Stream.of(page().getWorkbenchWindow().getShell().getShells())
                .filter(shell -> !shell.isDisposed() && shell.isVisible())
                .forEach(Shell::close));
        run(() -> page().closeAllEditors(false));
        settle();
        assertEquals(List.of(), takeLoggedErrors());
    }

    Path folder() {
        return folder;
    }

    Path openExample(String name) throws IOException {
        return open(Files.copy(Run.example(name + ".holdfast"), folder.resolve(name + ".holdfast")));
    }

    Path open(Path file) {
        run(() -> ModelEditor.open(file));
        settle();
        return file;
    }

    static Session session() {
        return ModelEditor.active().orElseThrow().session();
    }

    static DiagramPane pane() {
        return ModelEditor.active().orElseThrow().pane().orElseThrow();
    }

    static String text() {
        return ask(() -> new String(ModelFile.serialize(session().model()), StandardCharsets.UTF_8));
    }

    /** Waits until the diagram's caption gives that value, freshly computed. */
    static void awaitValue(String digits) {
        await(
                "the value " + digits,
                () -> ModelEditor.active().isPresent()
                        && !pane().host().marks().isStale()
                        && pane().host().marks().remark(7).contains(": " + digits));
    }

    static Glyph glyph(String name) {
        return pane().scene().glyphs().values().stream()
                .filter(glyph -> !(glyph.element() instanceof Diagram)
                        && Names.of(glyph.element()).equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Where on the screen a point is that lies that many of the glyph's widths and heights from its corner. */
    static Point at(String name, double across, double down) {
        return ask(() -> {
            java.awt.Rectangle box = glyph(name).bounds();
            return onCanvas(box.x + across * box.width, box.y + down * box.height);
        });
    }

    static Point at(String name) {
        return at(name, 0.5, 0.3);
    }

    /** Call it on the UI thread. */
    static Point onCanvas(double x, double y) {
        org.eclipse.draw2d.geometry.Point point = new org.eclipse.draw2d.geometry.Point((int) x, (int) y);
        ((GraphicalEditPart) pane().viewer().getContents()).getFigure().translateToAbsolute(point);
        return pane().viewer().getControl().toDisplay(point.x, point.y);
    }

    static Point tool(String label) {
        return ask(() -> {
            TableItem item = visible(org.eclipse.swt.widgets.Table.class)
                    .flatMap(table -> Stream.of(table.getItems()))
                    .filter(each -> each.getText().equals(label))
                    .findFirst()
                    .orElseThrow();
            Rectangle box = item.getBounds();
            return item.getParent().toDisplay(box.x + 20, box.y + box.height / 2);
        });
    }

    /** Types into the box that has opened on the diagram. */
    static void name(String text) {
        await(
                "a box to type in",
                () -> Display.getCurrent().getFocusControl() instanceof Text box
                        && box.getParent() == pane().viewer().getControl());
        Hands.type(text);
        Hands.press("Return");
    }
}
