package dev.holdfast.diagram.editparts;

import dev.holdfast.diagram.figures.EdgeFigure;
import dev.holdfast.diagram.policies.RenamePolicy;
import dev.holdfast.drawing.scene.Glyph;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editpolicies.ConnectionEndpointEditPolicy;

/** One link or transition. */
final class EdgePart extends AbstractConnectionEditPart {
    private final ScenePart scene;

    EdgePart(ScenePart scene, Glyph.Key key) {
        this.scene = scene;
        setModel(key);
    }

    private Glyph.Key key() {
        return (Glyph.Key) getModel();
    }

    @Override
    protected IFigure createFigure() {
        return new EdgeFigure(
                () -> scene.edge(key()),
                (graphics, edge) ->
                        scene.painter(graphics).edge(edge, scene.pane().isSelected(key().spot())));
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new ConnectionEndpointEditPolicy());
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new RenamePolicy(scene.pane()));
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType()) || REQ_DIRECT_EDIT.equals(request.getType())) {
            scene.edge(key())
                    .label()
                    .ifPresent(label -> RenamePolicy.start(this, new Point((int) label.getX(), (int) label.getY())));
        }
    }
}
