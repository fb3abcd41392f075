package dev.holdfast.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;

/** The command {@code report}, and what it exports. */
class ReportTest {
    private static final List<String> NAMES = List.of("<b>", "=1+1", "a;\"b\"", "Вентилятор");

    @TempDir
    private Path folder;

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Run.example(""))) {
            return files.filter(file -> file.toString().endsWith(".holdfast")).sorted().toList().stream();
        }
    }

    private static Document parse(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachExampleGivesOnePageThatNeedsNothingElse(Path example) throws Exception {
        Run run = Run.of("report", example);
        assertEquals(0, run.code(), run.err());
        Document page = parse(run.out());
        assertTrue(page.getElementsByTagName("svg").getLength() >= 2);
        assertFalse(
                Pattern.compile("(src|href)=|<script|<link").matcher(run.out()).find());
        assertTrue(run.out()
                .contains(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(example)))));
    }

    @Test
    void aReviewerFindsTheInputsTheWorkingAndTheSeed() throws Exception {
        String text = parse(Run.of("report", Run.example("rescue-device.holdfast"), "--set", "rope.cost=3")
                        .out())
                .getDocumentElement()
                .getTextContent();
        Stream.of(
                        "Holdfast 0.1.0",
                        "rate 7.5e-6 /h",
                        "18e-6 /yr",
                        "Kh = ωh · τ / 2 = 1.87009105e-6 · 4380 / 2 = 0.004095499399",
                        "unsafe side",
                        "rope.cost=3")
                .forEach(words -> assertTrue(text.contains(words), words));
        assertTrue(Run.of(
                        "report",
                        Run.example("voted-channels.holdfast"),
                        "-a",
                        "simulation",
                        "-o",
                        "seed=77",
                        "-o",
                        "runs=100")
                .out()
                .contains("The seed is 77"));
    }

    @Test
    void namesStayTextEverywhere() throws Exception {
        Path table = Xml.file(
                folder,
                "parts.csv",
                "name,failure rate (1/h)\n"
                        + NAMES.stream()
                                .map(name -> '"' + name.replace("\"", "\"\"") + "\",1e-4\n")
                                .collect(Collectors.joining()));
        Run run = Run.of(
                "report",
                table,
                folder.resolve("r.html"),
                folder.resolve("r.pdf"),
                "-a",
                "prediction",
                "--export",
                folder.resolve("r.xlsx"),
                "--export",
                folder.resolve("r.csv"),
                "--export",
                folder.resolve("r.svg"),
                "--export",
                folder.resolve("r.png"));
        assertEquals(0, run.code(), run.err());
        List<String> texts = new ArrayList<>(List.of(
                parse(Files.readString(folder.resolve("r.html")))
                        .getDocumentElement()
                        .getTextContent(),
                parse(Files.readString(folder.resolve("r.svg")))
                        .getDocumentElement()
                        .getTextContent()));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile());
                ReadableWorkbook book =
                        new ReadableWorkbook(folder.resolve("r.xlsx").toFile())) {
            texts.add(new PDFTextStripper().getText(pdf));
            List<Cell> cells = book.getSheet(1).orElseThrow().read().stream()
                    .map(row -> row.getCell(0))
                    .toList();
            assertTrue(cells.stream().allMatch(cell -> cell.getFormula() == null));
            texts.add(cells.stream().map(Cell::getText).collect(Collectors.joining()));
        }
        texts.forEach(text -> NAMES.forEach(name -> assertTrue(text.contains(name), name)));
        assertTrue(Files.readString(folder.resolve("r-parts.csv")).contains("\n'=1+1,0.25,"));
        assertEquals(1360, ImageIO.read(folder.resolve("r.png").toFile()).getWidth());
    }

    @Test
    void aFailedRunWritesNothing() {
        Run.of("report", Run.example("bridge.holdfast"), folder.resolve("r.html"), "-a", "physical")
                .assertRefused();
        assertFalse(Files.exists(folder.resolve("r.html")));
    }
}
