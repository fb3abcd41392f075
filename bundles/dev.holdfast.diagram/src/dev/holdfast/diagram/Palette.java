package dev.holdfast.diagram;

import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.StateGraph;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Tool;
import org.eclipse.gef.dnd.TemplateTransfer;
import org.eclipse.gef.dnd.TemplateTransferDropTargetListener;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.ConnectionCreationTool;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.gef.tools.PanningSelectionTool;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/**
 * The tools for one kind of diagram, as a list. A stencil is clicked and then placed, or dragged. GEF's own palette
 * viewer is not used because it fixes its colours when it is loaded, and so cannot follow the theme.
 */
final class Palette extends EditDomain {
    private final Table list;
    private final ResourceManager images;

    Palette(Composite parent, Diagram diagram, GraphicalViewer canvas) {
        list = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
        images = new LocalResourceManager(JFaceResources.getResources(), list);
        add(
                "Select",
                Icons.named("select"),
                new Entry(
                        "Click, or drag a frame around several. Hold the space bar to pan.",
                        PanningSelectionTool::new,
                        null));
        if (!(diagram instanceof FaultTree)) {
            boolean states = diagram instanceof StateGraph;
            add(
                    states ? "Transition" : "Link",
                    Icons.named("connect"),
                    new Entry(
                            states
                                    ? "Click one state and then another."
                                    : "Click one node of a network and then another.",
                            Palette::connectionTool,
                            null));
        }
        for (Stencil stencil : Stencil.forDiagram(diagram)) {
            add(
                    stencil.label(),
                    Icons.of(stencil),
                    new Entry(stencil.description(), () -> new CreationTool(new StencilFactory(stencil)), stencil));
        }
        list.addListener(
                SWT.Selection,
                event -> setActiveTool(((Entry) event.item.getData()).tool().get()));
        list.addListener(
                SWT.MouseMove,
                event -> list.setToolTipText(
                        entryAt(event.x, event.y).map(Entry::advice).orElse(null)));
        allowDragging(canvas);
        addViewer(canvas);
        getCommandStack().setUndoLimit(1);
        loadDefaultTool();
    }

    private static Tool connectionTool() {
        ConnectionCreationTool tool = new ConnectionCreationTool();
        tool.setUnloadWhenFinished(true);
        return tool;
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

    private void allowDragging(GraphicalViewer canvas) {
        TemplateTransfer transfer = TemplateTransfer.getInstance();
        DragSource source = new DragSource(list, DND.DROP_COPY);
        source.setTransfer(new Transfer[] {transfer});
        source.addDragListener(new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                transfer.setTemplate(
                        list.getSelectionCount() == 0 ? null : ((Entry) list.getSelection()[0].getData()).stencil());
                event.doit = transfer.getTemplate() != null;
            }

            @Override
            public void dragSetData(DragSourceEvent event) {
                event.data = transfer.getTemplate();
            }

            @Override
            public void dragFinished(DragSourceEvent event) {
                loadDefaultTool();
            }
        });
        canvas.addDropTargetListener(
                (org.eclipse.jface.util.TransferDropTargetListener) new TemplateTransferDropTargetListener(canvas) {
                    @Override
                    protected CreationFactory getFactory(Object template) {
                        return new StencilFactory((Stencil) template);
                    }
                });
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

    private record Entry(
            String advice, Supplier<Tool> tool, @Nullable Stencil stencil) {}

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
