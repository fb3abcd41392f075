package dev.holdfast.tests.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Launcher;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Past each limit that the manual states, a command with a heap of 512 MB names that limit. */
class LimitsTest {
    @TempDir
    private Path folder;

    private void assertStops(Path file, String limit) throws IOException, InterruptedException {
        Run run = Launcher.finish(
                Launcher.start(folder, "export HOLDFAST_JAVA_OPTIONS=-Xmx512m", "analyze", file.toString()));
        assertTrue(run.code() >= 2 && run.err().contains(limit), run.err());
        assertEquals(List.of(), Sanity.faultsOf(run));
    }

    private Path model(String lifetime, String block) {
        return Xml.write(folder, Xml.component("a", lifetime), Xml.diagram(block));
    }

    private static String nested(String start, int depth, String end) {
        return start.repeat(depth) + Xml.part("a") + end.repeat(depth);
    }

    @Test
    void theSizeOfAFile() throws IOException, InterruptedException {
        Path file = folder.resolve("huge.holdfast");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(1L << 30);
        }
        assertStops(file, "256 MiB");
    }

    @Test
    void theSizeOfANumber() throws IOException, InterruptedException {
        assertStops(model("rate='1e101 /h'", Xml.part("a")), "1e100");
    }

    @Test
    void theNestingOfBlocks() throws IOException, InterruptedException {
        assertEquals(
                0.25,
                Run.analyze(model("probability='0.25'", nested("<block xsi:type='hf:Series'>", 190, "</block>")))
                        .value("unreliability"));
        assertStops(
                model("probability='0.25'", nested("<block xsi:type='hf:Series'>", 100_000, "</block>")), "200 deep");
    }

    @Test
    void theNestingOfCopies() throws IOException, InterruptedException {
        assertStops(
                model("probability='0.25'", nested("<block xsi:type='hf:Copies' count='1'>", 150, "</block>")),
                "100 deep");
    }

    @Test
    void copiesThatMultiply() throws IOException, InterruptedException {
        assertStops(
                model("probability='0.25'", nested("<block xsi:type='hf:Copies' count='1000'>", 9, "</block>")),
                "2000000");
    }

    @Test
    void theNestingOfAFormula() throws IOException, InterruptedException {
        assertStops(
                model("probability='=" + "(".repeat(100_000) + "0" + ")".repeat(100_000) + "'", Xml.part("a")),
                "100 deep");
    }

    @Test
    void aChainOfParameters() throws IOException, InterruptedException {
        String chain = IntStream.range(0, 10_000)
                .mapToObj(i -> "<parameter id='p" + i + "' value='p" + (i + 1) + "'/>")
                .collect(Collectors.joining());
        assertStops(
                Xml.write(
                        folder,
                        chain,
                        "<parameter id='p10000' value='0.5'/>",
                        Xml.component("a", "probability='p0'"),
                        Xml.diagram(Xml.part("a"))),
                "50");
    }

    @Test
    void theNestingOfOpenPsaElements() throws IOException, InterruptedException {
        assertStops(Xml.file(folder, "deep.xml", "<opsa-mef>" + "<and>".repeat(1_000_000)), "500 deep");
    }
}
