package dev.holdfast.workbench.views;

import dev.holdfast.edit.form.ElementTitles;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Element;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.report.TextFormat;
import dev.holdfast.workbench.Pictures;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Session.Topic;
import dev.holdfast.workbench.widgets.Columns;
import java.util.List;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The model's errors and warnings. Selecting one goes to its element. */
public final class ProblemsView extends SessionView {
    /** Its id. */
    public static final String ID = "dev.holdfast.workbench.problems";

    @Override
    void create(Composite parent, Session session) {
        TableViewer viewer = Columns.table(parent);
        ResourceManager images = Pictures.ownedBy(parent);
        Columns.add(viewer, "Element", 260, problem -> "")
                .setLabelProvider(ColumnLabelProvider.createTextImageProvider(
                        problem -> Elements.enclosing(((Problem) problem).object(), Element.class)
                                .map(element -> titleOf(element))
                                .orElse("The model"),
                        problem -> images.create(Pictures.named(((Problem) problem).error() ? "error" : "warning"))));
        Columns.add(viewer, "Problem", 600, problem -> Names.capitalised(((Problem) problem).message()));
        viewer.getTable().addListener(SWT.Selection, event -> {
            if (viewer.getStructuredSelection().getFirstElement() instanceof Problem problem) {
                session.select(
                        Elements.enclosing(problem.object(), Element.class).map(Spot::of).stream()
                                .toList(),
                        Topic.REVEAL);
            }
        });
        Runnable update = () -> {
            List<Problem> problems = session.checks().assessment().problems();
            if (!problems.equals(viewer.getInput())) {
                viewer.setInput(problems);
            }
            setPartName(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
        };
        session.listen(parent, topic -> {
            if (topic == Topic.CHECKS) {
                update.run();
            }
        });
        parent.addDisposeListener(event -> setPartName("Problems"));
        update.run();
    }

    private static String titleOf(Element element) {
        String title = TextFormat.inert(ElementTitles.standalone(element));
        return element.getName() == null && title.startsWith(Names.capitalised(Names.kindOf(element)))
                ? title
                : title + " (" + Names.kindOf(element) + ")";
    }
}
