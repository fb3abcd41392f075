package dev.holdfast.workbench.application;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Subject;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.check.Validation;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.model.meaning.Subjects;
import dev.holdfast.workbench.editor.EditHandler;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.views.ResultsView;
import dev.holdfast.workbench.widgets.Actions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;

/** The installed analyses, under the questions that they answer. Each runs on the diagram on show. */
final class AnalysisMenu {
    /** The words of the extension point, in lower case. */
    private enum Topic {
        RELIABILITY("How &Likely Is It to Work?"),
        WEAKNESS("What Is Its &Weak Link?"),
        IMPROVEMENT("What to &Improve or Duplicate?"),
        MAINTENANCE("How Often to &Maintain It?"),
        CONFIDENCE("How S&ure Is the Answer?"),
        OTHER("&Other");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        static Topic of(InstalledAnalysis analysis) {
            return Stream.of(values())
                    .filter(topic -> topic.name().equalsIgnoreCase(analysis.question()))
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    private AnalysisMenu() {}

    /** A submenu for each question that some analysis answers. */
    static List<MenuManager> questions() {
        Map<Topic, List<InstalledAnalysis>> byTopic =
                Studies.offered().stream().collect(Collectors.groupingBy(Topic::of, TreeMap::new, Collectors.toList()));
        return byTopic.entrySet().stream()
                .map(entry -> {
                    MenuManager menu = new MenuManager(entry.getKey().title);
                    menu.setRemoveAllWhenShown(true);
                    menu.addMenuListener(shown -> fill(shown, entry.getValue()));
                    return menu;
                })
                .toList();
    }

    private static void fill(IMenuManager menu, List<InstalledAnalysis> analyses) {
        Optional<Session> session =
                EditHandler.session().filter(open -> open.shown().isPresent());
        Optional<Subject> subject = session.flatMap(AnalysisMenu::subjectOf);
        for (InstalledAnalysis analysis : analyses) {
            Action item = Actions.of(
                    LegacyActionTools.escapeMnemonics(analysis.name()) + "\t",
                    () -> session.ifPresent(open -> {
                        EditHandler.finishTyping();
                        ResultsView.open(() ->
                                open.shown().ifPresent(diagram -> open.runs().run(analysis, diagram)));
                    }));
            item.setToolTipText(analysis.description());
            item.setEnabled(session.isPresent()
                    && subject.map(known -> applies(analysis, known)).orElse(true));
            menu.add(item);
        }
    }

    /** Empty while the diagram may have errors; a run then tells of them. */
    private static Optional<Subject> subjectOf(Session session) {
        Diagram diagram = session.shown().orElseThrow();
        try {
            return session.checks().isStale()
                            || !new Validation(
                                            session.model(),
                                            session.checks().assessment().problems())
                                    .stopping(diagram)
                                    .isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Subjects(session.model()).of(diagram));
        } catch (InputException | LimitException e) {
            return Optional.empty();
        }
    }

    /** A plug-in that fails here is offered, so that its run can tell of the fault. */
    private static boolean applies(InstalledAnalysis analysis, Subject subject) {
        try {
            return analysis.accepts(subject);
        } catch (AnalysisFault | InputException | LimitException e) {
            return true;
        }
    }
}
