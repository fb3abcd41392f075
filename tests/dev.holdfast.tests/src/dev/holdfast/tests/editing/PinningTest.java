package dev.holdfast.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.drawing.layout.Layout;
import dev.holdfast.drawing.layout.Pinning;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.structure.GraphEdits;
import dev.holdfast.edit.structure.Grouping;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Part;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.Standby;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.tests.Xml;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What is drawn by mouse lands where it is put, and the rest stay. */
class PinningTest {
    /** How far snapping may move a node, on both axes together. */
    private static final double SNAP = 12;

    private Bench bench =
            Bench.of("<component id='c'/>", Xml.diagram(RoutingTest.network(new Random(2), "n", "", 6, 0, false)));

    private Scene scene() {
        return new Layout(bench.diagram()).scene(Set.of());
    }

    private Map<Element, Rectangle> places() {
        return scene().glyphs().values().stream()
                .filter(glyph -> glyph.role().isSymbol())
                .collect(Collectors.toMap(Glyph::element, Glyph::bounds));
    }

    private Pinnable drop(Stencil stencil, Element graph, Point at) {
        Placement ground = Placement.of(graph, Placement.Side.INSIDE);
        Pinning pinning = new Pinning(scene());
        return (Pinnable) bench.document()
                .edit("", creation -> pinning.drop(ground, at, () -> List.of(stencil.add(creation, ground))))
                .get(0);
    }

    private void assertLandsAndIsLinkedAndMoved(Stencil stencil, Element graph, Pinnable other, Point at) {
        Map<Element, Rectangle> before = places();
        Pinnable added = drop(stencil, graph, at);
        bench.edit(creation -> new GraphEdits(creation).connect(added, other));
        Rectangle box = places().get(added);
        assertEquals(0, at.distance(box.getCenterX(), box.getCenterY()), SNAP);
        Pinning pinning = new Pinning(scene());
        bench.edit(creation -> pinning.move(List.of(added), 200, 100));
        Map<Element, Rectangle> after = places();
        assertEquals(0, after.remove(added).getLocation().distance(box.x + 200, box.y + 100), SNAP);
        assertEquals(before, after);
    }

    @Test
    void aNodeLandsInItsNetwork() {
        assertLandsAndIsLinkedAndMoved(
                Stencil.BLOCK, bench.block("n"), bench.block("n-1"), new Point(300, scene().size().height + 20));
    }

    @Test
    void aStateLandsEvenAboveTheOthers() {
        bench = Bench.example("repairable-pair");
        StateGraph graph = (StateGraph) bench.diagram();
        assertLandsAndIsLinkedAndMoved(Stencil.UP_STATE, graph, graph.getInitial(), new Point(900, 112));
    }

    @Test
    void theFirstStateLandsInAnEmptyGraph() {
        bench = Bench.of("<diagram xsi:type='hf:StateGraph' id='g'/>");
        Rectangle box = placeOf(drop(Stencil.UP_STATE, bench.diagram(), new Point(400, 300)));
        assertEquals(0, new Point(400, 300).distance(box.getCenterX(), box.getCenterY()), SNAP);
    }

    private Rectangle placeOf(Element element) {
        return places().get(element);
    }

    @Test
    void whatIsDroppedOnANodeMakesWayForIt() {
        Map<Element, Rectangle> before = places();
        Rectangle covered = before.get(bench.block("n-2"));
        Pinnable added = drop(
                Stencil.BLOCK, bench.block("n"), new Point((int) covered.getCenterX(), (int) covered.getCenterY()));
        Map<Element, Rectangle> after = places();
        Rectangle box = after.remove(added);
        assertFalse(after.values().stream().anyMatch(box::intersects));
        assertKeepTheirDistances(before, after);
    }

    @Test
    void aNetworkGrowsUpwardsWithItsNodesInOrder() {
        Map<Element, Rectangle> before = places();
        Pinning pinning = new Pinning(scene());
        bench.edit(creation -> pinning.move(List.of(bench.block("n-2")), 0, -600));
        Map<Element, Rectangle> after = places();
        Rectangle moved = after.remove(bench.block("n-2"));
        assertTrue(after.values().stream().allMatch(other -> other.y > moved.getMaxY()));
        assertKeepTheirDistances(before, after);
    }

    private static void assertKeepTheirDistances(Map<Element, Rectangle> before, Map<Element, Rectangle> after) {
        assertEquals(
                1,
                after.keySet().stream()
                        .map(node -> new Point(
                                after.get(node).x - before.get(node).x, after.get(node).y - before.get(node).y))
                        .distinct()
                        .count());
    }

    @Test
    void aNewStandbyGroupHasTwoComponents() {
        bench = Bench.of(Xml.component("c", "rate='1e-3 /h'"), Xml.diagram(Xml.block("Part", "id='p' component='c'")));
        bench.edit(
                creation -> new Grouping(creation).wrap(List.of(bench.block("p")), HoldfastPackage.Literals.STANDBY));
        bench.edit(creation -> Stencil.STANDBY.add(creation, Placement.of(bench.diagram(), Placement.Side.INSIDE)));
        assertEquals(
                List.of(2L, 2L),
                Elements.within(bench.diagram(), Standby.class).stream()
                        .map(group -> group.getMembers().stream()
                                .map(member -> ((Part) member).getComponent())
                                .distinct()
                                .count())
                        .toList());
    }
}
