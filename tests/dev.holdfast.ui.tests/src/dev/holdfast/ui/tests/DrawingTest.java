package dev.holdfast.ui.tests;

import static dev.holdfast.ui.tests.Hands.click;
import static dev.holdfast.ui.tests.Hands.drag;
import static dev.holdfast.ui.tests.Hands.press;
import static dev.holdfast.ui.tests.Hands.type;
import static dev.holdfast.ui.tests.Hands.xdotool;
import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.await;
import static dev.holdfast.ui.tests.Screen.field;
import static dev.holdfast.ui.tests.Screen.fill;
import static dev.holdfast.ui.tests.Screen.find;
import static dev.holdfast.ui.tests.Screen.middle;
import static dev.holdfast.ui.tests.Screen.pressButton;
import static dev.holdfast.ui.tests.Screen.read;
import static dev.holdfast.ui.tests.Screen.run;
import static dev.holdfast.ui.tests.Screen.settle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.model.meaning.Names;
import dev.holdfast.tests.Figures;
import dev.holdfast.tests.Run;
import dev.holdfast.workbench.editor.DiagramHandler;
import dev.holdfast.workbench.editor.ModelEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** Draws each kind of diagram. */
class DrawingTest extends WindowCase {
    private Path newModel(String name, String kindKey) {
        press("ctrl+n");
        find("the dialog", Shell.class, shell -> shell.getText().equals("New Model"));
        type(name);
        press(kindKey);
        pressButton("OK");
        await("the editor", () -> ModelEditor.active().isPresent());
        settle();
        return ask(() -> session().storage().file());
    }

    private static void chooseDn(String mean) {
        click(middle(field("Name")));
        press("Tab", "End");
        Combo laws = (Combo) ask(() -> Display.getCurrent().getFocusControl());
        for (int above = ask(() -> laws.getItemCount() - 1 - laws.indexOf("DN (inverse Gaussian)"));
                above > 0;
                above--) {
            press("Up");
        }
        fill("Mean", mean);
        fill("CV", "1,0");
    }

    @Test
    void twoOutOfThreeWithAVoterFromAnEmptyFile() {
        Path file = newModel("Voted", "alt+b");
        click(tool("k out of n"));
        click(ask(() -> onCanvas(150, 120)));
        name("Channel");
        chooseDn("150 h");
        drag(tool("Block"), at("K-of-n group", 1.03, 0.53));
        name("Voter");
        chooseDn("500");
        press("ctrl+s", "ctrl+w");
        await("the editor to close", () -> ModelEditor.active().isEmpty());
        open(file);
        press("F5");
        read("113.1 h");
        Figures.assertDigits("113.050865", Run.analyze(file).value("mttf"));
    }

    @Test
    void aFaultTreeWithTheKeyboardAlone() {
        newModel("Keys", "alt+f");
        press("Down", "alt+2");
        for (String step : List.of(
                "ctrl+Return Leak 0.5", "shift+Return Ignition", "ctrl+Return Spark 0.2", "ctrl+Return Smoker 0.25")) {
            String[] words = step.split(" ");
            press(words[0]);
            name(words[1]);
            if (words.length > 2) {
                press("alt+Return", "Tab", "Tab", "Tab", "Tab");
                type(words[2]);
                press("Return", "F12");
            }
        }
        awaitValue("0.2");
    }

    @Test
    void aStateGraphIsConnectedAndPinned() {
        newModel("States", "alt+s");
        press("ctrl+Return");
        name("Working");
        press("shift+Return");
        name("Failed");
        click(tool("Transition"));
        click(at("Working"));
        click(at("Failed"));
        name("1e-3");
        press("Escape");
        Point before = at("Failed");
        drag(before, new Point(before.x + 100, before.y + 80));
        assertTrue(text().contains("<transition from=\"working\" to=\"failed\" rate=\"1e-3 /h\"/>"), text());
        assertEquals(before.x + 100, at("Failed").x, 10);
        assertEquals(before.y + 80, at("Failed").y, 10);
        assertTrue(text().matches("(?s).*id=\"failed\" name=\"Failed\" x=\"\\d+\" y=\"\\d+\" down=\"true\".*"), text());
    }

    @Test
    void blocksAreDraggedDuplicatedAndUndone() throws IOException {
        Path file = openExample("shelter-air-supply");
        awaitValue("0.5303596");
        drag(at("Fan 2"), at("Fan 1", 0.5, 0.9));
        // exp(−0.0051·42)·(1 − (1 − exp(−0.21))²)
        awaitValue("0.77822");
        click(at("Dust filter"));
        press("ctrl+d");
        click(at("Inlet protective device"));
        press("Delete", "ctrl+z", "ctrl+z", "ctrl+z");
        assertEquals(Files.readString(file), text());
        assertFalse(ask(() -> session().document().isDirty()));
        press("ctrl+y");
        awaitValue("0.77822");
    }

    @Test
    void aMarqueeSelectsBlocksToWrap() throws IOException {
        openExample("shelter-air-supply");
        drag(at("Inlet protective device", -0.1, -0.2), at("Dust filter", 1.1, 1.2));
        press("alt+2");
        // exp(−0.0149·42)·(1 − (1 − exp(−0.0042))²)
        awaitValue("0.53482");
    }

    @Test
    void anEventIsReparentedAndReused() throws IOException {
        openExample("fire");
        awaitValue("0.001442774");
        drag(at("Smoker"), at("Fire breaks out"));
        // (1 − exp(−0.01))·0.05·0.1
        awaitValue("4.975083e-5");
        press("ctrl+z");
        xdotool("keydown", "ctrl");
        drag(at("Flammable leak"), at("A source of ignition is near"));
        xdotool("keyup", "ctrl");
        awaitValue("0.009950166");
        assertTrue(ask(() -> pane().scene().isRepeated(glyph("Flammable leak").element())));
    }

    @Test
    void aHoverThatOvertakesTheFirstMoveDoesNotStopADrag() throws IOException {
        openExample("fire");
        awaitValue("0.001442774");
        Point from = at("Smoker");
        Point to = at("Fire breaks out");
        xdotool("mousemove", from.x, from.y, "sleep", 0.1, "mousedown", 1, "sleep", 0.7);
        run(() -> {
            org.eclipse.swt.widgets.Event hover = new org.eclipse.swt.widgets.Event();
            Point ahead = pane().viewer().getControl().toControl(from.x + 20, from.y);
            hover.x = ahead.x;
            hover.y = ahead.y;
            pane().viewer().getControl().notifyListeners(SWT.MouseHover, hover);
        });
        xdotool("mousemove_relative", 20, 0, "sleep", 0.1, "mousemove", to.x, to.y, "sleep", 0.2, "mouseup", 1);
        awaitValue("4.975083e-5");
    }

    @Test
    void findOpensACollapsedGate() throws IOException {
        openExample("fire");
        click(at("A source of ignition is near"));
        press("Return");
        assertEquals(4, ask(() -> pane().scene().glyphs().size()));
        press("ctrl+f");
        type("smok");
        read("1 of 1");
        assertEquals("Smoker", ask(() -> Names.of(pane().selection().get(0).element())));
    }

    @Test
    void aLinkIsDeletedFromTheBridgeAndDrawnAgain() throws IOException {
        openExample("bridge");
        click(at("Tie", 0.5, -0.4));
        press("Delete");
        // Two chains in parallel: 1 − (1 − exp(−0.2))²
        awaitValue("0.9671415");
        click(tool("Link"));
        click(at("Feeder A"));
        click(at("Line B"));
        // The link adds the path through A's feeder and B's line: 3p² − 2p³, with p = exp(−0.1).
        awaitValue("0.9745558");
    }

    @Test
    void eventsAreCopiedToAnotherFilesBlockDiagram() throws IOException {
        openExample("fire");
        click(at("Spark"));
        press("ctrl+c");
        openExample("relay-unit");
        press("ctrl+v");
        // 0.9841174788·0.95
        awaitValue("0.9349116");
    }

    @Test
    void cuttingAndPastingKeepsTheComponent() throws IOException {
        openExample("shelter-air-supply");
        click(at("Fan 1"));
        press("ctrl+x");
        click(at("Dust filter"));
        press("ctrl+v");
        awaitValue("0.5303596");
        assertEquals(12, ask(() -> session().model().getComponents().size()));
    }

    @Test
    void zoomFitsAndTheDiagramIsExported() throws IOException {
        openExample("rescue-device");
        press("ctrl+1", "ctrl+equal");
        assertEquals(1.25, ask(() -> pane().zoom().factor()));
        press("ctrl+0");
        assertTrue(ask(() -> pane().zoom().factor() * pane().scene().size().height
                <= pane().viewer().getControl().getSize().y));
        awaitValue("0.985");
        run(() -> DiagramHandler.export(pane(), folder().resolve("d.svg")));
        assertTrue(Files.readString(folder().resolve("d.svg"))
                .contains(">Reliability at 4380 h, with nothing repaired: 0.985"));
    }
}
