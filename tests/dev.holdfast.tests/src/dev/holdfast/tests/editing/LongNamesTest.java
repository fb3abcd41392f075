package dev.holdfast.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.drawing.export.Svg;
import dev.holdfast.drawing.layout.Layout;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.tests.Xml;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every word of a long name is drawn, within its symbol. */
class LongNamesTest {
    /** What an SVG file has written, and where. */
    record Written(String text, double x, double y, double length) {
        static List<Written> in(Scene scene) {
            return Pattern.compile("<text x=\"([^\"]+)\" y=\"([^\"]+)\"[^>]*textLength=\"([^\"]+)\"[^>]*>([^<]*)<")
                    .matcher(Svg.of(scene, Marks.NONE))
                    .results()
                    .map(found -> new Written(
                            found.group(4),
                            Double.parseDouble(found.group(1)),
                            Double.parseDouble(found.group(2)),
                            Double.parseDouble(found.group(3))))
                    .toList();
        }

        static String within(Shape outline, Scene scene) {
            return in(scene).stream()
                    .filter(line -> outline.contains(line.x, line.y - 9, line.length, 11))
                    .map(Written::text)
                    .collect(Collectors.joining(" "));
        }
    }

    private static Scene scene(String... content) {
        return new Layout(Bench.of(content).diagram()).scene(Set.of());
    }

    private static Rectangle boundsOf(String id, Scene scene) {
        return scene.glyphs().values().stream()
                .filter(glyph -> id.equals(glyph.element().getId()))
                .findFirst()
                .orElseThrow()
                .bounds();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Emergency diesel generator fails to start on demand",
                "Отказ системы бесперебойного электроснабжения щита управления",
                "WWW MMM ЖЖЖ ЩЩЩ WWW MMM ЖЖЖ ЩЩЩ WWW MMM",
                "Loss of cooling water to the primary heat exchanger of train B while train A is out for planned maintenance and the standby pump is isolated"
            })
    void aNameIsWholeInEachKindOfSymbol(String name) {
        String named = "id='it' name='" + name + "'";
        String component = "<component id='c'/>";
        for (String diagram : List.of(
                Xml.diagram(Xml.block("Part", named + " component='c'")),
                Xml.diagram(Xml.block("Parallel", named, Xml.block("Junction", ""), Xml.block("Junction", ""))),
                Xml.tree(
                        Xml.event("Gate", "top", "kind='or' inputs='it ec'"),
                        Xml.event("Gate", "it", "kind='or' name='" + name + "'"),
                        Xml.basic("c")))) {
            Scene scene = scene(component, diagram);
            assertEquals(name, Written.within(boundsOf("it", scene), scene));
        }
        Scene states = scene("<diagram xsi:type='hf:StateGraph' id='g'><state " + named + "/></diagram>");
        Rectangle oval = boundsOf("it", states);
        assertEquals(name, Written.within(new Ellipse2D.Double(oval.x, oval.y, oval.width, oval.height), states));
    }

    @Test
    void aNameWithoutEndIsCutShort() {
        Scene scene = scene(
                "<component id='c' name='" + "😀x".repeat(50_000) + "'/>",
                Xml.diagram(Xml.block("Part", "id='it' component='c'")));
        assertTrue(boundsOf("it", scene).height < 300);
        assertTrue(Written.in(scene).stream().anyMatch(line -> line.text().endsWith("…")));
    }
}
