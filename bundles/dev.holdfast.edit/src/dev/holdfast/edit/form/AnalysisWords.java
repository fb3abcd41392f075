package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.AnalysisLabels;
import dev.holdfast.analysis.run.InstalledAnalysis;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An analysis speaks of others, and of its options and measures, as they are typed. The window shows them by the names on its menus and forms. */
public final class AnalysisWords {
    private static final Pattern ANALYSIS =
            Pattern.compile("(?<=[Aa]nalysis )\"([^\"]+)\"|(?<=use the analysis )([a-z-]+)");
    private static final Pattern MEASURE = Pattern.compile("(requirement (?:of at \\w+ .+? )?on )([a-z0-9-]+)");
    private static final Pattern WORD =
            Pattern.compile("(?<=[Oo]ption )[a-z][a-z-]*|(?<![\\p{L}\"“(-])[a-z]+(-[a-z]+)+(?![\\p{L}\"”)-])");

    private final AnalysisLabels labels;
    private final Set<String> options = new HashSet<>();

    /** For the texts of the analysis with that id. */
    public AnalysisWords(String analysis) {
        labels = AnalysisLabels.of(analysis);
        try {
            InstalledAnalysis.named(analysis).options().forEach(option -> options.add(option.name()));
        } catch (InputException | AnalysisFault missing) {
            // The text then tells of the missing or broken plug-in, and of no option.
        }
    }

    /** Whether the analysis has any. */
    public boolean hasOptions() {
        return !options.isEmpty();
    }

    /** The text in the window's words. */
    public String of(String text) {
        String named = ANALYSIS.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(InstalledAnalysis.all().stream()
                        .filter(analysis -> analysis.id().equals(match.group(1))
                                || analysis.id().equals(match.group(2)))
                        .findFirst()
                        .map(analysis -> "\"" + analysis.name() + "\"")
                        .orElse(match.group())));
        named = MEASURE.matcher(named)
                .replaceAll(match -> labels.measures().contains(match.group(2))
                        ? Matcher.quoteReplacement(match.group(1)) + quoted(labels.measure(match.group(2)))
                        : "$0");
        return WORD.matcher(named)
                .replaceAll(match -> options.contains(match.group()) ? quoted(labels.option(match.group())) : "$0");
    }

    private static String quoted(String name) {
        return Matcher.quoteReplacement("\"" + name + "\"");
    }
}
