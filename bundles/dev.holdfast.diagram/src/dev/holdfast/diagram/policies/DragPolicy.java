package dev.holdfast.diagram.policies;

import dev.holdfast.diagram.figures.Cue;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.Handle;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;

/** Shows a dragged glyph as a tinted shadow. A selected glyph draws its own outline, and needs no handles. */
public final class DragPolicy extends NonResizableEditPolicy {
    @Override
    protected List<Handle> createSelectionHandles() {
        return new ArrayList<>();
    }

    @Override
    protected void showFocus() {
        // The outline of the selection shows the focus too.
    }

    @Override
    protected IFigure createDragSourceFeedbackFigure() {
        Cue shadow = new Cue(getInitialFeedbackBounds());
        addFeedback(shadow);
        return shadow;
    }
}
