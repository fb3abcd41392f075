package dev.holdfast.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.drawing.layout.Layout;
import dev.holdfast.drawing.layout.Pinning;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.form.PropertyFields;
import dev.holdfast.edit.structure.Clip;
import dev.holdfast.edit.structure.Paste;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Removal;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.Note;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes on diagrams. */
class NotesTest {
    private static final String TEXT = "Проверено 12.03\n\nSee sheet 4 & <annex>";

    private static Scene scene(Diagram diagram) {
        return new Layout(diagram).scene(Set.of());
    }

    private static Note add(Bench bench, int x, int y) {
        Placement anywhere = Placement.of(bench.diagram(), Placement.Side.INSIDE);
        Pinning pinning = new Pinning(scene(bench.diagram()));
        bench.edit(creation -> pinning.drop(anywhere, new Point(x, y), () -> {
            Element note = Stencil.NOTE.add(creation, anywhere);
            PropertyFields.name(note).setter().accept(TEXT.replace("\n", "\r\n"));
            return List.of(note);
        }));
        return bench.diagram().getNotes().get(bench.diagram().getNotes().size() - 1);
    }

    private static Model reloaded(Bench bench) {
        return ModelFile.parse(ModelFile.serialize(bench.model()), "m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge", "fire", "repairable-pair"})
    void aNoteIsSavedInFormatTwoAndDrawnWhereItWasDropped(String example) {
        Bench bench = Bench.example(example);
        String before = bench.text();
        Note note = add(bench, 900, 700);
        assertTrue(bench.text().contains("formatVersion=\"2\""));
        assertEquals(
                TEXT, reloaded(bench).getDiagrams().get(0).getNotes().get(0).getText());
        Scene scene = scene(bench.diagram());
        Rectangle box = scene.glyphs().get(Glyph.Key.of(note)).bounds();
        assertEquals(0, new Point(900, 700).distance(box.getCenterX(), box.getCenterY()), 1);
        assertEquals("Проверено 12.03 See sheet 4 &amp; &lt;annex&gt;", LongNamesTest.Written.within(box, scene));
        bench.edit(creation -> new Removal(creation).delete(List.of(Spot.of(note))));
        assertEquals(before, bench.text());
        bench.document().undo();
        assertEquals(List.of(note), bench.diagram().getNotes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge", "fire", "repairable-pair"})
    void aNoteChangesNoResultAndHidesNothing(String example, @TempDir Path folder) throws IOException {
        Bench bench = Bench.example(example);
        Scene plain = scene(bench.diagram());
        Note note = add(bench, plain.size().width / 3, plain.size().height / 2);
        Scene noted = scene(bench.diagram());
        Rectangle box = noted.glyphs().get(Glyph.Key.of(note)).bounds();
        plain.glyphs().forEach((key, glyph) -> {
            assertEquals(glyph, noted.glyphs().get(key));
            assertFalse(glyph.role().isSymbol() && glyph.bounds().intersects(box));
        });
        Path file = Files.writeString(folder.resolve("m.holdfast"), bench.text());
        assertEquals(
                Run.analyze(Run.example(example + ".holdfast")).results().get(0).get("measures"),
                Run.analyze(file).results().get(0).get("measures"));
    }

    @Test
    void aNoteIsCopiedToAnotherKindOfDiagramAloneOrWithEvents() {
        Bench source = Bench.example("fire");
        Spot note = Spot.of(add(source, 900, 700));
        Bench states = Bench.example("repairable-pair");
        states.edit(creation -> new Paste(creation, Clip.of(List.of(note)), false)
                .at(Placement.of(states.diagram(), Placement.Side.INSIDE)));
        assertEquals(TEXT, states.diagram().getNotes().get(0).getText());
        Bench blocks = Bench.example("bridge");
        String both = Clip.of(List.of(note, Spot.of(source.get("smoker-event", Element.class))));
        blocks.edit(
                creation -> new Paste(creation, both, false).at(Placement.of(blocks.diagram(), Placement.Side.INSIDE)));
        assertEquals(1, blocks.diagram().getNotes().size());
        assertEquals(6, blocks.model().getComponents().size());
        Validator.requireValid(reloaded(blocks));
    }

    @Test
    void aNoteIsInTheReportAndInADifference(@TempDir Path folder) throws IOException {
        Bench bench = Bench.example("fire");
        add(bench, 900, 700);
        Path file = Files.writeString(folder.resolve("m.holdfast"), bench.text());
        String report = Run.of("report", file).out();
        assertTrue(report.contains("Notes on the diagram") && report.contains(">Проверено 12.03</text>"));
        assertFalse(Run.of("report", Run.example("fire.holdfast")).out().contains("Notes on the diagram"));
        String difference = Run.of("diff", Run.example("fire.holdfast"), file).out();
        assertTrue(
                difference
                        .lines()
                        .anyMatch(line -> line.contains("+ note \"Проверено 12.03\"") && line.contains("See sheet 4")),
                difference);
    }

    @Test
    void aDiagramWithOnlyANoteStillOffersItsEmptyPlace() {
        Scene scene = scene(Bench.of(Xml.diagram("<note text='To do'/>")).diagram());
        assertEquals(
                List.of(Glyph.Role.CAPTION, Glyph.Role.VACANCY, Glyph.Role.NOTE),
                scene.glyphs().values().stream().map(Glyph::role).toList());
    }
}
