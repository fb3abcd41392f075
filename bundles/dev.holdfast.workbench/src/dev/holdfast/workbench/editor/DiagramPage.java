package dev.holdfast.workbench.editor;

import dev.holdfast.diagram.DiagramHost;
import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.paint.Legend;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Clip;
import dev.holdfast.edit.structure.Paste;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Removal;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.StateGraph;
import dev.holdfast.workbench.CanvasChoices;
import dev.holdfast.workbench.DisplayDigits;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Session.Topic;
import dev.holdfast.workbench.views.PropertiesView;
import dev.holdfast.workbench.widgets.SystemClipboard;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The page of one diagram. */
final class DiagramPage implements Page, DiagramHost {

    private final Session session;
    private final Composite page;
    private final ValueBar bar;
    private final DiagramPane pane;
    private final Cut cut;
    private @Nullable Marks marks;

    DiagramPage(Composite parent, Diagram diagram, Session session, Cut cut) {
        this.session = session;
        this.cut = cut;
        page = new Composite(parent, SWT.NONE) {
            @Override
            public boolean setFocus() {
                return pane().setFocus();
            }
        };
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        bar = new ValueBar(page, diagram, () -> new Legend(pane().scene(), marks()));
        pane = new DiagramPane(page, diagram, this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(pane);
        EditRehearsal.offer(pane, session.document());
        session.listen(pane, topic -> {
            if (topic == Topic.MODEL || topic == Topic.CHECKS || topic == Topic.HIGHLIGHT) {
                repaint();
            }
            if (topic == Topic.HIGHLIGHT && pane.isVisible()) {
                pane.scrollTo(session.highlighted());
            }
        });
        CanvasChoices.follow(diagram, page, () -> {
            bar.showChoice();
            session.checks().followBasis();
            repaint();
        });
    }

    private void repaint() {
        marks = null;
        pane.repaint();
        bar.repaint();
    }

    @Override
    public Control control() {
        return page;
    }

    DiagramPane pane() {
        return pane;
    }

    @Override
    public void refresh() {
        pane.refresh();
    }

    @Override
    public void show(List<Element> elements) {
        pane.show(elements);
    }

    @Override
    public List<Spot> selection() {
        return pane.selection();
    }

    @Override
    public void copy(boolean cutting) {
        List<Spot> spots = selection();
        session.edit("Cut", creation -> {
                    String clip = Clip.of(spots);
                    if (cutting) {
                        new Removal(creation).delete(spots);
                    }
                    return clip;
                })
                .ifPresent(clip -> {
                    SystemClipboard.put(clip);
                    cut.remember(cutting ? clip : "");
                });
    }

    @Override
    public void paste(boolean repeated) {
        String clip = SystemClipboard.get();
        boolean moved = cut.take(clip);
        Placement placement = pane.insertionPoint();
        if (pane.edit("Paste", creation -> new Paste(creation, clip, repeated || moved).at(placement))
                && !repeated
                && !moved
                && !(pane.scene().diagram() instanceof StateGraph)) {
            session.tell("Pasted with new, independent components. Paste as Repeated uses the same ones again.");
        }
    }

    @Override
    public void delete() {
        session.delete(selection());
    }

    @Override
    public void selectAll() {
        pane.selectAll();
    }

    @Override
    public void rename() {
        pane.renameSoon();
    }

    @Override
    public <T> Optional<T> edit(String label, Function<Creation, T> operation) {
        return session.edit(label, operation);
    }

    @Override
    public Marks marks() {
        if (marks == null) {
            marks = new Marks(
                    session.checks().assessment(),
                    session.checks().isStale(),
                    CanvasChoices.isColouring(),
                    session.highlighted(),
                    DisplayDigits.get());
        }
        return Objects.requireNonNull(marks);
    }

    @Override
    public void selected(List<Spot> spots) {
        session.select(spots, Topic.SELECTION);
    }

    @Override
    public void open(Diagram diagram) {
        session.reveal(diagram);
    }

    @Override
    public void showProperties(Element element) {
        pane.show(List.of());
        session.select(List.of(Spot.of(element)), Topic.SELECTION);
        PropertiesView.open();
    }

    @Override
    public void tell(String message) {
        session.tell(message);
    }

    /** What was last cut from this model. Pasting that back is a move, which must not make one thing into two. */
    static final class Cut {
        private String clip = "";

        void remember(String text) {
            clip = text;
        }

        boolean take(String text) {
            boolean same = !clip.isEmpty() && clip.equals(text.replace("\r\n", "\n"));
            clip = "";
            return same;
        }
    }
}
