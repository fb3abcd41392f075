package dev.holdfast.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plug-in that goes wrong is named, and harms nothing else. */
class PlugInTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"1, broken on request", "2, gave 2.0"})
    void aLawThatThrowsOrGivesNonsense(String mean, String words) {
        Run run = Run.of(
                "analyze",
                Xml.write(
                        folder, Xml.component("c", "law='faulty' mean='" + mean + " h'"), Xml.diagram(Xml.part("c"))));
        assertEquals(2, run.code());
        assertTrue(
                run.err().contains("the law \"faulty\" of plug-in dev.holdfast.tests")
                        && run.err().contains(words),
                run.err());
    }

    @Test
    void anImporterThatThrowsLeavesTheOtherFiles() {
        Run run = Run.of(
                "analyze", "--each", Xml.file(folder, "a.faulty", ""), Run.example("bridge.holdfast"), "-f", "json");
        assertTrue(run.err().contains("the importer of plug-in dev.holdfast.tests failed"), run.err());
        assertEquals(1, run.results().size());
    }
}
