package dev.holdfast.diagram;

import dev.holdfast.diagram.actions.Keys;
import dev.holdfast.diagram.actions.Menus;
import dev.holdfast.diagram.editparts.ScenePart;
import dev.holdfast.diagram.editparts.SmoothRootPart;
import dev.holdfast.diagram.figures.ScreenFonts;
import dev.holdfast.drawing.layout.Folding;
import dev.holdfast.drawing.paint.Labels;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Block;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Junction;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Network;
import dev.holdfast.model.Note;
import dev.holdfast.model.meaning.Names;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.NativeGraphicsSource;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The editor of one diagram: a palette and a canvas. */
public final class DiagramPane extends Composite {
    private static final double LEAST_FIRST_ZOOM = 0.7;

    private final DiagramHost host;
    private final Diagram diagram;
    private final dev.holdfast.drawing.layout.Layout layout;
    private final Set<Element> collapsed;
    private final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer() {
        /** GEF would scroll to whatever is clicked, which moves the drawing from under the mouse. */
        @Override
        public void reveal(EditPart part) {
            // The pane scrolls by itself to what is selected without the mouse.
        }
    };
    private final FigureCanvas canvas;
    private final ScenePart root;
    private final Zoom zoom;
    private final Scrolling scrolling;
    private final Overview overview;
    private Scene scene;
    private Set<Spot> selected = Set.of();
    private boolean quiet;
    private boolean shown;
    private int height;

    /** Shows the diagram. */
    public DiagramPane(Composite parent, Diagram diagram, DiagramHost host) {
        super(parent, SWT.NONE);
        this.host = host;
        this.diagram = diagram;
        collapsed = Folding.atFirst(diagram);
        layout = new dev.holdfast.drawing.layout.Layout(diagram);
        scene = layout.scene(collapsed);
        Composite side = new Composite(this, SWT.NONE);
        canvas = (FigureCanvas) viewer.createControl(this);
        canvas.getLightweightSystem().getUpdateManager().setGraphicsSource(new NativeGraphicsSource(canvas));
        ScalableRootEditPart layers = new SmoothRootPart();
        viewer.setRootEditPart(layers);

        scrolling = new Scrolling(canvas);
        zoom = new Zoom(layers.getZoomManager(), canvas, this::scene);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, 100)
                .applyTo(new Palette(side, diagram, viewer).control());
        overview = new Overview(side, this, canvas);
        zoom.createButtons(side);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(side);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(this);
        // The overview shows by the canvas's size. Were that to depend on the overview in turn, the layout might never
        // settle.
        GridDataFactory.fillDefaults()
                .hint(side.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(side);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);
        root = new ScenePart(this, new ScreenFonts(canvas));
        viewer.setContents(root);
        viewer.addSelectionChangedListener(event -> selectionChanged());
        viewer.setKeyHandler(new Keys(this));
        viewer.setContextMenu(Menus.contextMenu(this));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(
                        viewer.findObjectAt(new Point(event.x, event.y)).getModel() instanceof Glyph.Key key
                                        && (event.stateMask & SWT.BUTTON_MASK) == 0
                                ? LegacyActionTools.escapeMnemonics(
                                        Labels.about(key.spot().element(), host.marks()))
                                : null));
        canvas.addListener(SWT.MouseDown, event -> canvas.setToolTipText(null));
        canvas.addListener(SWT.KeyDown, event -> canvas.setToolTipText(null));
        canvas.addListener(SWT.Resize, event -> getDisplay().asyncExec(this::resized));
    }

    private void resized() {
        if (!isDisposed()) {
            int lost = height - canvas.getSize().y;
            height = canvas.getSize().y;
            if (shown && lost > height / 2) {
                scrolling.keepInView(viewer.getSelectedEditParts(), scene, zoom.factor());
            }
            frameAtFirst();
        }
    }

    private void frameAtFirst() {
        if (!shown && canvas.getSize().x > 200) {
            shown = true;
            zoom.fit(LEAST_FIRST_ZOOM);
            Element start = selected.isEmpty() && diagram instanceof FaultTree tree
                    ? tree.getTop()
                    : selected.stream().map(Spot::element).findFirst().orElse(null);
            root.partsOf(glyph -> glyph.element() == start).stream()
                    .findFirst()
                    .ifPresent(part -> scrolling.reveal(part, true));
        }
    }

    private void selectionChanged() {
        List<?> parts = viewer.getSelectedEditParts();
        selected = parts.stream()
                .map(part -> ((EditPart) part).getModel())
                .filter(Glyph.Key.class::isInstance)
                .map(key -> ((Glyph.Key) key).spot())
                .filter(spot -> spot.element() != diagram)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        canvas.redraw();
        if (!quiet) {
            host.selected(selection());
        }
    }

    /** Lays the diagram out again, after a change to the model. */
    public void refresh() {
        scene = layout.scene(collapsed);
        quietly(root::update);
        canvas.redraw();
        overview.outdate();
    }

    /** Paints again, after a change to the marks. */
    public void repaint() {
        canvas.redraw();
    }

    private void quietly(Runnable change) {
        quiet = true;
        try {
            change.run();
        } finally {
            quiet = false;
        }
    }

    /** Selects where the elements are drawn, opening collapsed gates if need be, and scrolls to the first. The host is not told. */
    public void show(List<? extends EObject> elements) {
        Set<EObject> wanted = new HashSet<>(elements);
        boolean hidden = !collapsed.isEmpty()
                && !scene.glyphs().values().stream()
                        .map(Glyph::element)
                        .collect(Collectors.toSet())
                        .containsAll(wanted);
        if (hidden && collapsed.removeAll(Folding.above(wanted, diagram))) {
            refresh();
        }
        List<GraphicalEditPart> parts = root.partsOf(glyph -> glyph.element() != diagram
                && glyph.key().copy().isEmpty()
                && (wanted.contains(glyph.element())
                        || Names.target(glyph.element()) instanceof Component component && wanted.contains(component)));
        scene.edges().stream()
                .filter(edge -> wanted.contains(edge.element()))
                .forEach(edge -> parts.add(root.partOf(edge.key())));
        quietly(() -> viewer.setSelection(new StructuredSelection(parts)));
        parts.stream().findFirst().ifPresent(scrolling::reveal);
    }

    /** Opens the gates above the components, scrolls to the first of the elements, and leaves the selection as it is. */
    public void scrollTo(Set<Element> elements) {
        if (!collapsed.isEmpty()
                && collapsed.removeAll(Folding.above(
                        elements.stream().filter(Component.class::isInstance).collect(Collectors.toSet()), diagram))) {
            refresh();
        }
        root
                .partsOf(glyph -> elements.contains(glyph.element())
                        || Names.target(glyph.element()) != null && elements.contains(Names.target(glyph.element())))
                .stream()
                .findFirst()
                .ifPresent(scrolling::reveal);
    }

    /** Selects the glyph as a click would, alone or as well. */
    public void select(Glyph.Key key, boolean also) {
        if (also) {
            viewer.appendSelection(root.partOf(key));
        } else {
            viewer.select(root.partOf(key));
        }
        scrolling.reveal(root.partOf(key));
    }

    /** Selects every block, event or state. */
    public void selectAll() {
        viewer.setSelection(new StructuredSelection(root.partsOf(
                glyph -> glyph.element() != diagram && glyph.key().copy().isEmpty())));
    }

    /** Makes one edit, and selects the elements that it returns. Returns whether it was made. */
    public boolean edit(String label, Function<Creation, List<? extends Element>> operation) {
        Optional<List<? extends Element>> made = host.edit(label, operation);
        if (made.isPresent() && !made.get().isEmpty() && !isDisposed()) {
            show(made.get());
            host.selected(selection());
        }
        return made.isPresent();
    }

    /** Adds the stencil's element, and lets the user type its name. */
    public void add(Stencil stencil, Placement placement) {
        add(stencil, creation -> List.of(stencil.add(creation, placement)));
    }

    /** The same, by an operation that returns the new element. */
    public void add(Stencil stencil, Function<Creation, List<? extends Element>> operation) {
        if (edit("Add " + stencil.label(), operation) && stencil != Stencil.JUNCTION && stencil != Stencil.NETWORK) {
            renameSoon();
        }
    }

    /** Opens the selected element's name for typing, once the tool in hand has finished. */
    public void renameSoon() {
        getDisplay().asyncExec(() -> {
            List<?> parts = viewer.getSelectedEditParts();
            if (!isDisposed() && !parts.isEmpty()) {
                ((EditPart) parts.get(parts.size() - 1)).performRequest(new DirectEditRequest());
            }
        });
    }

    /** Where something goes that is added or pasted without the mouse: into a selected gate or network, else after the selection. */
    public Placement insertionPoint() {
        List<Spot> spots = selected.stream()
                .filter(spot -> !(spot.element() instanceof Note))
                .toList();
        Spot last = spots.isEmpty() ? Spot.of(diagram) : spots.get(spots.size() - 1);
        Element element = last.element();
        if (last.parent() instanceof KOutOfN voted) {
            return Placement.of(voted, Side.AFTER);
        }
        boolean beside = element instanceof Block && !(element instanceof Junction)
                || element instanceof Event && !(element instanceof Gate);
        return element instanceof Junction && element.eContainer() instanceof Network network
                ? Placement.of(network, Side.INSIDE)
                : new Placement(last, beside ? Side.AFTER : Side.INSIDE);
    }

    /** Hides the gates' inputs, or shows them again if the first's are hidden. */
    public void toggleCollapsed(List<Element> gates) {
        if (collapsed.contains(gates.get(0))) {
            gates.forEach(collapsed::remove);
        } else {
            collapsed.addAll(gates);
        }
        refresh();
        scrollTo(Set.of(gates.get(0)));
    }

    /** Hides the inputs of these gates and of no others, and scrolls to the top event. */
    public void setCollapsed(Set<Element> gates) {
        collapsed.clear();
        collapsed.addAll(gates);
        refresh();
        if (diagram instanceof FaultTree tree && tree.getTop() != null) {
            scrollTo(Set.of(tree.getTop()));
        }
    }

    /** The gates whose inputs are hidden. */
    public List<Element> collapsed() {
        return List.copyOf(collapsed);
    }

    /** What is selected, in the order in which it was. */
    public List<Spot> selection() {
        return List.copyOf(selected);
    }

    /** Whether the spot is selected. */
    public boolean isSelected(Spot spot) {
        return selected.contains(spot);
    }

    /** Whether the theme is a dark one. */
    public boolean isDark() {
        return Colours.isDark(this);
    }

    /** What is drawn now. */
    public Scene scene() {
        return scene;
    }

    /** The editor around this one. */
    public DiagramHost host() {
        return host;
    }

    /** The scale. */
    public Zoom zoom() {
        return zoom;
    }

    /** GEF's viewer of the canvas. */
    public GraphicalViewer viewer() {
        return viewer;
    }

    @Override
    public boolean setFocus() {
        return canvas.setFocus();
    }
}
