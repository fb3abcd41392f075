package dev.holdfast.tests.editing;

import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.tree;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.drawing.export.Png;
import dev.holdfast.drawing.export.Svg;
import dev.holdfast.drawing.layout.Folding;
import dev.holdfast.drawing.layout.Layout;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.model.Element;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.tests.RandomSystem;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

class DrawingTest {
    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    private static Scene scene(Bench bench) {
        return new Layout(bench.diagram()).scene(Set.of());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyBlockAndEventIsDrawnAndNoneCoversAnother(int seed) {
        Random random = new Random(seed * 7919L);
        Bench bench = Bench.of(
                (seed % 2 == 0 ? RandomSystem.blockDiagram(random) : RandomSystem.faultTree(random, true)).xml());
        List<Glyph> glyphs = List.copyOf(scene(bench).glyphs().values());
        assertTrue(glyphs.stream()
                .map(Glyph::element)
                .toList()
                .containsAll(Elements.within(bench.diagram(), Pinnable.class)));
        List<Glyph> solid = glyphs.stream()
                .filter(glyph -> glyph.role() != Glyph.Role.FRAME && glyph.role() != Glyph.Role.BARE)
                .toList();
        solid.forEach(one -> assertEquals(
                1,
                solid.stream()
                        .filter(other -> other.bounds().intersects(one.bounds()))
                        .count(),
                one::toString));
    }

    @Test
    void aChainOfManyGatesIsLaidOutWithoutRecursion() {
        int depth = 20_000;
        Bench bench = Bench.of(tree(IntStream.range(0, depth)
                .mapToObj(i -> event(
                        "Gate",
                        i == 0 ? "top" : "g" + i,
                        "kind='or'" + (i + 1 < depth ? " inputs='g" + (i + 1) + "'" : "")))
                .toArray(String[]::new)));
        assertEquals(depth + 1, scene(bench).glyphs().size());
    }

    @Test
    void aLargeTreeIsFirstFoldedToItsTop() {
        Bench bench = Bench.of(tree(IntStream.range(1, 256)
                .mapToObj(i -> i >= 128
                        ? event("HouseEvent", "g" + i, "")
                        : event(
                                "Gate",
                                i == 1 ? "top" : "g" + i,
                                "kind='or' inputs='g" + 2 * i + " g" + (2 * i + 1) + "'"))
                .toArray(String[]::new)));
        // Eight open gates over nine columns, and the caption.
        assertEquals(
                18,
                new Layout(bench.diagram())
                        .scene(Folding.atFirst(bench.diagram()))
                        .glyphs()
                        .size());
        assertEquals(
                Set.of("top", "g2", "g4"),
                Folding.above(Set.of(bench.get("g9", Gate.class)), bench.diagram()).stream()
                        .map(Element::getId)
                        .collect(Collectors.toSet()));
    }

    @Test
    void aNameStaysTextInSvg() throws ParserConfigurationException, SAXException, IOException {
        Bench bench = Bench.of("<component id='a' name='&lt;b> &amp; Я'/>", diagram(part("a")));
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Svg.of(scene(bench), Marks.NONE).getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName("text");
        assertEquals(
                List.of("d", "<b> & Я"),
                IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent())
                        .toList());
    }

    @Test
    void aPngIsTwiceTheSizeAndHasTheBlocksFill() throws IOException {
        Bench bench = Bench.example("bridge");
        Scene scene = scene(bench);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.of(scene, Marks.NONE)));
        java.awt.Rectangle tie =
                scene.glyphs().get(Glyph.Key.of(bench.block("tie-block"))).bounds();
        assertEquals(2 * scene.size().width, image.getWidth());
        assertEquals(Ink.BOX.on(false).getRGB(), image.getRGB(2 * tie.x + 12, 2 * tie.y + 12));
    }
}
