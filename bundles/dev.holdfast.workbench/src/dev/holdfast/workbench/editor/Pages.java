package dev.holdfast.workbench.editor;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.Usage;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.report.TextFormat;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Session.Topic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The editor's tabs: one for each diagram, then the components and the studies. A page is made when it is first shown. */
final class Pages {
    private static final String COMPONENTS = "Components";
    private static final String STUDIES = "Studies";

    private final Session session;
    private final CTabFolder tabs;
    private final Map<CTabItem, Page> pages = new HashMap<>();
    private final DiagramPage.Cut cut = new DiagramPage.Cut();

    Pages(Composite parent, Session session) {
        this.session = session;
        tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        tabs.addListener(SWT.Selection, event -> {
            activate(tabs.getSelection());
            session.select(current().selection(), Topic.SELECTION);
            setFocus();
        });
        Stream.of(COMPONENTS, STUDIES)
                .forEach(title -> tab(title, tabs.getItemCount()).setText(title));
        matchDiagrams();
        activate(tabs.getItem(0));
        session.listen(tabs, topic -> {
            if (topic == Topic.MODEL) {
                matchDiagrams();
                activate(tabs.getSelection());
            } else if (topic == Topic.REVEAL) {
                reveal(session.selection().stream().map(Spot::element).toList());
            }
        });
    }

    private CTabItem tab(Object subject, int index) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE, index);
        tab.setData(subject);
        return tab;
    }

    private void matchDiagrams() {
        int selected = tabs.getSelectionIndex();
        boolean hadDiagrams = tabs.getItemCount() > 2;
        boolean lost = false;
        for (CTabItem tab : tabs.getItems()) {
            if (tab.getData() instanceof Diagram diagram && !session.holds(diagram)) {
                lost |= tab == tabs.getSelection();
                Page page = pages.remove(tab);
                // Disposing of the selected tab would select, and so build, its neighbour.
                tabs.setSelection(tab == tabs.getSelection() ? tabs.getItemCount() - 1 : tabs.getSelectionIndex());
                tab.dispose();
                if (page != null) {
                    // The edit may have come from this page's own canvas, which must outlive its event.
                    page.control().setVisible(false);
                    tabs.getDisplay().asyncExec(page.control()::dispose);
                }
            }
        }
        List<Diagram> diagrams = session.model().getDiagrams();
        for (int i = 0; i < diagrams.size(); i++) {
            CTabItem tab = tabs.getItem(i).getData() == diagrams.get(i) ? tabs.getItem(i) : tab(diagrams.get(i), i);
            tab.setText(LegacyActionTools.escapeMnemonics(TextFormat.inert(Names.of(diagrams.get(i)))));
        }
        if (lost || !hadDiagrams && !diagrams.isEmpty()) {
            tabs.setSelection(lost ? Math.max(0, Math.min(selected, diagrams.size() - 1)) : 0);
        }
    }

    private void activate(CTabItem tab) {
        if (tab.getData() instanceof Diagram diagram) {
            session.setShown(diagram);
        }
        if (pages.containsKey(tab)) {
            pages.get(tab).refresh();
        } else {
            Page page = tab.getData() instanceof Diagram diagram
                    ? new DiagramPage(tabs, diagram, session, cut)
                    : COMPONENTS.equals(tab.getData())
                            ? new ComponentsPage(tabs, session)
                            : new StudiesPage(tabs, session);
            pages.put(tab, page);
            tab.setControl(page.control());
        }
        tabs.setSelection(tab);
    }

    /** A component is shown in the diagram on show if that has it, and otherwise in the sheet. */
    private void reveal(List<Element> elements) {
        if (elements.isEmpty()) {
            return;
        }
        Element first = elements.get(0);
        Object drawn = pane().map(pane -> pane.scene().diagram())
                .filter(diagram -> first instanceof Component
                        && Usage.usersOf(first, session.model()).stream()
                                .anyMatch(user -> EcoreUtil.isAncestor(diagram, user)))
                .orElse(null);
        Object subject = first instanceof Study
                ? STUDIES
                : first instanceof Component
                        ? Objects.requireNonNullElse(drawn, COMPONENTS)
                        : Elements.enclosing(first, Diagram.class).orElse(null);
        for (CTabItem tab : tabs.getItems()) {
            if (tab.getData() == subject) {
                if (tab != tabs.getSelection()) {
                    activate(tab);
                }
                current().show(first instanceof Diagram ? List.of() : elements);
            }
        }
    }

    Page current() {
        return pages.get(tabs.getSelection());
    }

    /** The diagram's editor, if a diagram is on show. */
    Optional<DiagramPane> pane() {
        return current() instanceof DiagramPage page ? Optional.of(page.pane()) : Optional.empty();
    }

    Control control() {
        return tabs;
    }

    void setFocus() {
        current().control().setFocus();
    }
}
