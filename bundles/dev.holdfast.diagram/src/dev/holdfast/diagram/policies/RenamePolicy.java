package dev.holdfast.diagram.policies;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.PropertyFields;
import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.DirectEditPolicy;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.gef.tools.DirectEditManager;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Lets the user type, on the diagram, an element's name, a transition's rate or the number of copies. */
public final class RenamePolicy extends DirectEditPolicy {
    private static final int WIDTH = 150;

    private final DiagramPane pane;

    /** The policy of one of the pane's parts. */
    public RenamePolicy(DiagramPane pane) {
        this.pane = pane;
    }

    private static Field fieldOf(EditPart part) {
        return PropertyFields.name(((Glyph.Key) part.getModel()).spot().element());
    }

    /** Opens a text box centred on the point of the scene. */
    public static void start(GraphicalEditPart part, Point centre) {
        new DirectEditManager(part, TextCellEditor.class, editor -> {
            Point at = centre.getCopy();
            part.getFigure().translateToAbsolute(at);
            int height = editor.getControl().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
            editor.getControl().setBounds(Math.max(0, at.x - WIDTH / 2), at.y - height / 2, WIDTH, height);
        }) {
            @Override
            protected CellEditor createCellEditorOn(Composite canvas) {
                return new TextCellEditor(canvas, SWT.SINGLE | SWT.BORDER | SWT.CENTER);
            }

            @Override
            protected void initCellEditor() {
                Field field = fieldOf(part);
                getCellEditor().setValue(field.getter().get());
                ((Text) getCellEditor().getControl()).setMessage(field.hint().isEmpty() ? field.label() : field.hint());
            }

            @Override
            public void showFeedback() {
                // The box has a border of its own.
            }

            @Override
            protected void bringDown() {
                boolean typing = getCellEditor() != null
                        && getCellEditor().getControl() != null
                        && getCellEditor().getControl().isFocusControl();
                Control canvas = typing ? getCellEditor().getControl().getParent() : null;
                super.bringDown();
                if (canvas != null && !canvas.isDisposed()) {
                    canvas.forceFocus();
                }
            }
        }.show();
    }

    @Override
    protected Command getDirectEditCommand(DirectEditRequest request) {
        Field field = fieldOf(getHost());
        String text = (String) request.getCellEditor().getValue();
        return new EditCommand(() -> pane.edit("Set " + field.label(), creation -> {
            field.setter().accept(text);
            return List.of();
        }));
    }

    @Override
    protected void showCurrentEditValue(DirectEditRequest request) {
        // The text box covers the old value.
    }
}
