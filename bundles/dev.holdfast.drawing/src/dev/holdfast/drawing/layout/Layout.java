package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.paint.WordWrap;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.meaning.DiagramKind;
import dev.holdfast.model.meaning.Names;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Set;

/** Lays out one diagram, again after each edit. It takes any model, however invalid. */
public final class Layout {
    /** Where the caption ends. */
    static final int BELOW_CAPTION = 72;

    /** Where the drawing starts. */
    static final int TOP = 76;

    /** How much wider the caption's letters are than a name's. */
    private static final double BOLD_TITLE = 1.45;

    private final Diagram diagram;
    private final GraphLayout graphs = new GraphLayout();
    private final Memo<TreeLayout.Name, Dimension> eventSizes = new Memo<>(TreeLayout.Name::size);

    /** A layout for the diagram. */
    public Layout(Diagram diagram) {
        this.diagram = diagram;
    }

    /** The scene, with nothing drawn below the collapsed gates. */
    public Scene scene(Set<Element> collapsed) {
        graphs.turn();
        eventSizes.turn();
        Scene scene = new Scene(diagram);
        scene.add(new Glyph(
                new Glyph.Key(Spot.of(diagram), "caption"),
                Glyph.Role.CAPTION,
                new Rectangle(Scene.MARGIN - 6, 10, captionWidth(), 44),
                0));
        if (diagram instanceof StateGraph) {
            scene.setOrigin(diagram, StateLayout.ORIGIN.x, StateLayout.ORIGIN.y);
        }
        if (diagram.eContents().size() == diagram.getNotes().size()) {
            scene.add(
                    new Glyph(Glyph.Key.of(diagram), Glyph.Role.VACANCY, new Rectangle(Scene.MARGIN, TOP, 300, 90), 0));
        } else {
            place(scene, collapsed);
        }
        new NoteLayout(scene).place(diagram.getNotes());
        return scene;
    }

    private int captionWidth() {
        return (int) Math.max(520, Math.min(1600, BOLD_TITLE * WordWrap.estimate(Names.of(diagram))));
    }

    private void place(Scene scene, Set<Element> collapsed) {
        Runnable placing =
                switch (DiagramKind.of(diagram)) {
                    case BLOCK_DIAGRAM ->
                        () -> new BlockLayout(scene, graphs)
                                .place(((BlockDiagram) diagram).getRoot(), Scene.MARGIN, TOP);
                    case FAULT_TREE ->
                        () -> new TreeLayout(scene, collapsed, eventSizes)
                                .place((FaultTree) diagram, Scene.MARGIN, TOP);
                    case STATE_GRAPH -> () -> new StateLayout(scene, graphs).place((StateGraph) diagram);
                };
        placing.run();
    }
}
