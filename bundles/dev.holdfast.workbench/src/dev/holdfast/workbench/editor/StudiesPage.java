package dev.holdfast.workbench.editor;

import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.edit.form.ElementTitles;
import dev.holdfast.edit.structure.Removal;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.views.ResultsView;
import dev.holdfast.workbench.widgets.Columns;
import dev.holdfast.workbench.widgets.Form;
import dev.holdfast.workbench.widgets.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;

/** The saved studies: add any installed analysis, set its options, and run it. */
final class StudiesPage implements Page {
    private final Session session;
    private final SashForm page;
    private final TableViewer viewer;
    private final Form form;
    private final Label about;

    StudiesPage(Composite parent, Session session) {
        this.session = session;
        page = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 6).applyTo(left);
        Texts.button(left, "Add…", this::add);
        Texts.button(left, "Run", () -> ResultsView.open(() -> session.runs().run(studies())));
        Texts.button(left, "Remove", this::delete);
        viewer = Columns.table(left);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(100, 100)
                .applyTo(viewer.getTable());
        Columns.add(viewer, "Study", 150, study -> ElementTitles.of((Study) study));
        Columns.add(
                viewer,
                "Diagram",
                115,
                study -> session.model().getDiagrams().isEmpty()
                        ? ""
                        : Names.of(Studies.subjectOf((Study) study, session.model())));
        Columns.add(viewer, "Analysis", 115, study -> analysisOf((Study) study));
        viewer.getTable().addListener(SWT.Resize, event -> {
            int width = viewer.getTable().getClientArea().width;
            viewer.getTable().getColumn(0).setWidth(2 * width / 5);
            viewer.getTable().getColumn(1).setWidth(3 * width / 10);
        });
        about = Texts.wrapping(left, "", 3);
        form = new Form(page, session);
        page.setWeights(45, 55);
        viewer.addSelectionChangedListener(event -> showSelected());
        viewer.addDoubleClickListener(
                event -> ResultsView.open(() -> session.runs().run(studies())));
        refresh();
    }

    private static String analysisOf(Study study) {
        return InstalledAnalysis.all().stream()
                .filter(analysis -> analysis.id().equals(study.getAnalysis()))
                .map(InstalledAnalysis::name)
                .findFirst()
                .orElse(Objects.toString(study.getAnalysis(), ""));
    }

    private static String labelOf(InstalledAnalysis analysis) {
        return analysis.name() + ": " + analysis.description();
    }

    private void add() {
        Diagram subject = session.shown()
                .or(() -> session.model().getDiagrams().stream().findFirst())
                .orElse(null);
        if (subject == null) {
            session.tell("A study needs a diagram; add one first.");
            return;
        }
        String first = labelOf(Studies.offered().get(0));
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(
                        page.getShell(),
                        LabelProvider.createTextProvider(analysis -> labelOf((InstalledAnalysis) analysis))) {
                    @Override
                    protected FilteredList createFilteredList(Composite parent) {
                        FilteredList list = super.createFilteredList(parent);
                        list.setComparator(Comparator.comparing((String label) -> !label.equals(first))
                                .thenComparing(String.CASE_INSENSITIVE_ORDER));
                        return list;
                    }
                };
        dialog.setTitle("Add a Study");
        dialog.setMessage("The analysis to run on " + LegacyActionTools.escapeMnemonics(Names.of(subject)) + ":");
        dialog.setHelpAvailable(false);
        dialog.setSize(135, 24);
        dialog.setElements(InstalledAnalysis.all().toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof InstalledAnalysis analysis) {
            session.edit("Add Study", creation -> creation.study(analysis, subject))
                    .ifPresent(session::reveal);
        }
    }

    private List<Study> studies() {
        return Stream.of(viewer.getStructuredSelection().toArray())
                .map(Study.class::cast)
                .filter(session::holds)
                .toList();
    }

    private void showSelected() {
        Optional<Study> study = studies().stream().findFirst();
        form.show(study.stream().toList());
        Texts.set(
                about,
                study.flatMap(chosen -> InstalledAnalysis.all().stream()
                                .filter(analysis -> analysis.id().equals(chosen.getAnalysis()))
                                .findFirst())
                        .map(InstalledAnalysis::description)
                        .orElse(
                                study.isEmpty()
                                        ? "A study is an analysis with its options, kept in the model."
                                        : "The plug-in of this analysis is not installed."));
        about.requestLayout();
    }

    @Override
    public Control control() {
        return page;
    }

    /** The form may be in the middle of a commit, so it is brought up to date afterwards. */
    @Override
    public void refresh() {
        page.getDisplay().asyncExec(() -> {
            if (!page.isDisposed()) {
                List<Study> chosen = studies();
                viewer.setInput(List.copyOf(session.model().getStudies()));
                viewer.setSelection(new StructuredSelection(
                        chosen.isEmpty()
                                ? session.model().getStudies().stream().limit(1).toList()
                                : chosen));
            }
        });
    }

    @Override
    public void show(List<Element> elements) {
        viewer.setInput(List.copyOf(session.model().getStudies()));
        viewer.setSelection(new StructuredSelection(elements), true);
    }

    @Override
    public List<Spot> selection() {
        return List.of();
    }

    @Override
    public void delete() {
        List<Spot> doomed = studies().stream().map(Spot::of).toList();
        session.edit("Remove Study", creation -> {
            new Removal(creation).delete(doomed);
            return doomed;
        });
    }

    @Override
    public void rename() {
        form.setFocus();
    }
}
