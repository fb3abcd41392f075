package dev.holdfast.drawing.scene;

import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.meaning.Names;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** Everything that is drawn of one diagram, in pixels at 100%. A layout fills it; after that it is only read. */
public final class Scene {
    /** The empty border around the drawing. */
    public static final int MARGIN = 24;

    private final Diagram diagram;
    private final CommonCauseTags commonCauses;
    private final Map<Glyph.Key, Glyph> glyphs = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<int[]> wires = new ArrayList<>();
    private final Map<Element, List<Point>> origins = new HashMap<>();
    private final Set<Element> drawn = new HashSet<>();
    private final Set<Element> repeated = new HashSet<>();
    private final Dimension size = new Dimension();

    /** An empty scene. */
    public Scene(Diagram diagram) {
        this.diagram = diagram;
        commonCauses = new CommonCauseTags(diagram);
    }

    /** Adds a glyph. */
    public void add(Glyph glyph) {
        glyphs.put(glyph.key(), glyph);
        extend((int) glyph.bounds().getMaxX(), (int) glyph.bounds().getMaxY());
        if (glyph.key().copy().isEmpty() && !drawn.add(identity(glyph.element()))) {
            repeated.add(identity(glyph.element()));
        }
    }

    /** Adds a link or a transition. */
    public void add(Edge edge) {
        edges.add(edge);
        edge.label().ifPresent(label -> extend((int) label.getX() + MARGIN, (int) label.getY()));
        edge.points().forEach(point -> extend((int) point.getX(), (int) point.getY()));
    }

    /** Adds a line that cannot be selected, as x and y in turn. */
    public void wire(int... coordinates) {
        wires.add(coordinates);
        extend(coordinates[coordinates.length - 2], coordinates[coordinates.length - 1]);
    }

    /** Records the point from which the pins in a network or a state graph are measured. */
    public void setOrigin(Element graph, int x, int y) {
        origins.computeIfAbsent(graph, key -> new ArrayList<>()).add(new Point(x, y));
    }

    private void extend(int x, int y) {
        size.setSize(Math.max(size.width, x + MARGIN), Math.max(size.height, y + MARGIN));
    }

    private static Element identity(Element element) {
        return Objects.requireNonNullElse(Names.target(element), element);
    }

    /** The diagram. */
    public Diagram diagram() {
        return diagram;
    }

    /** Its common-cause groups. */
    public CommonCauseTags commonCauses() {
        return commonCauses;
    }

    /** Each glyph after those that contain it. */
    public Map<Glyph.Key, Glyph> glyphs() {
        return glyphs;
    }

    /** The links or transitions. */
    public List<Edge> edges() {
        return edges;
    }

    /** The other lines. */
    public List<int[]> wires() {
        return wires;
    }

    /** Where a node with its pin at 0, 0 would be. */
    public Point originOf(EObject graph) {
        return origins.getOrDefault(graph, List.of(new Point())).get(0);
    }

    /** The same, in the drawn copy of a network that is nearest to the point. */
    public Point originNear(EObject graph, Point point) {
        List<Rectangle> frames = glyphs.values().stream()
                .filter(glyph -> glyph.element() == graph && glyph.role() == Glyph.Role.FRAME)
                .map(Glyph::bounds)
                .toList();
        return IntStream.range(0, frames.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> point.distanceSq(
                        frames.get(i).getCenterX(), frames.get(i).getCenterY())))
                .map(i -> origins.get(graph).get(i))
                .orElseGet(() -> originOf(graph));
    }

    /** Whether the same thing is drawn in more than one place. */
    public boolean isRepeated(Element element) {
        return repeated.contains(identity(element));
    }

    /** The size, with the margin. */
    public Dimension size() {
        return size;
    }
}
