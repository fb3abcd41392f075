package dev.holdfast.diagram;

import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.StateGraph;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.dnd.TemplateTransferDragSourceListener;
import org.eclipse.gef.dnd.TemplateTransferDropTargetListener;
import org.eclipse.gef.palette.CombinedTemplateCreationEntry;
import org.eclipse.gef.palette.ConnectionCreationToolEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.palette.PanningSelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The tools for one kind of diagram. Each stencil can be clicked and then placed, or dragged. */
final class Palette {
    private Palette() {}

    static Control create(Composite parent, Diagram diagram, GraphicalViewer canvas) {
        PaletteRoot root = new PaletteRoot();
        PaletteGroup tools = new PaletteGroup("Tools");
        ToolEntry select = new PanningSelectionToolEntry(
                "Select", "Click, or drag a frame around several. Hold the space bar to pan.");
        select.setSmallIcon(Icons.named("select"));
        tools.add(select);
        root.setDefaultEntry(select);
        if (!(diagram instanceof FaultTree)) {
            ToolEntry connect = new ConnectionCreationToolEntry(
                    diagram instanceof StateGraph ? "Transition" : "Link",
                    diagram instanceof StateGraph
                            ? "Click one state and then another."
                            : "Click one node of a network and then another.",
                    null,
                    Icons.named("connect"),
                    null);
            connect.setToolProperty(AbstractTool.PROPERTY_UNLOAD_WHEN_FINISHED, true);
            tools.add(connect);
        }
        PaletteGroup stencils = new PaletteGroup("Stencils");
        for (Stencil stencil : Stencil.forDiagram(diagram)) {
            if (stencil == Stencil.OR) {
                stencils.add(new PaletteSeparator());
            }
            stencils.add(new CombinedTemplateCreationEntry(
                    stencil.label(),
                    stencil.description(),
                    stencil,
                    new StencilFactory(stencil),
                    Icons.of(stencil),
                    null));
        }
        root.add(tools);
        root.add(stencils);
        PaletteViewer palette = new PaletteViewer();
        Control control = palette.createControl(parent);
        canvas.getEditDomain().setPaletteViewer(palette);
        canvas.getEditDomain().setPaletteRoot(root);
        palette.addDragSourceListener(
                (org.eclipse.jface.util.TransferDragSourceListener) new TemplateTransferDragSourceListener(palette));
        canvas.addDropTargetListener(
                (org.eclipse.jface.util.TransferDropTargetListener) new TemplateTransferDropTargetListener(canvas) {
                    @Override
                    protected CreationFactory getFactory(Object template) {
                        return new StencilFactory((Stencil) template);
                    }
                });
        return control;
    }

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
