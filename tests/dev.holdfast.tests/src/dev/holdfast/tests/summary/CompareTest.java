package dev.holdfast.tests.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.holdfast.edit.document.Document;
import dev.holdfast.edit.structure.DiagramCopy;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs side by side. With λt = 0.1 one pump gives R = 0.904837, and two give 1 − (1 − R)² = 0.990944. */
class CompareTest {
    private static final String PUMP = Xml.component("pump", "rate='1e-4 /h'");
    private static final String STUDY =
            "<study id='s' analysis='exact' time='1000 h'><requirement measure='reliability' atLeast='0.95'/></study>";
    private static final String PAIR = Xml.block("Parallel", "", Xml.copies(2, Xml.part("pump")));

    @TempDir
    private Path folder;

    private Path both() {
        return Xml.write(
                folder,
                PUMP,
                Xml.diagram(Xml.part("pump")).replace("'d'", "'one' name='Один'"),
                Xml.diagram(PAIR).replace("'d'", "'two' name='=Two'"),
                STUDY);
    }

    private static String row(Run run, String start) {
        return run.out()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError(run.out() + run.err()))
                .replaceAll(" {2,}", "|");
    }

    @Test
    void theDiagramsOfOneFileAreAskedTheFirstOnesStudy() {
        Run run = Run.of("compare", both());
        assertEquals("Measure|Один|=Two|Change", row(run, "Measure"));
        assertEquals("Verdict|Not met|Met", row(run, "Verdict"));
        assertEquals("Reliability at 1000 h|0.9048|0.9909|+9.5% better", row(run, "Reliability"));
        assertEquals("Unreliability at 1000 h|0.09516|0.009056|÷11 better", row(run, "Unreliability"));
        assertEquals(1, run.code());
        assertEquals(
                "Reliability at 1000 h|0.9909|0.9048|−8.7% worse",
                row(Run.of("compare", both(), "-s", "two", "-s", "один"), "Reliability"));
    }

    @Test
    void jsonHasEachResultAndTheCurvesLaidOverOneAnother() {
        Run run = Run.of("compare", both(), "-f", "json");
        assertEquals(
                List.of("one", "two"),
                run.results().stream()
                        .map(result -> result.get("subject").getAsString())
                        .toList());
        JsonArray lines = JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("comparisons")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("curves")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("lines");
        assertEquals(2, lines.size());
        JsonObject pair = lines.get(1).getAsJsonObject();
        double time = pair.getAsJsonArray("x").get(50).getAsDouble();
        assertEquals(
                1 - Math.pow(-Math.expm1(-1e-4 * time), 2),
                pair.getAsJsonArray("y").get(50).getAsDouble(),
                1e-12);
    }

    @Test
    void filesKeepTheirOwnTimesAndSaySo() {
        Path first = Xml.file(folder, "a.holdfast", Xml.model(PUMP, Xml.diagram(Xml.part("pump")), STUDY));
        Path second = Xml.file(
                folder, "b.holdfast", Xml.model(PUMP, Xml.diagram(Xml.part("pump")), STUDY.replace("1000", "100")));
        Run run = Run.of("compare", first, second);
        assertEquals("Mission time|1000 h|100 h", row(run, "Mission time"));
        assertEquals("Reliability at 1000 h|0.9048", row(run, "Reliability at 1000"));
        assertTrue(row(run, "Warning").contains("different mission times"));
        assertTrue(row(run, "Measure").contains("(a.holdfast)"));
        assertEquals(
                "Reliability at 1000 h|0.9048|0.9048|same",
                row(Run.of("compare", first, second, "-t", "1000"), "Reliability"));
    }

    @Test
    void simulatedValuesThatOverlapAreNoImprovement() {
        Path first = Xml.file(folder, "a.holdfast", Xml.model(PUMP, Xml.diagram(Xml.part("pump"))));
        Path second = Xml.file(
                folder, "b.holdfast", Xml.model(PUMP.replace("1e-4", "0.99e-4"), Xml.diagram(Xml.part("pump"))));
        Run run = Run.of("compare", first, second, "-a", "simulation", "-o", "runs=2000", "-o", "compare=false");
        assertTrue(row(run, "Mean time to failure").endsWith("|no clear change"), run.out());
    }

    @Test
    void anExportKeepsNamesAsText() throws IOException {
        Run.of("compare", both(), "--export", folder.resolve("out.csv"));
        String table = Files.readString(folder.resolve("out.csv"));
        assertTrue(table.contains(",'=Two,") && table.contains("0.99094408"), table);
    }

    @Test
    void noStudyOfAnyDesignIsDroppedInSilence() {
        Path first = Xml.file(
                folder, "a.holdfast", Xml.model(PUMP, Xml.diagram(PAIR), "<study id='c' analysis='cut-sets'/>"));
        Path second = Xml.file(folder, "b.holdfast", Xml.model(PUMP, Xml.diagram(Xml.part("pump")), STUDY));
        Run run = Run.of("compare", first, second);
        assertEquals("Verdict|Met|Not met", row(run, "Verdict"));
        assertEquals(1, run.code());
        Run withGraph = Run.of("compare", first, Run.example("repairable-pair.holdfast"));
        assertTrue(withGraph.err().contains("“Minimal cut sets” is not compared"), withGraph.err());
        assertEquals(2, withGraph.code());
    }

    @Test
    void whatCannotBeComparedIsRefused() {
        Run.of("compare", Run.example("fire.holdfast")).assertRefused("from 2 to 8 designs");
        Run.of("compare", both(), "-s", "one", "-s", "three").assertRefused("three");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge", "fire", "rescue-device", "repairable-pair"})
    void aDuplicatedDiagramSharesItsComponentsAndGivesTheSameValues(String name) {
        Document document = new Document(ModelFile.load(Run.example(name + ".holdfast")));
        Model model = document.model();
        byte[] before = ModelFile.serialize(model);
        int components = model.getComponents().size();
        Diagram original = model.getDiagrams().get(0);
        Diagram copy = document.edit("", creation -> DiagramCopy.of(original, creation));
        assertEquals(components, model.getComponents().size());
        assertTrue(Dependencies.closure(copy).stream().noneMatch(element -> EcoreUtil.isAncestor(original, element)));
        Path file = folder.resolve("m.holdfast");
        ModelFile.save(model, file);
        Function<Diagram, List<JsonElement>> measures =
                diagram -> Run.analyze(file, "-s", diagram.getId()).results().stream()
                        .map(result -> result.get("measures"))
                        .toList();
        assertEquals(measures.apply(original), measures.apply(copy));
        document.undo();
        assertEquals(
                new String(before, StandardCharsets.UTF_8),
                new String(ModelFile.serialize(model), StandardCharsets.UTF_8));
    }
}
