package dev.holdfast.report.compare;

import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.system.Subject;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Works out what to ask the designs: for each question, the calculation of each design. */
final class CommonQuestions {
    private CommonQuestions() {}

    /** The analyses that the question names. */
    static List<List<Calculation>> named(List<Alternative> designs, Question question) {
        List<List<Calculation>> own =
                designs.stream().map(design -> design.plan(question)).toList();
        return IntStream.range(0, question.analyses().size())
                .mapToObj(i -> own.stream().map(plan -> plan.get(i)).toList())
                .toList();
    }

    /**
     * Every saved study of every design, so that no requirement goes unasked. A design answers with its own study of the same
     * analysis, and so keeps its options, time and requirements. One that has none is asked the other's.
     */
    static List<List<Calculation>> saved(List<Alternative> designs, Question question) {
        Question bare = new Question(List.of(Studies.ASSESS), question.subject(), question.time(), Map.of());
        List<Subject> subjects = new ArrayList<>();
        List<List<Calculation>> left = new ArrayList<>();
        for (Alternative design : designs) {
            List<Calculation> plan = design.plan(design.hasStudies() ? question : bare);
            subjects.add(plan.get(0).subject());
            left.add(new ArrayList<>(design.hasStudies() ? plan : List.of()));
        }
        List<List<Calculation>> rows = new ArrayList<>();
        for (List<Calculation> asking : left) {
            while (!asking.isEmpty()) {
                List<Calculation> pending = List.copyOf(asking);
                List<Calculation> row = new ArrayList<>();
                for (List<Calculation> own : left) {
                    row.add(take(own, pending, subjects.get(row.size())));
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** Takes the counterpart of the first pending study out of a design's own: its namesake, or else one that is no other's. */
    private static Calculation take(List<Calculation> own, List<Calculation> pending, Subject subject) {
        Calculation wanted = pending.get(0);
        List<Calculation> like = own.stream()
                .filter(each -> each.analysis().id().equals(wanted.analysis().id()))
                .toList();
        Optional<Calculation> found = like.stream()
                .filter(each -> each.title().equals(wanted.title()))
                .findFirst()
                .or(() -> like.stream()
                        .filter(each -> pending.stream()
                                .noneMatch(other -> other.title().equals(each.title())))
                        .findFirst());
        found.ifPresent(taken -> own.removeIf(each -> each == taken));
        return found.orElseGet(() -> new Calculation(
                "", wanted.title(), wanted.analysis(), subject, wanted.time(), wanted.options(), wanted.bounds()));
    }
}
