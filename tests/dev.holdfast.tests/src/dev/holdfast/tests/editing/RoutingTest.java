package dev.holdfast.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.drawing.export.Svg;
import dev.holdfast.drawing.layout.Layout;
import dev.holdfast.drawing.paint.Legend;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.model.Link;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.tests.Xml;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A drawing never shows another circuit than the model's. */
class RoutingTest {
    private static final String COMPONENT = "<component id='c'/>";

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    private static Scene scene(Bench bench) {
        return new Layout(bench.diagram()).scene(Set.of());
    }

    /** Anywhere in a square that is so small that many pins fall on each other. */
    private static String pin(Random random, double share, int nodes) {
        int side = (int) (220 * Math.sqrt(nodes));
        return random.nextDouble() < share ? " x='" + random.nextInt(side) + "' y='" + random.nextInt(side) + "'" : "";
    }

    static String network(Random random, String id, String place, int nodes, double pinned, boolean nesting) {
        StringBuilder xml = new StringBuilder("<block xsi:type='hf:Network' id='" + id + "'" + place + " input='" + id
                + "-0' output='" + id + "-" + (nodes - 1) + "'>");
        String part = "<block xsi:type='hf:Part' component='c'/>";
        for (int i = 0; i < nodes; i++) {
            String pin = pin(random, pinned, nodes);
            String own = " id='" + id + "-" + i + "'" + pin;
            xml.append(
                    switch (random.nextInt(nesting ? 0 : 3, 14)) {
                        case 0 -> network(random, id + "-" + i, pin, 2 + random.nextInt(4), pinned, false);
                        case 1 -> "<block xsi:type='hf:Series'" + own + ">" + part + part + "</block>";
                        case 2 -> "<block xsi:type='hf:Parallel'" + own + ">" + part + part + "</block>";
                        case 3, 4, 5 -> "<block xsi:type='hf:Junction'" + own + "/>";
                        default -> "<block xsi:type='hf:Part' component='c'" + own + "/>";
                    });
        }
        for (int links = nodes + random.nextInt(nodes + 1); links > 0; links--) {
            int from = random.nextInt(nodes);
            int to = (from + 1 + random.nextInt(Math.min(12, nodes - 1))) % nodes;
            xml.append("<link from='" + id + "-" + from + "' to='" + id + "-" + to + "' twoWay='"
                    + (random.nextInt(5) == 0) + "'/>");
        }
        return xml + "</block>";
    }

    static String states(Random random, int states, double pinned) {
        StringBuilder xml = new StringBuilder("<diagram xsi:type='hf:StateGraph' id='g' initial='s0'>");
        IntStream.range(0, states)
                .forEach(i -> xml.append("<state id='s" + i + "'" + pin(random, pinned, states) + "/>"));
        for (int transitions = states + random.nextInt(2 * states); transitions > 0; transitions--) {
            int from = random.nextInt(states);
            xml.append("<transition from='s" + from + "' to='s"
                    + (from + 1 + random.nextInt(Math.min(12, states - 1))) % states + "' rate='1 /h'/>");
        }
        return xml + "</diagram>";
    }

    @Test
    void theTieOfABridgeIsNotShorted() {
        Scene scene = scene(Bench.of(
                COMPONENT,
                Xml.diagram(Xml.block(
                        "Network",
                        "input='in' output='out'",
                        "<block xsi:type='hf:Junction' id='in'/><block xsi:type='hf:Junction' id='out'/>",
                        Stream.of("v1", "v2", "v3", "v4", "tie")
                                .map(id -> "<block xsi:type='hf:Part' component='c' id='" + id + "'/>")
                                .collect(Collectors.joining()),
                        Stream.of(
                                        "in v1", "v3 out", "v1 v3", "v2 v4", "in v2", "v4 out", "v2 tie", "v1 tie",
                                        "tie v3", "tie v4")
                                .map(ends -> "<link from='" + ends.replace(" ", "' to='") + "'/>")
                                .collect(Collectors.joining())))));
        assertEquals(10, scene.edges().size());
        new DrawnCircuit(scene).assertShowsTheModel();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aNetworkIsDrawnAsItIsWithNoPinsSomeOrAll(int seed) {
        Random random = new Random(seed * 7919L);
        Bench bench = Bench.of(
                COMPONENT, Xml.diagram(network(random, "n", "", 2 + random.nextInt(16), seed % 3 / 2.0, true)));
        Scene scene = scene(bench);
        assertEquals(
                Elements.within(bench.diagram(), Link.class).size(),
                scene.edges().size());
        new DrawnCircuit(scene).assertShowsTheModel();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aStateGraphIsDrawnAsItIsWithNoPinsSomeOrAll(int seed) {
        Random random = new Random(seed * 7919L);
        new DrawnCircuit(scene(Bench.of(states(random, 2 + random.nextInt(9), seed % 3 / 2.0)))).assertShowsTheModel();
    }

    @Test
    void aNetworkTooLargeForLayersIsDrawnAsItIs() {
        new DrawnCircuit(scene(Bench.of(COMPONENT, Xml.diagram(network(new Random(1), "n", "", 210, 0, false)))))
                .assertShowsTheModel();
    }

    @Test
    void aCrossingHasOneHopAndABranchHasNone() {
        Random random = new Random(5);
        List<Edge> edges = scene(Bench.of(COMPONENT, Xml.diagram(network(random, "n", "", 14, 1, false))))
                .edges();
        List<Point2D> hops =
                edges.stream().flatMap(edge -> edge.route().hops().stream()).toList();
        assertTrue(hops.size() > 2);
        assertTrue(edges.stream().flatMap(edge -> edge.points().stream()).noneMatch(hops::contains));
    }

    @Test
    void aLongRateKeepsItsExponentAndItsUnit() {
        Scene scene = scene(
                Bench.of(
                        "<diagram xsi:type='hf:StateGraph' id='g'><state id='a'/><state id='b'/><transition from='a' to='b' rate='1.23456789012345e-5 /h'/></diagram>"));
        assertTrue(Svg.of(scene, Marks.NONE).contains(">1.234…e-5 /h<"));
    }

    @Test
    void linksThatFindNoRoomAreMarked() {
        Scene scene = scene(Bench.of(Xml.diagram(Xml.block(
                "Network",
                "input='a' output='b'",
                "<block xsi:type='hf:Junction' id='a'/><block xsi:type='hf:Junction' id='b'/>",
                "<link from='a' to='b' twoWay='true'/>".repeat(100)))));
        assertEquals(100, scene.edges().size());
        assertTrue(scene.edges().stream().anyMatch(edge -> !edge.route().clear()));
        assertTrue(new Legend(scene, Marks.NONE).text().contains("Dashed lines"));
    }
}
