package dev.holdfast.workbench.views;

import dev.holdfast.model.meaning.Names;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.summary.Notation;
import dev.holdfast.report.summary.Summary;
import dev.holdfast.workbench.Pictures;
import dev.holdfast.workbench.session.Answer;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** A tab for each answer on show, marked with how it stands. A tab's panel is made when it is first shown. */
final class ResultTabs {
    private final CTabFolder tabs;
    private final Session session;
    private final ResourceManager images;
    private @Nullable Answer chosen;
    private boolean refreshing;

    /** How much an answer calls for attention; later ones more. */
    private enum Urgency {
        NONE(""),
        MET("met"),
        ADVICE(""),
        WARNING("warning"),
        UNSAFE("warning"),
        FAILED("error"),
        NOT_MET("error");

        private final String icon;

        Urgency(String icon) {
            this.icon = icon;
        }

        static Urgency of(Answer answer) {
            return answer.outcome()
                    .map(outcome -> {
                        Summary summary = new Summary(outcome.calculation(), outcome.result(), Notation.USUAL_DIGITS);
                        Optional<Summary.Line> methods = summary.methods();
                        Urgency gravest = summary.lines().stream()
                                .map(line -> switch (line.tone()) {
                                    case BAD -> NOT_MET;
                                    case WARNING -> methods.equals(Optional.of(line)) ? UNSAFE : WARNING;
                                    case GOOD -> MET;
                                    case ADVICE, PLAIN, HEADING, FAINT, NUMBER -> NONE;
                                })
                                .max(Comparator.naturalOrder())
                                .orElse(NONE);
                        return gravest == NONE && !outcome.result().proposals().isEmpty() ? ADVICE : gravest;
                    })
                    .orElse(FAILED);
        }
    }

    ResultTabs(Composite parent, Session session) {
        this.session = session;
        tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        images = Pictures.ownedBy(tabs);
        // The folder also sends this when a tab is disposed of.
        tabs.addListener(SWT.Selection, event -> {
            if (!refreshing) {
                chosen = answerOf(tabs.getSelection());
                open(tabs.getSelection());
            }
        });
    }

    Control control() {
        return tabs;
    }

    private static Answer answerOf(CTabItem tab) {
        return (Answer) tab.getData();
    }

    /** Brings the tabs up to date. A panel stays for as long as its run's answer does. */
    void refresh() {
        List<Answer> answers = session.runs().answers();
        refreshing = true;
        for (CTabItem tab : tabs.getItems()) {
            Optional<Answer> newer =
                    answers.stream().filter(answerOf(tab)::isOfSameQuestion).findFirst();
            Control panel = tab.getControl();
            if (newer.isEmpty() || panel != null && !((AnswerPanel) panel).update(newer.get())) {
                Texts.keepFocusOutOf(tabs);
                tab.dispose();
                Optional.ofNullable(panel).ifPresent(Control::dispose);
            }
        }
        for (int i = 0; i < answers.size(); i++) {
            Answer answer = answers.get(i);
            CTabItem tab = i < tabs.getItemCount() && answerOf(tabs.getItem(i)).isOfSameQuestion(answer)
                    ? tabs.getItem(i)
                    : new CTabItem(tabs, SWT.NONE, i);
            tab.setData(answer);
            tab.setText(LegacyActionTools.escapeMnemonics(TextFormat.inert(titleOf(answer, answers))));
        }
        // What is left has changed its place, and has a new tab there.
        for (int i = tabs.getItemCount() - 1; i >= answers.size(); i--) {
            Optional<Control> panel = Optional.ofNullable(tabs.getItem(i).getControl());
            tabs.getItem(i).dispose();
            panel.ifPresent(Control::dispose);
        }
        refreshing = false;
        tabs.setVisible(!answers.isEmpty());
        mark();
        inFront(answers).map(answers::indexOf).map(tabs::getItem).ifPresent(this::open);
    }

    private static String titleOf(Answer answer, List<Answer> all) {
        boolean several = all.stream()
                        .map(Answer::subject)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
        return (several && answer.subject() != null ? Names.of(answer.subject()) + ": " : "") + answer.title();
    }

    /** A stale answer has no mark, since what it says may no longer hold. */
    void mark() {
        for (CTabItem tab : tabs.getItems()) {
            String icon = session.runs().isStale() ? "" : Urgency.of(answerOf(tab)).icon;
            tab.setImage(icon.isEmpty() ? null : images.create(Pictures.named(icon)));
        }
    }

    /** Among the last run's answers: the one that the user chose, or the one that is filling in, or the most urgent. */
    private Optional<Answer> inFront(List<Answer> answers) {
        List<Answer> recent =
                answers.stream().filter(session.runs()::isOfLastRun).toList();
        List<Answer> candidates = recent.isEmpty() ? answers : recent;
        return candidates.stream()
                .filter(answer -> chosen != null && answer.isOfSameQuestion(chosen))
                .findFirst()
                .or(() -> session.runs().isRunning()
                        ? candidates.stream().reduce((first, last) -> last)
                        : candidates.stream().max(Comparator.comparing(Urgency::of)));
    }

    private void open(CTabItem tab) {
        if (tab.getControl() == null) {
            tab.setControl(new AnswerPanel(tabs, answerOf(tab), session));
        }
        tabs.setSelection(tab);
    }
}
