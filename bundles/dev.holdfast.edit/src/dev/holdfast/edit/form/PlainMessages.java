package dev.holdfast.edit.form;

import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.Study;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.LawKind;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a message into the window's words. The rules write for the reader of a file, who needs its ids and attributes. */
public final class PlainMessages {
    /** An id in quotes, unless the message is about the id itself. */
    private static final Pattern QUOTED = Pattern.compile("(?<!\\bid )\"([^\"\\s]+)\"");

    private static final Pattern NAME_AND_ID = Pattern.compile("(?<=\") \\(([^()\\s]+)\\)");
    private static final Pattern CYCLE = Pattern.compile("(?<=in the cycle ).*");
    private static final Pattern LAW = Pattern.compile("(?<=\\bthe )(\\S+) law\\b");
    private static final Map<Pattern, String> PHRASES = Map.of(
            Pattern.compile("\\bcv\\b(?!\")"), "CV",
            Pattern.compile("atLeast or atMost"), "a lower or an upper limit",
            Pattern.compile("which \"holdfast validate\" lists"), "which Problems lists");

    private final Map<String, Element> byId = new HashMap<>();

    /** For messages about the model as it is now. */
    public PlainMessages(Model model) {
        Elements.within(model, Element.class).forEach(element -> byId.putIfAbsent(element.getId(), element));
    }

    /** What is wrong, without the element at fault. */
    public String of(Problem problem) {
        return problem.object() instanceof Study study
                ? of(problem.message(), Objects.toString(study.getAnalysis(), ""))
                : of(problem.message());
    }

    /** A message of the analysis with that id, with its options by their names too. */
    public String of(String message, String analysis) {
        return of(new AnalysisWords(analysis).of(message));
    }

    /** The message, with elements and laws by their names. */
    public String of(String message) {
        String text = replace(NAME_AND_ID, message, match -> byId.containsKey(match.group(1)) ? "" : match.group());
        text = replace(QUOTED, text, match -> "\"" + nameOf(match.group(1)) + "\"");
        text = replace(
                CYCLE,
                text,
                match -> Stream.of(match.group().split(" → ")).map(this::nameOf).collect(Collectors.joining(" → ")));
        text = replace(
                LAW,
                text,
                match -> LawKind.all()
                        .filter(law -> law.id().equals(match.group(1)))
                        .map(law -> "law \"" + law.title() + "\"")
                        .findFirst()
                        .orElse(match.group()));
        for (Map.Entry<Pattern, String> phrase : PHRASES.entrySet()) {
            text = phrase.getKey().matcher(text).replaceAll(phrase.getValue());
        }
        return text;
    }

    /** A parameter is known by its id, which formulas use. */
    private String nameOf(String id) {
        Element element = byId.get(id);
        return element == null || element instanceof Parameter ? id : ElementTitles.standalone(element);
    }

    private static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match)));
    }
}
