package dev.holdfast.ui.tests;

import static dev.holdfast.ui.tests.Hands.click;
import static dev.holdfast.ui.tests.Hands.press;
import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.tests.Xml;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;

/** Draws graphs and notes with the mouse, and finds its way about a tree. */
class MouseDrawingTest extends WindowCase {
    private static void drag(Point from, Point to) {
        Hands.xdotool(
                "mousemove",
                from.x,
                from.y,
                "sleep",
                0.1,
                "mousedown",
                1,
                "sleep",
                0.1,
                "mousemove_relative",
                8,
                8,
                "sleep",
                0.1,
                "mousemove",
                (from.x + to.x) / 2,
                (from.y + to.y) / 2,
                "sleep",
                0.1,
                "mousemove",
                to.x,
                to.y,
                "sleep",
                0.1,
                "mouseup",
                1);
    }

    /** Over empty paper, where the end is loose, and then onto the node. */
    private static void dragEnd(int edge, String node) {
        run(() -> pane().select(pane().scene().edges().get(edge).key(), false));
        Screen.settle();
        drag(
                ask(() -> {
                    List<Point2D> points = pane().scene().edges().get(edge).points();
                    return onCanvas(
                            points.get(points.size() - 1).getX(),
                            points.get(points.size() - 1).getY());
                }),
                at(node));
    }

    @Test
    void aLinksEndIsDraggedToAnotherBlock() {
        open(Xml.write(
                folder(),
                Xml.component("a", "probability='0.1'"),
                Xml.component("b", "probability='0.2'"),
                Xml.diagram(Xml.block(
                        "Network",
                        "input='in' output='pb'",
                        Xml.block("Junction", "id='in' x='0' y='23'"),
                        Xml.block("Part", "id='pa' component='a' x='60' y='0'"),
                        Xml.block("Part", "id='pb' component='b' x='300' y='0'"),
                        "<link from='in' to='pa'/><link from='pa' to='pb'/>"))));
        dragEnd(0, "b");
        assertTrue(text().contains("<link from=\"in\" to=\"pb\"/>"), text());
    }

    @Test
    void statesLandWhereTheyAreDroppedAndTheToolStaysOn() {
        open(
                Xml.write(
                        folder(),
                        "<diagram xsi:type='hf:StateGraph' id='g' initial='a'><state id='a'/><state id='b'/><transition from='a' to='b' rate='1 /h'/></diagram>"));
        List<Point> before = List.of(at("a"), at("b"));
        Point place = ask(() -> onCanvas(480, 115));
        click(tool("Down state"));
        click(place);
        name("c");
        assertEquals(place.x, at("c", 0.5, 0.5).x, 9);
        assertEquals(place.y, at("c", 0.5, 0.5).y, 9);
        click(tool("Transition"));
        click(at("b"));
        click(at("c"));
        name("2");
        drag(at("c"), at("a"));
        name("3");
        press("Escape");
        dragEnd(0, "c");
        assertEquals(before, List.of(at("a"), at("b")));
        assertEquals(
                List.of("a c 1 /h", "b c 2 /h", "c a 3 /h"),
                ask(() -> ((StateGraph) pane().scene().diagram())
                        .getTransitions().stream()
                                .map(each ->
                                        Names.of(each.getFrom()) + " " + Names.of(each.getTo()) + " " + each.getRate())
                                .toList()));
    }

    @Test
    void aTreeIsCollapsedNotedAndPannedFromTheOverview() throws IOException {
        openExample("fire");
        click(tool("Select"));
        run(() -> pane().setFocus());
        press("alt+Up");
        assertEquals(4, ask(() -> pane().scene().glyphs().size()));
        press("alt+Down");
        assertEquals(6, ask(() -> pane().scene().glyphs().size()));
        run(() -> pane().add(Stencil.NOTE, pane().insertionPoint()));
        name("One");
        Hands.type("Two");
        press("ctrl+Return");
        Point note = at("One");
        drag(note, new Point(note.x + 300, note.y - 20));
        assertEquals(note.x + 300, at("One").x, 3);
        assertTrue(text().contains("text=\"One&#xA;Two\""), text());
        run(() -> {
            for (int step = 0; step < 6; step++) {
                pane().zoom().step(true);
            }
        });
        Point middle = Screen.middle(Screen.field("Overview"));
        drag(middle, new Point(middle.x - 60, middle.y - 60));
        assertEquals(ask(() -> pane().viewer().getControl().toDisplay(0, 0)), ask(() -> onCanvas(0, 0)));
    }
}
