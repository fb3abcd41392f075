package dev.holdfast.diagram.policies;

import dev.holdfast.diagram.Colours;
import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.layout.Pinning;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.edit.structure.GraphEdits;
import dev.holdfast.model.Element;
import dev.holdfast.model.Pinnable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalNodeEditPolicy;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.ReconnectRequest;
import org.jspecify.annotations.Nullable;

/** Draws links and transitions, and moves their ends. */
public final class ConnectPolicy extends GraphicalNodeEditPolicy {
    private final DiagramPane pane;

    /** The policy of one of the pane's glyphs. */
    public ConnectPolicy(DiagramPane pane) {
        this.pane = pane;
    }

    private static Element elementOf(EditPart part) {
        return ((Glyph.Key) part.getModel()).spot().element();
    }

    private static Optional<Pinnable> nodeOf(EditPart part) {
        return GraphEdits.nodeOf(elementOf(part));
    }

    /** Connects the two, and asks for the rate of a transition. The automatic layout may then move them. */
    public static void connect(DiagramPane pane, Pinnable from, Pinnable to) {
        connect(pane, from, to, false);
    }

    private static void connect(DiagramPane pane, Pinnable from, Pinnable to, boolean holding) {
        if (pane.edit("Connect", creation -> {
            if (holding) {
                new Pinning(pane.scene()).hold(from.eContainer());
            }
            return List.of(new GraphEdits(creation).connect(from, to));
        })) {
            pane.renameSoon();
        }
    }

    @Override
    protected @Nullable Command getConnectionCreateCommand(CreateConnectionRequest request) {
        return nodeOf(getHost()).map(node -> new EditCommand(() -> {})).orElse(null);
    }

    @Override
    protected @Nullable Command getConnectionCompleteCommand(CreateConnectionRequest request) {
        return between(request.getSourceEditPart(), getHost(), (from, to) -> connect(pane, from, to, true));
    }

    @Override
    protected @Nullable Command getReconnectSourceCommand(ReconnectRequest request) {
        return reconnect(request, getHost(), request.getConnectionEditPart().getTarget());
    }

    @Override
    protected @Nullable Command getReconnectTargetCommand(ReconnectRequest request) {
        return reconnect(request, request.getConnectionEditPart().getSource(), getHost());
    }

    private @Nullable Command reconnect(ReconnectRequest request, EditPart source, EditPart target) {
        Element connection = elementOf(request.getConnectionEditPart());
        return between(
                source,
                target,
                (from, to) -> pane.edit("Reconnect", creation -> {
                    new Pinning(pane.scene()).hold(from.eContainer());
                    new GraphEdits(creation).reconnect(connection, from, to);
                    return List.of(connection);
                }));
    }

    private static @Nullable Command between(EditPart source, EditPart target, BiConsumer<Pinnable, Pinnable> action) {
        return nodeOf(source)
                .flatMap(from -> nodeOf(target)
                        .filter(to -> GraphEdits.canConnect(from, to))
                        .map(to -> new EditCommand(() -> action.accept(from, to))))
                .orElse(null);
    }

    @Override
    protected Connection createDummyConnection(org.eclipse.gef.Request request) {
        PolylineConnection line = new PolylineConnection();
        line.setForegroundColor(Colours.of(Ink.SELECTED.on(pane.isDark())));
        line.setLineWidth(2);
        return line;
    }
}
