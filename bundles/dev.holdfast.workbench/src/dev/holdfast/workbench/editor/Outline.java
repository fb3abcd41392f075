package dev.holdfast.workbench.editor;

import dev.holdfast.edit.form.ElementTitles;
import dev.holdfast.edit.structure.CommonCauseEdits;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Library;
import dev.holdfast.model.Model;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.report.TextFormat;
import dev.holdfast.workbench.Pictures;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Session.Topic;
import dev.holdfast.workbench.widgets.Actions;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The model as a tree. It is brought up to date with the checks, so that it never delays an edit. */
final class Outline extends ContentOutlinePage implements ITreeContentProvider {
    private final Session session;
    private boolean following;

    Outline(Session session) {
        this.session = session;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        ResourceManager images = Pictures.ownedBy(tree.getTree());
        tree.setUseHashlookup(true);
        tree.setContentProvider(this);
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                Outline::label,
                node -> images.create(
                        node instanceof Element element ? Pictures.of(element) : Pictures.named("folder"))));
        tree.setInput(session);
        expandIfSmall(tree);
        tree.addSelectionChangedListener(event -> {
            // GTK also reports, a moment later, the loss of a selected row that an edit has moved.
            if (!following && tree.getTree().isFocusControl()) {
                session.select(chosen(), Topic.REVEAL);
            }
        });
        Object[] shownState = {session.document().state()};
        session.listen(tree.getTree(), topic -> {
            following = true;
            if (topic == Topic.CHECKS && shownState[0] != session.document().state()) {
                shownState[0] = session.document().state();
                tree.refresh();
                expandIfSmall(tree);
            } else if (topic == Topic.SELECTION) {
                tree.setSelection(new StructuredSelection(session.selection().stream()
                        .map(Spot::element)
                        .filter(element -> tree.testFindItem(element) != null)
                        .toList()));
            }
            following = false;
        });
        MenuManager menu = new MenuManager();
        menu.add(Actions.of("New Parameter…", this::addParameter));
        menu.add(Actions.of("New Common-Cause Group", this::addCommonCause));
        menu.add(Actions.of("Delete", () -> session.delete(chosen())));
        tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
    }

    private void expandIfSmall(TreeViewer tree) {
        session.shown()
                .filter(diagram -> Elements.within(diagram).size() < 60)
                .ifPresent(diagram -> tree.expandToLevel(diagram, 2));
    }

    private List<Spot> chosen() {
        return Stream.of(getTreeViewer().getStructuredSelection().toArray())
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .filter(session::holds)
                .map(Spot::of)
                .toList();
    }

    /** With fewer than two components selected, the other members are given afterwards in Properties. */
    private void addCommonCause() {
        List<Component> members = CommonCauseEdits.componentsOf(
                session.selection().stream().map(Spot::element).toList());
        session.edit(
                        "Add Common-Cause Group",
                        creation -> members.size() > 1
                                ? new CommonCauseEdits(creation).make(members)
                                : creation.commonCause(members))
                .ifPresent(session::reveal);
    }

    private void addParameter() {
        InputDialog dialog = new InputDialog(
                getControl().getShell(),
                "New Parameter",
                "Its name and value, such as: pump-rate = 120 FIT",
                "",
                text -> text.matches("\\s*\\p{L}[^=]*=\\s*\\S.*") ? null : "Write a name, an equals sign and a value.");
        if (dialog.open() == Window.OK) {
            String[] parts = dialog.getValue().split("=", 2);
            session.edit("Add Parameter", creation -> creation.parameter(parts[0], parts[1]))
                    .ifPresent(session::reveal);
        }
    }

    private static String label(Object node) {
        if (node instanceof Parameter parameter) {
            return parameter.getId() + " = " + Objects.toString(parameter.getValue(), "?");
        }
        if (node instanceof Library library) {
            return TextFormat.inert(Objects.toString(library.getPath(), "?"));
        }
        return node instanceof Element element
                ? TextFormat.inert(ElementTitles.of(element))
                : Names.capitalised(Names.words(((EReference) node).getName()));
    }

    @Override
    public Object[] getElements(Object input) {
        return Stream.concat(
                        session.model().getDiagrams().stream(),
                        HoldfastPackage.Literals.MODEL.getEAllContainments().stream()
                                .filter(folder -> folder != HoldfastPackage.Literals.MODEL__DIAGRAMS
                                        && session.model().eIsSet(folder)))
                .toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        return node instanceof EReference folder
                ? Elements.targets(session.model(), folder).toArray()
                : ((EObject) node)
                        .eContents().stream().filter(Element.class::isInstance).toArray();
    }

    @Override
    public @Nullable Object getParent(Object node) {
        return node instanceof Element element && !(node instanceof Diagram)
                ? element.eContainer() instanceof Model ? element.eContainmentFeature() : element.eContainer()
                : null;
    }

    @Override
    public boolean hasChildren(Object node) {
        return node instanceof EReference
                || ((EObject) node).eContents().stream().anyMatch(Element.class::isInstance);
    }
}
