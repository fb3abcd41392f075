package dev.holdfast.ui.tests;

import dev.holdfast.tests.Xml;
import dev.holdfast.workbench.application.FileHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** Importing, sweeping and applying an allocation, in the window. */
class DailyWorkTest extends WindowCase {

    @Test
    void aTableWithoutAUnitIsMendedInTheWizardAndImportedAgain() {
        Path file = Xml.file(folder(), "pumps.csv", "Насосная\nНаименование;Интенсивность отказов\nНасос;2,5\n");
        for (String unit : List.of("1e-5/h", "2e-5/h")) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> FileHandler.open(List.of(file)));
            Screen.find("the error", Text.class, text -> text.getText().contains("has no unit"));
            Screen.fill("Unit 2", unit);
            awaitValue(unit.startsWith("1") ? "0.8033217" : "0.6453258");
        }
    }

    @Test
    void aSweepShowsItsTable() throws IOException {
        openExample("relay-unit");
        Hands.press("F6");
        Screen.fill("From", "100");
        Screen.read("fill in From and To");
        Screen.fill("To", "300 h");
        Screen.find(
                "the table",
                org.eclipse.swt.widgets.Table.class,
                table -> table.getItemCount() == 21
                        && table.getItem(0).getText(1).equals("0.9841"));
        Screen.pressButton("Close");
    }

    @Test
    void allocatedRatesAreOneEdit() throws IOException {
        openExample("control-unit");
        String before = text();
        Hands.press("F5");
        Screen.pickTab("Allocation");
        Screen.pressButton("Apply: Give each");
        Screen.await(
                "the required reliability", () -> pane().host().marks().remark().endsWith(": 0.9"));
        Hands.press("ctrl+z");
        Screen.poll("the undo", () -> text().equals(before));
    }
}
