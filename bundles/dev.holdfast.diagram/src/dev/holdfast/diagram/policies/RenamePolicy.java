package dev.holdfast.diagram.policies;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.PropertyFields;
import java.util.List;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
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

/** Lets the user type, on the diagram, an element's name, a transition's rate, the number of copies or the text of a note. */
public final class RenamePolicy extends DirectEditPolicy {
    private static final int WIDTH = 150;
    private static final int NOTE_WIDTH = 300;
    private static final int NOTE_LINES = 4;

    private final DiagramPane pane;

    /** The policy of one of the pane's parts. */
    public RenamePolicy(DiagramPane pane) {
        this.pane = pane;
    }

    private static Field fieldOf(EditPart part) {
        return PropertyFields.name(((Glyph.Key) part.getModel()).spot().element());
    }

    /** The box grows with its text, and stays within the canvas. One of several lines covers the figure. */
    private static void fit(Text box, IFigure figure, Point centre) {
        Point at = centre.getCopy();
        figure.translateToAbsolute(at);
        org.eclipse.swt.graphics.Rectangle view = box.getParent().getClientArea();
        Rectangle place;
        if ((box.getStyle() & SWT.MULTI) == 0) {
            org.eclipse.swt.graphics.Point size = box.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            int width = Math.max(WIDTH, FigureUtilities.getStringExtents(box.getText(), box.getFont()).width + 30);
            place = new Rectangle(at.x - width / 2, at.y - size.y / 2, width, size.y);
        } else {
            place = figure.getBounds().getCopy();
            figure.translateToAbsolute(place);
            place.width = Math.max(place.width, NOTE_WIDTH);
            place.height = Math.max(place.height, Math.max(NOTE_LINES, box.getLineCount() + 1) * box.getLineHeight());
        }
        int width = Math.min(place.width, view.width);
        int height = Math.min(place.height, view.height);
        box.setBounds(
                Math.max(0, Math.min(place.x, view.width - width)),
                Math.max(0, Math.min(place.y, view.height - height)),
                width,
                height);
    }

    /** Opens a text box centred on the point of the scene. */
    public static void start(GraphicalEditPart part, Point centre) {
        boolean lines = fieldOf(part).kind() == Field.Kind.TEXT;
        new DirectEditManager(
                part, TextCellEditor.class, editor -> fit((Text) editor.getControl(), part.getFigure(), centre)) {
            @Override
            protected CellEditor createCellEditorOn(Composite canvas) {
                return new TextCellEditor(
                        canvas, SWT.BORDER | (lines ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE | SWT.CENTER));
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
