package dev.holdfast.diagram.editparts;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.diagram.figures.EdgeFigure;
import dev.holdfast.diagram.figures.GlyphFigure;
import dev.holdfast.diagram.policies.ConnectPolicy;
import dev.holdfast.diagram.policies.DragPolicy;
import dev.holdfast.diagram.policies.RenamePolicy;
import dev.holdfast.drawing.paint.Painter;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.model.Block;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.State;
import dev.holdfast.model.meaning.Names;
import java.util.List;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.DragEditPartsTracker;

/** One block, event or state. */
final class GlyphPart extends AbstractGraphicalEditPart implements NodeEditPart {
    private final ScenePart scene;
    private final DiagramPane pane;

    GlyphPart(ScenePart scene, Glyph.Key key) {
        this.scene = scene;
        pane = scene.pane();
        setModel(key);
    }

    Glyph.Key key() {
        return (Glyph.Key) getModel();
    }

    private Glyph glyph() {
        return pane.scene().glyphs().get(key());
    }

    @Override
    protected IFigure createFigure() {
        return new GlyphFigure(
                glyph(),
                (graphics, glyph) -> scene.painter(graphics)
                        .glyph(glyph, pane.isSelected(glyph.key().spot())));
    }

    @Override
    protected void refreshVisuals() {
        ((GlyphFigure) getFigure()).setGlyph(glyph());
    }

    void refreshEdges() {
        refreshSourceConnections();
        refreshTargetConnections();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new RenamePolicy(pane));
        if (key().spot().element() instanceof Pinnable element) {
            installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new DragPolicy());
            if (element instanceof Block || element instanceof State) {
                installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new ConnectPolicy(pane));
            }
        }
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new DragEditPartsTracker(this) {
            /** The whole selection moves in one edit, which the scene works out. */
            @Override
            protected Command getCommand() {
                getTargetRequest().setType(isCloneActive() ? REQ_CLONE : REQ_MOVE);
                return scene.getCommand(getTargetRequest());
            }
        };
    }

    @Override
    public void performRequest(Request request) {
        Element element = key().spot().element();
        boolean opened = REQ_OPEN.equals(request.getType());
        if (opened && Names.target(element) instanceof Diagram diagram && diagram.eResource() != null) {
            pane.host().open(diagram);
        } else if (opened && glyph().role() == Glyph.Role.COLLAPSED) {
            pane.toggleCollapsed(List.of(element));
        } else if (opened || REQ_DIRECT_EDIT.equals(request.getType())) {
            boolean titled = glyph().role() == Glyph.Role.FRAME
                    || glyph().role() == Glyph.Role.BARE
                    || glyph().role() == Glyph.Role.CAPTION;
            Rectangle box = getFigure().getBounds();
            RenamePolicy.start(
                    this,
                    titled
                            ? new Point(box.x + 70, box.y + 12)
                            : new Point(
                                    box.x + box.width / 2,
                                    box.y + (box.height - (element instanceof Event ? Painter.EVENT_SYMBOL : 0)) / 2));
        }
    }

    @Override
    protected List<Glyph.Key> getModelSourceConnections() {
        return scene.edgesAt(key(), true);
    }

    @Override
    protected List<Glyph.Key> getModelTargetConnections() {
        return scene.edgesAt(key(), false);
    }

    @Override
    protected ConnectionEditPart createConnection(Object model) {
        return new EdgePart(scene, (Glyph.Key) model);
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(ConnectionEditPart connection) {
        return new EdgeFigure.Rest(getFigure());
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(ConnectionEditPart connection) {
        return new EdgeFigure.Rest(getFigure());
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(Request request) {
        return new ChopboxAnchor(getFigure());
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(Request request) {
        return new ChopboxAnchor(getFigure());
    }
}
