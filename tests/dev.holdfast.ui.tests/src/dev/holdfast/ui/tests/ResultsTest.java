package dev.holdfast.ui.tests;

import static dev.holdfast.ui.tests.Hands.click;
import static dev.holdfast.ui.tests.Hands.press;
import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.await;
import static dev.holdfast.ui.tests.Screen.find;
import static dev.holdfast.ui.tests.Screen.pickTab;
import static dev.holdfast.ui.tests.Screen.pressButton;
import static dev.holdfast.ui.tests.Screen.read;
import static dev.holdfast.ui.tests.Screen.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.model.meaning.Names;
import dev.holdfast.workbench.widgets.SystemClipboard;
import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** The summary, the tables, the Analysis menu and the comparison of designs. */
class ResultsTest extends WindowCase {
    private static List<String> titles() {
        return ask(() -> session().runs().answers().stream()
                .map(answer -> answer.title())
                .toList());
    }

    @Test
    void aVerdictFollowsItsDiagramAndIsWithdrawnByAnEdit() throws IOException {
        openExample("relay-unit");
        press("F5");
        // exp(−1.601e-4 · 100)
        Label value =
                find("the reliability", Label.class, label -> label.getText().equals("0.9841"));
        assertTrue(ask(value::getToolTipText).contains("0.984117478"));
        read("Relay unit, 100");
        press("alt+d", "Down", "Down", "Down", "Return");
        await("the copy", () -> Names.of(session().shown().orElseThrow()).equals("Relay unit (copy)"));
        assertEquals(List.of(), titles());
        press("F5");
        read("Relay unit (copy), 100");
        run(() -> session().reveal(session().model().getDiagrams().get(0)));
        read("Relay unit, 100");
        read("Was met");
        assertFalse(ask(() ->
                Screen.visible(Label.class).anyMatch(label -> label.getText().equals("Met"))));
    }

    @Test
    void aSortedTableCopiesAndHighlightsTheRowThatIsShown() throws IOException {
        openExample("fire");
        String before = text();
        press("alt+a", "w", "Down", "Return");
        pickTab("Likeliest");
        Table table = find("the table", Table.class, each -> each.getColumnCount() == 3 && each.getItemCount() == 2);
        run(() -> table.getColumn(0).notifyListeners(SWT.Selection, new Event()));
        click(ask(() -> table.toDisplay(20, table.getItem(0).getBounds().y + 8)));
        press("ctrl+c");
        String[] cells = ask(SystemClipboard::get).split("\t");
        assertEquals("Flammable leak, Spark", cells[2]);
        assertEquals(-Math.expm1(-0.01) * 0.05, Double.parseDouble(cells[0]), 1e-15);
        assertTrue(ask(() -> pane().host().marks().isHighlighted(glyph("Spark").element())));
        assertEquals(before, text());
    }

    @Test
    void aRefusedValueStopsARun() throws IOException {
        openExample("relay-unit");
        click(Screen.middle(Screen.field("Mission time")));
        press("ctrl+a");
        Hands.type("9 /h");
        press("F5");
        read("Not run");
        assertFalse(ask(() -> session().runs().isRunning()));
        assertEquals(List.of(), titles());
    }

    @Test
    void anAnalysisThatNeedsAnOptionLeadsToItsForm() throws IOException {
        openExample("relay-unit");
        press("alt+a", "i", "Return");
        read("Option \"Required reliability\"");
        pressButton("Set Its Options");
        Screen.field("Required reliability");
        assertTrue(text().contains("analysis=\"allocation\""));
    }

    @Test
    void adviceIsComparedWithWhatWasBefore() throws IOException {
        openExample("shelter-air-supply");
        press("F5");
        pressButton("Apply");
        pressButton("Compare with Before");
        // 0.8414 against 0.6106, by the handbook.
        read("+38% better");
        assertEquals(
                2,
                ask(() -> Screen.visible(Label.class)
                        .filter(label -> label.getText()
                                        .matches("Shelter air supply(, before “Duplicate Fan 1 and Fan 2”)?")
                                && label.getShell()
                                        != Screen.page().getWorkbenchWindow().getShell())
                        .count()));
        pressButton("Close");
    }
}
