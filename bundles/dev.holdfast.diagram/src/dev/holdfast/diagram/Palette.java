package dev.holdfast.diagram;

import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.StateGraph;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Tool;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.gef.tools.PanningSelectionTool;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * The tools for one kind of diagram, as a list. A stencil is clicked and then placed, or dragged. GEF's own palette
 * viewer is not used because it fixes its colours when it is loaded, and so cannot follow the theme.
 */
final class Palette extends EditDomain {
    private final Table list;
    private final ResourceManager images;
    private final org.eclipse.swt.graphics.Point pointer = new org.eclipse.swt.graphics.Point(0, 0);

    Palette(Composite parent, Diagram diagram, GraphicalViewer canvas) {
        list = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
        images = new LocalResourceManager(JFaceResources.getResources(), list);
        add(
                "Select",
                Icons.named("select"),
                new Entry(
                        "Click, or drag a frame around several. Hold the space bar to pan.",
                        PanningSelectionTool::new));
        if (!(diagram instanceof FaultTree)) {
            boolean states = diagram instanceof StateGraph;
            add(
                    states ? "Transition" : "Link",
                    Icons.named("connect"),
                    new Entry(
                            states
                                    ? "Click one state and then another. Escape puts the tool down."
                                    : "Click one node of a network and then another. Escape puts the tool down.",
                            ConnectionTool::new));
        }
        for (Stencil stencil : Stencil.forDiagram(diagram)) {
            add(
                    stencil.label(),
                    Icons.of(stencil),
                    new Entry(stencil.description(), () -> new CreationTool(new StencilFactory(stencil))));
        }
        list.addListener(
                SWT.Selection,
                event -> setActiveTool(((Entry) event.item.getData()).tool().get()));
        list.addListener(
                SWT.MouseMove,
                event -> list.setToolTipText(
                        entryAt(event.x, event.y).map(Entry::advice).orElse(null)));
        list.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                loadDefaultTool();
            }
        });
        allowDragging(canvas);
        for (int type : new int[] {SWT.MouseDown, SWT.MouseMove}) {
            canvas.getControl().addListener(type, event -> {
                pointer.x = event.x;
                pointer.y = event.y;
            });
        }
        addViewer(canvas);
        getCommandStack().setUndoLimit(1);
        loadDefaultTool();
    }

    /**
     * A hover tells where the pointer is now, which may be ahead of the moves that have been delivered. A tool that
     * first sees the pointer leave its threshold in a hover never starts its drag, so it is told the last known place.
     */
    @Override
    public void mouseHover(MouseEvent event, EditPartViewer viewer) {
        event.x = pointer.x;
        event.y = pointer.y;
        super.mouseHover(event, viewer);
    }

    private void add(String label, ImageDescriptor icon, Entry entry) {
        TableItem item = new TableItem(list, SWT.NONE);
        item.setText(label);
        item.setImage(images.create(icon));
        item.setData(entry);
    }

    private Optional<Entry> entryAt(int x, int y) {
        return Optional.ofNullable(list.getItem(new org.eclipse.swt.graphics.Point(x, y)))
                .map(item -> (Entry) item.getData());
    }

    /** A drag that leaves the list is handed to the tool that its press has picked, and its release places the stencil. */
    private void allowDragging(GraphicalViewer canvas) {
        list.setDragDetect(false);
        Listener follow = event -> {
            org.eclipse.swt.widgets.Event there = new org.eclipse.swt.widgets.Event();
            there.widget = canvas.getControl();
            org.eclipse.swt.graphics.Point at = list.getDisplay().map(list, canvas.getControl(), event.x, event.y);
            there.x = at.x;
            there.y = at.y;
            boolean held = event.type == SWT.MouseUp ? event.button == 1 : (event.stateMask & SWT.BUTTON1) != 0;
            if (!held
                    || !(getActiveTool() instanceof CreationTool)
                    || !((Scrollable) canvas.getControl()).getClientArea().contains(there.x, there.y)) {
                return;
            }
            mouseMove(new MouseEvent(there), canvas);
            if (event.type == SWT.MouseUp) {
                there.button = 1;
                canvas.getControl().forceFocus();
                mouseDown(new MouseEvent(there), canvas);
                mouseUp(new MouseEvent(there), canvas);
            }
        };
        list.addListener(SWT.MouseMove, follow);
        list.addListener(SWT.MouseUp, follow);
    }

    /** GEF calls this when a tool has finished, and once before the list exists. */
    @Override
    public void loadDefaultTool() {
        setActiveTool(new PanningSelectionTool());
        if (list != null && !list.isDisposed()) {
            list.setSelection(0);
        }
    }

    Control control() {
        return list;
    }

    private record Entry(String advice, Supplier<Tool> tool) {}

    private record StencilFactory(Stencil stencil) implements CreationFactory {
        @Override
        public Object getNewObject() {
            return stencil;
        }

        @Override
        public Object getObjectType() {
            return stencil;
        }
    }
}
