package dev.holdfast.tests.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Launcher;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A jar that was compiled against release 0.1.0 runs as a drop-in. Its source is beside it. */
class PlugInLauncherTest {
    @TempDir
    private Path folder;

    private Run analyze(Path file, String... flags) throws IOException, InterruptedException {
        return Launcher.finish(Launcher.start(
                folder,
                "export HOLDFAST_DROPINS=\"$(dirname \"$0\")/tests/releases/0.1.0\"",
                Stream.concat(Stream.of("analyze", file.toString(), "-f", "json"), Stream.of(flags))
                        .toArray(String[]::new)));
    }

    @Test
    void itsAnalysisSeesEveryFeatureOfFormatOne() throws IOException, InterruptedException {
        // The sample's two valves have unlike laws, which a common-cause group does not allow.
        String sample = Files.readString(Run.ROOT.resolve("tests/formats/version-1.holdfast"))
                .replaceAll("<lifetime law=.(log)?normal.*", "<lifetime mean='900 h'/>")
                .replaceAll("<library .*", "");
        Run run = analyze(Xml.file(folder, "all.holdfast", sample), "-a", "census", "-s", "loss", "-o", "fleet=2");
        assertEquals(0, run.code(), run.err());
        // Counted in the file: 3 channels, 2 pumps, 2 valves, 4 seals, the voter, the mains and the operator.
        Map.of("items", 28.0, "hidden", 2.0, "repair-time", 16.0, "coverage", 1.8, "links", 3.0, "negations", 2.0)
                .forEach((id, value) -> assertEquals(value, run.value(id), 1e-12, id));
        Map.of("switch", 0.99, "dormant-rate", 1e-5, "members", 2.0, "beta", 0.1)
                .forEach((id, value) -> assertEquals(value, run.value(id), 1e-12, id));
        // What the plug-in passes to the released constructors.
        Map.of("switch", 0.5, "dormant-rate", 1e-4, "required", 4.0, "coverage", 0.75, "beta", 0.25, "drawn", 2.0)
                .forEach((id, value) -> assertEquals(value, run.value("own-" + id), 1e-12, id));
        assertEquals(0.5, run.value("rebuilt-switch"));
        assertEquals(2, run.row("sums", "hidden").get(1).getAsDouble());
        assertEquals(Math.exp(-4380 * 1e-3), run.step("First item"), 1e-12);
        assertTrue(run.out().contains("Count again next year.") && run.out().contains("A remark."), run.out());
    }

    @ParameterizedTest
    @CsvSource({"k='2', running", "switchBack='true', switch"})
    void itsAnalysisIsNotGivenAFeatureThatCameLater(String attribute, String name)
            throws IOException, InterruptedException {
        String model = Xml.model(
                Xml.component("c", "mean='100 h'"),
                Xml.diagram(Xml.block("Standby", attribute, Xml.copies(3, Xml.part("c")))));
        Path file = Xml.file(folder, "new.holdfast", model.replaceFirst("formatVersion=.1.", "formatVersion='2'"));
        analyze(file, "-a", "census").assertRefused("standby", name);
    }

    @Test
    void itsLawServesTheBuiltInAnalyses() throws IOException, InterruptedException {
        Path file = Xml.write(
                folder,
                Xml.component("c", "law='uniform' scale='300 h'"),
                Xml.diagram(Xml.block("Parallel", "", Xml.copies(2, Xml.part("c")))));
        Run run = analyze(file, "-t", "150", "-a", "exact", "-a", "simulation", "-o", "runs=20000");
        assertEquals(0, run.code(), run.err());
        // The later of two uniform lives has F = (t/300)², the mean 200 h and the deviation 70.7 h.
        assertEquals(0.25, run.value("unreliability"), 1e-12);
        assertEquals(200, run.value("mttf"), 1e-5);
        double simulated = run.results()
                .get(1)
                .getAsJsonObject("measures")
                .getAsJsonObject("mttf")
                .get("value")
                .getAsDouble();
        assertEquals(200, simulated, 4.5 * 70.7 / Math.sqrt(20000));
    }

    @Test
    void itsImporterReadsAFile() throws IOException, InterruptedException {
        Run run = analyze(Xml.file(folder, "parts.rates", "Pump=0.001\nValve=0.003\n"), "-t", "100");
        assertEquals(0, run.code(), run.err());
        assertEquals(Math.exp(-0.4), run.value("reliability"), 1e-12);
        assertTrue(run.err().contains("rates are taken as per hour"), run.err());
    }
}
