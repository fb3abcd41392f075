package dev.holdfast.ui.tests;

import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.tree;
import static dev.holdfast.tests.Xml.write;
import static dev.holdfast.ui.tests.Hands.click;
import static dev.holdfast.ui.tests.Hands.press;
import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.fill;
import static dev.holdfast.ui.tests.Screen.find;
import static dev.holdfast.ui.tests.Screen.pickTab;
import static dev.holdfast.ui.tests.Screen.pressButton;
import static dev.holdfast.ui.tests.Screen.read;
import static dev.holdfast.ui.tests.Screen.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.tests.Run;
import dev.holdfast.workbench.editor.ModelEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** Standby and common-cause groups in the window, and the answer for a diagram that has no study. */
class GroupsTest extends WindowCase {
    private Path openSample() throws IOException {
        return open(Files.copy(Run.ROOT.resolve("tests/formats/version-2.holdfast"), folder().resolve("m.holdfast")));
    }

    @Test
    void aStandbyGroupTakesHowManyRun() throws IOException {
        Path file = openSample();
        click(at("Pumps", 0.1, 0.04));
        fill("Running, k", "4");
        read("from 1 to 3");
        fill("Running, k", "1");
        press("ctrl+s");
        assertTrue(Files.readString(file).contains("name=\"Pumps\" switchBack=\"true\">"));
        press("F12", "ctrl+z");
        Screen.poll("the undo", () -> text().contains("k=\"2\" switchBack"));
    }

    @Test
    void aCommonCauseTakesItsOwnRepair() throws IOException {
        openSample();
        run(() -> session().reveal(session().model().getCommonCauseGroups().get(0)));
        fill("Repair mean", "2 d");
        assertTrue(text().contains("<repair mean=\"2 d\"/>"));
    }

    @Test
    void aDiagramWithoutAStudyIsAssessedWhateverStateItsNeighbourIsIn() {
        open(write(
                folder(),
                component("fan", "rate='1e-4 /h'"),
                diagram(block("Part", "component='fan'")),
                tree(event("Gate", "top", "kind='or'")),
                "<study id='s' analysis='exact' subject='t'/>"));
        // A year at 1e-4 /h.
        awaitValue("0.4164454");
        press("F5");
        read("0.4164");
        assertEquals(
                "assess",
                ask(() -> session()
                        .runs()
                        .answers()
                        .get(0)
                        .outcome()
                        .orElseThrow()
                        .calculation()
                        .analysis()
                        .id()));
    }

    @Test
    void theWholeAnswerIsOfferedFirstAndANewStudyKeepsToTheRepairs() throws IOException {
        openSample();
        pickTab("Studies");
        pressButton("Add");
        String first = InstalledAnalysis.named("assess").name();
        find(
                "the list",
                Table.class,
                table -> table.getItemCount() > 5 && table.getItem(0).getText().startsWith(first));
        Hands.type("Importance");
        find("the filter", Table.class, table -> table.getItemCount() == 1 && table.getSelectionCount() == 1);
        pressButton("OK");
        Screen.poll("the study", () -> text().contains("<option name=\"basis\" value=\"unavailability\"/>"));
    }

    @Test
    void theClassicStandbySchemeTakesHowManyRun() {
        press("ctrl+n");
        pressButton("Classic scheme");
        Combo schemes = find("the schemes", Combo.class, combo -> combo.indexOf("Cold standby") >= 0);
        run(schemes::setFocus);
        press("End");
        for (Map.Entry<String, String> entry : Map.of(
                        "Count 1", "3", "Mean life 1", "100", "CV 1", "1", "Units that run, k", "2")
                .entrySet()) {
            click(Screen.middle(Screen.field(entry.getKey())));
            press("ctrl+a");
            Hands.type(entry.getValue());
        }
        pressButton("With switch-back");
        Screen.photograph("classicStandbyScheme");
        pressButton("OK");
        Screen.await("the editor", () -> ModelEditor.active().isPresent());
        assertTrue(text().contains("k=\"2\" switchBack=\"true\""));
    }
}
