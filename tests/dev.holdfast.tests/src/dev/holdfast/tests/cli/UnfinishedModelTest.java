package dev.holdfast.tests.cli;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.basic;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.file;
import static dev.holdfast.tests.Xml.model;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.tree;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An error stops only the studies that need what is at fault. */
class UnfinishedModelTest {
    private static final String SOUND = "<parameter id='base' value='1e-4 /h'/><parameter id='rate' value='=1 * base'/>"
            + component("fan", "rate='rate'") + diagram(part("fan"))
            + "<study id='good' analysis='exact' time='1000 h'/>";
    private static final String DRAFT =
            tree(event("Gate", "top", "kind='or'")) + "<study id='bad' analysis='exact' subject='t'/>";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<diagram xsi:type='hf:BlockDiagram' id='empty'/>",
                "<diagram xsi:type='hf:StateGraph' id='graph'><transition/></diagram>",
                "<diagram xsi:type='hf:BlockDiagram' id='loop'><block xsi:type='hf:Subdiagram' diagram='loop'/></diagram>",
                "<component id='blank'/>",
                "<parameter id='unused'/>",
                "<parameter id='twice' value='1'/><parameter id='twice' value='2'/>",
                "<commonCause id='g' kind='beta'/>",
                "<library path='gone.holdfast'/>",
                "<study id='other' analysis='exact' subject='gone'/>"
            })
    void anErrorThatIsNotNeededIsAWarning(String fault) {
        Path file = write(folder, SOUND, fault);
        Run run = Run.analyze(file, "-s", "d");
        assertRelative(Math.exp(-0.1), run.value("reliability"), 1e-12);
        assertEquals(0, run.code());
        assertTrue(!run.err().isEmpty() && run.err().lines().allMatch(line -> line.contains(": warning: ")), run.err());
        assertEquals(0, Run.of("report", file, "-s", "d").code());
        assertEquals(
                0,
                Run.of("sweep", file, "-s", "d", "--vary", "base=1e-4 /h;2e-4 /h")
                        .code());
        assertEquals(2, Run.of("validate", file).code());
        assertEquals(2, Run.of("convert", file, folder.resolve("out.holdfast")).code());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<parameter id='base' value='1 /h'/>|is already that of a parameter",
                "<component id='fan'><lifetime rate='1 /h'/></component>|is already that of a component",
                "<commonCause id='g' kind='beta' members='fan spare'><factor value='0.1'/></commonCause><component id='spare'/>|has no lifetime",
                "<commonCause id='g' kind='beta' members='fan gone'><factor value='0.1'/></commonCause>|does not exist"
            })
    void anErrorThatIsNeededStopsTheStudy(String fault, String reason) {
        Run.of("analyze", write(folder, SOUND, fault)).assertRefused(reason);
    }

    @Test
    void aMissingLibraryIsNamedBeforeWhatItLeavesUnresolved() {
        Run.of("analyze", write(folder, "<library path='gone.holdfast'/>", diagram(part("pump"))))
                .assertRefused("gone.holdfast");
    }

    @Test
    void anUnfinishedEventThatLeadsNowhereStopsNothing() {
        Path file = write(
                folder,
                component("a", "probability='0.25'"),
                tree(
                        event("Gate", "top", "kind='or' inputs='ea'"),
                        basic("a"),
                        event("Gate", "idle", "kind='and' inputs='loop'"),
                        event("EventCopies", "loop", "count='2' unit='loop'")));
        assertEquals(0.25, Run.analyze(file).value("unreliability"));
        assertEquals(0, Run.of("report", file).code());
    }

    @Test
    void copiesThatClashInOneSystemLeaveItsPartsSound() {
        Path file = write(
                folder,
                component("a", "probability='0.5'"),
                diagram(block("Series", "", part("a"), block("Subdiagram", "diagram='part'"))),
                diagram(copies(2, part("a"))).replace("id='d'", "id='part'"));
        Run.of("analyze", file).assertRefused("both one thing and many");
        assertEquals(0.75, Run.analyze(file, "-s", "part").value("unreliability"));
    }

    @Test
    void theSoundStudiesStillPrintAndTheExitCodeIsTwo() {
        Path file = write(folder, SOUND, DRAFT);
        Run run = Run.of("analyze", file, "-f", "json");
        assertEquals(2, run.code());
        assertEquals(1, run.results().size());
        assertRelative(Math.exp(-0.1), run.value("reliability"), 1e-12);
        assertEquals(
                List.of("holdfast: " + file + ":4: gate \"top\": it has no inputs; so the study \"bad\" was not run"),
                run.err().lines().toList());
        Run report = Run.of("report", file);
        assertEquals(2, report.code());
        assertTrue(report.out().contains("0.9048374") && report.out().contains("was not run"));
        Run sweep = Run.of("sweep", file, "--vary", "base=1e-4 /h;2e-4 /h");
        assertEquals(2, sweep.code());
        assertTrue(sweep.out().contains("0.8187308"), sweep.out());
    }

    @Test
    void diffComparesTheSoundStudies() {
        Path newer = file(folder, "newer.holdfast", model(SOUND.replace("1e-4", "2e-4"), DRAFT));
        String out = Run.of("diff", write(folder, SOUND), newer).out();
        assertTrue(out.contains("0.904837") && out.contains("0.81873") && out.contains("→ no result: "), out);
    }

    @Test
    void anAnalysisWithoutADiagramNamesThoseThatItLeftOut() {
        Path file = write(folder, SOUND, tree(event("Transfer", "top", "diagram='d'")));
        assertTrue(Run.analyze(file, "-a", "exact").err().strip().endsWith("Left out: t"));
        assertEquals("", Run.analyze(file, "-a", "exact", "-s", "d").err());
        assertEquals("", Run.analyze(file).err());
    }
}
