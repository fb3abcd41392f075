package dev.holdfast.workbench.editor;

import dev.holdfast.diagram.LegendStrip;
import dev.holdfast.drawing.paint.Legend;
import dev.holdfast.edit.document.LiveBasis;
import dev.holdfast.model.Diagram;
import dev.holdfast.workbench.CanvasChoices;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The bar above a diagram: the choice of the value that it shows, and its legend. */
final class ValueBar {
    private final Diagram diagram;
    private final Combo choice;
    private final LegendStrip strip;

    ValueBar(Composite parent, Diagram diagram, Supplier<Legend> legend) {
        this.diagram = diagram;
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(8, 0)
                .margins(1, 1)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        choice = new Combo(bar, SWT.READ_ONLY);
        choice.setItems(Stream.of(LiveBasis.values())
                .map(basis -> basis.titleFor(diagram))
                .toArray(String[]::new));
        choice.setToolTipText("The value that the diagram shows");
        choice.addListener(
                SWT.Selection,
                event -> CanvasChoices.setBasis(diagram, LiveBasis.values()[choice.getSelectionIndex()]));
        // GTK leaves the longest item a little too narrow a field.
        GridDataFactory.swtDefaults()
                .hint(choice.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 4, SWT.DEFAULT)
                .applyTo(choice);
        strip = new LegendStrip(bar, legend);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, LegendStrip.HEIGHT)
                .applyTo(strip);
        showChoice();
    }

    void showChoice() {
        choice.select(CanvasChoices.basisOf(diagram).ordinal());
    }

    void repaint() {
        strip.redraw();
    }
}
