package dev.holdfast.report.compare;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.math.Digits;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.report.Exports;
import dev.holdfast.report.summary.Cell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One question, answered for each design.
 *
 * @param names of the designs; the others are compared with the first
 * @param outcomes in the same order
 */
public record DesignComparison(List<String> names, List<Outcome> outcomes) {
    /** More would not fit side by side, and their curves would share colours. */
    public static final int MOST_DESIGNS = 8;

    /** The comparisons that could be made, and a sentence for each that could not. */
    public record All(List<DesignComparison> made, List<String> refusals) {
        /** Every result. */
        public List<Outcome> outcomes() {
            return made.stream().flatMap(each -> each.outcomes.stream()).toList();
        }
    }

    /**
     * Asks every design the analyses that the question names, or else the saved studies of all of them. If there are none, or none
     * that all can answer, it asks for the whole answer. Throws {@link InputException} if nothing can be compared.
     */
    public static All of(List<Alternative> designs, Question question, Progress progress) {
        if (designs.size() < 2 || designs.size() > MOST_DESIGNS) {
            throw new InputException("a comparison takes from 2 to " + MOST_DESIGNS + " designs, and here there "
                    + (designs.size() == 1 ? "is 1" : "are " + designs.size()));
        }
        List<DesignComparison> made = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        boolean named = !question.analyses().isEmpty();
        answer(
                designs,
                named ? CommonQuestions.named(designs, question) : CommonQuestions.saved(designs, question),
                new All(made, refusals),
                progress);
        if (made.isEmpty() && !named) {
            Question whole = new Question(
                    List.of(Studies.ASSESS),
                    question.subject(),
                    question.time(),
                    refusals.isEmpty() ? question.options() : Map.of());
            answer(designs, CommonQuestions.named(designs, whole), new All(made, refusals), progress);
        }
        if (made.isEmpty()) {
            throw new InputException(refusals.get(0));
        }
        return new All(made, refusals);
    }

    private static void answer(
            List<Alternative> designs, List<List<Calculation>> questions, All found, Progress progress) {
        for (List<Calculation> row : questions) {
            try {
                List<Outcome> outcomes = new ArrayList<>();
                for (Alternative design : designs) {
                    Calculation calculation = row.get(outcomes.size());
                    progress.report(
                            design.name() + ": " + calculation.title(),
                            (questions.indexOf(row) + (double) outcomes.size() / designs.size()) / questions.size());
                    outcomes.add(run(design, calculation, progress));
                }
                found.made.add(new DesignComparison(
                        designs.stream().map(Alternative::name).toList(), outcomes));
            } catch (InputException e) {
                found.refusals.add(e.getMessage() + "; so “" + row.get(0).title() + "” is not compared");
            }
        }
    }

    private static Outcome run(Alternative design, Calculation calculation, Progress progress) {
        try {
            return new Outcome(design.file(), calculation, calculation.run(progress::isRequested));
        } catch (InputException e) {
            throw new InputException(Problem.of(design.model(), e).toString());
        }
    }

    /** What was asked. */
    public String title() {
        Calculation first = outcomes.get(0).calculation();
        return first.title() + (hasOneTime() ? ", " + Digits.of(first.time()) + " h" : "");
    }

    private boolean hasOneTime() {
        return outcomes.stream()
                        .map(outcome -> outcome.calculation().time())
                        .distinct()
                        .count()
                == 1;
    }

    /** The headings, the verdicts, whatever differs in what was asked, and a row for each quantity. */
    public List<List<Cell>> rows(int digits) {
        return new SideBySide(this).rows(digits);
    }

    /** The comparison as plain data: a table at full precision, the curves laid over one another, and each design's verdicts. */
    public Result result() {
        Result.Builder result = Result.builder().add(new SideBySide(this).table());
        if (!hasOneTime()) {
            result.add(new Verdict(
                    Verdict.Status.WARNING,
                    "The designs have different mission times, so their values are not like for like."));
        }
        for (int i = 0; i < names.size(); i++) {
            for (Verdict verdict : outcomes.get(i).result().verdicts()) {
                if (verdict.status() != Verdict.Status.ADVICE) {
                    result.add(new Verdict(verdict.status(), names.get(i) + ". " + verdict.text(), verdict.shown()));
                }
            }
        }
        outcomes.stream()
                .flatMap(outcome -> outcome.result().caveats().stream())
                .distinct()
                .forEach(result::caveat);
        Overlay.of(this).forEach(result::add);
        return result.build();
    }

    /** The content of each file to write for their tables or their charts, in the format that the name says. */
    public static Map<Path, byte[]> exports(List<DesignComparison> comparisons, Path file) {
        return Exports.of(
                comparisons.stream().map(DesignComparison::outcome).toList(),
                outcome -> outcome.result().tables(),
                file);
    }

    /** That result, as the outcome of the first design's calculation. */
    public Outcome outcome() {
        return new Outcome(outcomes.get(0).file(), outcomes.get(0).calculation(), result());
    }
}
