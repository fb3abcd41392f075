package dev.holdfast.ui.tests;

import static dev.holdfast.ui.tests.Hands.click;
import static dev.holdfast.ui.tests.Hands.press;
import static dev.holdfast.ui.tests.Hands.type;
import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.await;
import static dev.holdfast.ui.tests.Screen.fill;
import static dev.holdfast.ui.tests.Screen.find;
import static dev.holdfast.ui.tests.Screen.page;
import static dev.holdfast.ui.tests.Screen.pickTab;
import static dev.holdfast.ui.tests.Screen.pressButton;
import static dev.holdfast.ui.tests.Screen.read;
import static dev.holdfast.ui.tests.Screen.run;
import static dev.holdfast.ui.tests.Screen.visible;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.edit.structure.Conversion;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.tests.Figures;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import dev.holdfast.workbench.application.FileHandler;
import dev.holdfast.workbench.editor.ModelEditor;
import dev.holdfast.workbench.widgets.SystemClipboard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** Entering data, running studies and reading results. */
class StudyTest extends WindowCase {
    private static void clickRow(String heading, int row, int column) {
        Table table = find(
                "the table",
                Table.class,
                each -> each.getColumnCount() > 0
                        && each.getColumn(0).getText().equals(heading)
                        && each.getItemCount() > row);
        click(ask(() -> {
            Rectangle cell = table.getItem(row).getBounds(column);
            return table.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2);
        }));
    }

    @Test
    void theWelcomePageLeadsToTheSheltersAnswerAndItsAdviceApplies() {
        run(() -> Stream.of(page().getWorkbenchWindow().getShell().getMenuBar().getItems())
                .forEach(menu -> assertTrue(
                        menu.getText().matches("&(File|Edit|Diagram|Analysis|Window|Help)"), menu.getText())));
        press("alt+h", "Return");
        pressButton("Shelter air supply");
        await("the editor", () -> ModelEditor.active().isPresent());
        press("F5");
        read("Duplicate Fan 1 and Fan 2: success rises to 0.8414");
        pickTab("Steps");
        read("exp(−0.0151·42) = 0.5303596063");
        pickTab("Summary");
        String before = text();
        pressButton("Apply");
        read("Stale");
        press("F5");
        read("As drawn, success is 0.8414");
        press("ctrl+z");
        assertEquals(before, text());
    }

    @Test
    void aBadValueIsRefusedInPlaceAndAnErrorLeadsToItsElement() throws IOException {
        Path file = openExample("shelter-air-supply");
        click(at("Fan 1"));
        fill("Failure rate", "5 h");
        read("has the wrong unit");
        assertEquals(Files.readString(file), text());
        press("ctrl+a", "BackSpace", "Return");
        await(
                "a mark on the block",
                () -> pane().host().marks().problem(glyph("Fan 1").element()).isPresent());
        click(at("Dust filter"));
        press("F5");
        read("needs rate, or mean");
        pickTab("Problems");
        clickRow("Element", 0, 1);
        assertEquals("Fan 1", ask(() -> Names.of(pane().selection().get(0).element())));
    }

    @Test
    void theSheetTakesTypingAndPastedCells() throws IOException {
        openExample("relay-unit");
        pickTab("Components");
        clickRow("Name", 0, 2);
        type("1e-6");
        press("Return");
        run(() -> SystemClipboard.put("1000 FIT\r\n1,0e-6\r\n1 FPMH\r\n"));
        press("ctrl+v");
        pickTab("Relay unit");
        // A thousand relays of 1e-6 /h for 100 h.
        awaitValue("0.9048374");
    }

    @Test
    void aStudyIsAddedSetUpRunAndSaved() throws IOException {
        Path file = Files.copy(Run.example("tables/shelter-air-supply.csv"), folder().resolve("shelter.csv"));
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> FileHandler.open(List.of(file)));
        pressButton("Import");
        pickTab("Studies");
        pressButton("Add");
        find("the dialog", Shell.class, shell -> shell.getText().equals("Add a Study"));
        type("Repairable");
        await(
                "the filter",
                () -> visible(Table.class)
                        .anyMatch(table -> table.getItemCount() == 1 && table.getSelectionCount() == 1));
        pressButton("OK");
        fill("Time", "42");
        fill("Allowed outage", "21 min");
        pressButton("Run");
        read("0.6106");
        press("ctrl+s");
        Figures.assertDigits(
                "0.61061992", Run.analyze(folder().resolve("shelter.holdfast")).value("success"));
    }

    @Test
    void aCutSetLightsUpItsEvents() throws IOException {
        open(Xml.file(
                folder(),
                "m.holdfast",
                Files.readString(Run.example("fire.holdfast")).replace("analysis=\"exact\"", "analysis=\"cut-sets\"")));
        press("F5");
        read("Minimal cut sets (exact)");
        pickTab("Likeliest");
        clickRow("Probability", 0, 0);
        assertEquals(
                List.of(true, false, true),
                ask(() -> Stream.of("Flammable leak", "Spark", "Smoker")
                        .map(name ->
                                pane().host().marks().isHighlighted(glyph(name).element()))
                        .toList()));
    }

    @Test
    void anotherDiagramNeverShowsTheLastOnesValue() throws IOException {
        openExample("fire");
        awaitValue("0.001442774");
        assertEquals("", ask(() -> {
            Diagram tree = pane().scene().diagram();
            session().edit("Convert", creation -> Conversion.of(tree, creation)).ifPresent(session()::reveal);
            return pane().host().marks().remark();
        }));
        awaitValue("0.9985572");
    }

    @Test
    void aLongAnalysisShowsProgressAndIsCancelled() throws IOException {
        open(Xml.file(
                folder(),
                "m.holdfast",
                Files.readString(Run.example("bridge.holdfast"))
                        .replace("analysis=\"exact\"", "analysis=\"endless\"")));
        press("F5");
        read("Going on for ever");
        pressButton("Cancel");
        read("was cancelled");
    }
}
