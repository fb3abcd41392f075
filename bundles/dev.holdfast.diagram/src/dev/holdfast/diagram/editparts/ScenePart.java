package dev.holdfast.diagram.editparts;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.diagram.figures.SceneFigure;
import dev.holdfast.diagram.figures.ScreenFonts;
import dev.holdfast.diagram.figures.ScreenPen;
import dev.holdfast.diagram.policies.DropPolicy;
import dev.holdfast.drawing.paint.Painter;
import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Glyph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.MarqueeDragTracker;

/** The whole diagram. Its children are the scene's glyphs, in one flat list, since the layout has placed them all. */
public final class ScenePart extends AbstractGraphicalEditPart {
    private static final double LEAST_LEGIBLE = 0.3;

    private final DiagramPane pane;
    private final ScreenFonts fonts;
    private final Map<Glyph.Key, Edge> edges = new HashMap<>();
    private final Map<Glyph.Key, List<Glyph.Key>> outgoing = new HashMap<>();
    private final Map<Glyph.Key, List<Glyph.Key>> incoming = new HashMap<>();

    /** The part of the pane's diagram. */
    public ScenePart(DiagramPane pane, ScreenFonts fonts) {
        this.pane = pane;
        this.fonts = fonts;
        setModel(pane.scene().diagram());
        indexEdges();
    }

    private void indexEdges() {
        outgoing.clear();
        incoming.clear();
        for (Edge edge : pane.scene().edges()) {
            edges.put(edge.key(), edge);
            outgoing.computeIfAbsent(edge.from(), key -> new ArrayList<>()).add(edge.key());
            incoming.computeIfAbsent(edge.to(), key -> new ArrayList<>()).add(edge.key());
        }
    }

    /** Brings the parts up to date with a new scene. */
    public void update() {
        boolean connected = !edges.isEmpty() || !pane.scene().edges().isEmpty();
        indexEdges();
        // GEF would move each later child up, one at a time, to get a vanished one to the end.
        List<GlyphPart> parts = parts();
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (!pane.scene().glyphs().containsKey(parts.get(i).key())) {
                if (connected) {
                    parts.get(i).refreshEdges();
                }
                removeChild(parts.get(i));
            }
        }
        refresh();
        for (GlyphPart part : parts()) {
            part.refreshVisuals();
            if (connected) {
                part.refreshEdges();
            }
        }
        edges.keySet().retainAll(pane.scene().edges().stream().map(Edge::key).collect(Collectors.toSet()));
        edges.keySet().forEach(key -> partOf(key).getFigure().revalidate());
    }

    private List<GlyphPart> parts() {
        List<?> all = getChildren();
        return all.stream().map(GlyphPart.class::cast).toList();
    }

    /** The parts of the glyphs that match, in the scene's order. */
    public List<GraphicalEditPart> partsOf(Predicate<Glyph> wanted) {
        return pane.scene().glyphs().values().stream()
                .filter(wanted)
                .map(glyph -> partOf(glyph.key()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The part of a glyph or an edge. */
    public GraphicalEditPart partOf(Glyph.Key key) {
        return (GraphicalEditPart) getViewer().getEditPartRegistry().get(key);
    }

    /** Parts keep their order within a layer, so that an edit reorders few of them. */
    @Override
    protected List<Glyph.Key> getModelChildren() {
        Map<Glyph.Key, Glyph> glyphs = pane.scene().glyphs();
        Set<Glyph.Key> keys = new LinkedHashSet<>(2 * glyphs.size());
        parts().forEach(part -> keys.add(part.key()));
        keys.addAll(glyphs.keySet());
        List<Glyph.Key> ordered = new ArrayList<>(keys);
        ordered.sort(Comparator.comparingInt(key -> glyphs.get(key).layer()));
        return ordered;
    }

    @Override
    protected EditPart createChild(Object model) {
        return new GlyphPart(this, (Glyph.Key) model);
    }

    @Override
    protected IFigure createFigure() {
        return new SceneFigure(this::painter);
    }

    @Override
    protected void refreshVisuals() {
        getFigure()
                .setPreferredSize(
                        new Dimension(pane.scene().size().width, pane.scene().size().height));
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new DropPolicy(pane));
    }

    @Override
    public DragTracker getDragTracker(org.eclipse.gef.Request request) {
        return new MarqueeDragTracker();
    }

    Painter painter(Graphics graphics) {
        return new Painter(
                pane.scene(),
                pane.host().marks(),
                pane.isDark(),
                new ScreenPen(graphics, fonts, pane.zoom().factor() > LEAST_LEGIBLE));
    }

    DiagramPane pane() {
        return pane;
    }

    Edge edge(Glyph.Key key) {
        return edges.get(key);
    }

    List<Glyph.Key> edgesAt(Glyph.Key key, boolean leaving) {
        return (leaving ? outgoing : incoming).getOrDefault(key, List.of());
    }
}
