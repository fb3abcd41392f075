package dev.holdfast.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.model.Block;
import dev.holdfast.model.Junction;
import dev.holdfast.model.Link;
import dev.holdfast.model.State;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a drawing as a person would, from its lines alone, and holds what it shows to the model. */
record DrawnCircuit(Scene scene) {
    private static final double TOUCH = 1;

    void assertShowsTheModel() {
        List<Edge> edges = scene.edges();
        int[] nets = IntStream.range(0, edges.size()).toArray();
        List<Line2D> wires = scene.wires().stream()
                .flatMap(wire -> IntStream.range(1, wire.length / 2)
                        .<Line2D>mapToObj(
                                i -> new Line2D.Double(wire[2 * i - 2], wire[2 * i - 1], wire[2 * i], wire[2 * i + 1])))
                .toList();
        List<List<Line2D>> lines = edges.stream().map(DrawnCircuit::stretches).toList();
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            assertTrue(edge.route().clear(), () -> "no way for " + name(edge));
            assertEndsOn(edge.from(), edge.points().get(0));
            assertEndsOn(edge.to(), edge.points().get(edge.points().size() - 1));
            assertMissesTheNodes(edge);
            assertFalse(meet(lines.get(i), wires, edge), () -> name(edge) + " touches a wire");
            for (int k = 0; k < i; k++) {
                if (edge.element() instanceof Link
                        ? meet(lines.get(i), lines.get(k), edge)
                        : runTogether(lines.get(i), lines.get(k))) {
                    int joined = nets[k];
                    int own = nets[i];
                    Arrays.setAll(nets, other -> nets[other] == joined ? own : nets[other]);
                }
            }
        }
        IntStream.range(0, edges.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> nets[i], Collectors.mapping(edges::get, Collectors.toList())))
                .values()
                .forEach(DrawnCircuit::assertJoinsNothingNew);
        scene.glyphs().values().stream()
                .filter(glyph -> glyph.role() == Glyph.Role.BOX)
                .forEach(box -> assertFalse(
                        wires.stream().anyMatch(inside(box)::intersectsLine), () -> "a wire runs through " + box));
    }

    /** Lines that touch lead from each of their starts to each of their ends. */
    private static void assertJoinsNothingNew(List<Edge> net) {
        if (net.size() > 1) {
            String names = net.stream().map(DrawnCircuit::name).toList().toString();
            assertTrue(net.stream().allMatch(edge -> edge.element() instanceof Link link && !link.isTwoWay()), names);
            assertEquals(
                    net.stream().map(Edge::from).distinct().count()
                            * net.stream().map(Edge::to).distinct().count(),
                    net.stream()
                            .map(edge -> List.of(edge.from(), edge.to()))
                            .distinct()
                            .count(),
                    names);
        }
    }

    private void assertEndsOn(Glyph.Key key, Point2D end) {
        Glyph node = scene.glyphs().get(key);
        assertTrue(outline(node).intersects(end.getX() - 2, end.getY() - 2, 4, 4), () -> end + " is off " + node);
    }

    private void assertMissesTheNodes(Edge edge) {
        for (Glyph glyph : scene.glyphs().values()) {
            if (glyph.role().isSymbol()
                    || glyph.element().eContainer() == edge.element().eContainer()
                            && glyph.element() instanceof Block) {
                boolean round = !(outline(glyph) instanceof Rectangle);
                Rectangle box = inside(glyph);
                assertFalse(
                        stretches(edge).stream()
                                .filter(box::intersectsLine)
                                .anyMatch(
                                        line -> !round
                                                || samples(line)
                                                        .anyMatch(new Ellipse2D.Double(
                                                                box.x, box.y, box.width, box.height)::contains)),
                        () -> name(edge) + " runs through " + glyph.element().getId());
            }
        }
    }

    private static Rectangle inside(Glyph glyph) {
        Rectangle box = new Rectangle(glyph.bounds());
        box.grow(-1, -1);
        return box;
    }

    private static Shape outline(Glyph glyph) {
        Rectangle box = glyph.bounds();
        return glyph.element() instanceof State || glyph.element() instanceof Junction
                ? new Ellipse2D.Double(box.x, box.y, box.width, box.height)
                : box;
    }

    /** Straight lines that do more than cross have an end of one on the other. At its own junction a link may, and on the outline of its own group, where the wire inside starts. */
    private boolean meet(List<Line2D> one, List<Line2D> other, Edge edge) {
        return Stream.concat(endsOn(one, other), endsOn(other, one))
                .anyMatch(point -> Stream.of(edge.from(), edge.to())
                        .map(scene.glyphs()::get)
                        .noneMatch(node -> node.role() == Glyph.Role.FRAME
                                ? node.bounds().intersects(point.getX() - 1, point.getY() - 1, 2, 2)
                                : node.element() instanceof Junction
                                        && point.distance(
                                                        node.bounds().getCenterX(),
                                                        node.bounds().getCenterY())
                                                < 9));
    }

    private static Stream<Point2D> endsOn(List<Line2D> one, List<Line2D> other) {
        return one.stream()
                .flatMap(line -> Stream.of(line.getP1(), line.getP2()))
                .filter(point -> isOn(point, other));
    }

    private static boolean isOn(Point2D point, List<Line2D> lines) {
        for (Line2D line : lines) {
            if (line.ptSegDistSq(point) < TOUCH * TOUCH) {
                return true;
            }
        }
        return false;
    }

    /** Curves cross at any angle, so they count as one line only where they stay together for 16 pixels. */
    private static boolean runTogether(List<Line2D> one, List<Line2D> other) {
        int together = 0;
        for (Point2D point : one.stream().flatMap(DrawnCircuit::samples).toList()) {
            together = isOn(point, other) ? together + 1 : 0;
            if (together > 8) {
                return true;
            }
        }
        return false;
    }

    private static Stream<Point2D> samples(Line2D line) {
        int count = (int) Math.max(1, line.getP1().distance(line.getP2()) / 2);
        return IntStream.range(0, count)
                .mapToObj(i -> new Point2D.Double(
                        line.getX1() + (line.getX2() - line.getX1()) * i / count,
                        line.getY1() + (line.getY2() - line.getY1()) * i / count));
    }

    private static List<Line2D> stretches(Edge edge) {
        return IntStream.range(1, edge.points().size())
                .<Line2D>mapToObj(i -> new Line2D.Double(
                        edge.points().get(i - 1), edge.points().get(i)))
                .toList();
    }

    private static String name(Edge edge) {
        return edge.from().spot().element().getId() + " → "
                + edge.to().spot().element().getId();
    }
}
