package dev.holdfast.workbench.views;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.report.Wording;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An analysis speaks of others, and of its options, as they are typed. The window shows them by the names on its menus and forms. */
final class ResultWords {
    private static final Pattern ANALYSIS =
            Pattern.compile("(?<=[Aa]nalysis )\"([^\"]+)\"|(?<=use the analysis )([a-z-]+)");
    private static final Pattern WORD =
            Pattern.compile("(?<=[Oo]ption )[a-z][a-z-]*|(?<![\\p{L}\"“(-])[a-z]+(-[a-z]+)+(?![\\p{L}\"”)-])");

    private final Set<String> options = new HashSet<>();

    /** For the texts of the analysis with that id. */
    ResultWords(String analysis) {
        try {
            InstalledAnalysis.named(analysis).options().forEach(option -> options.add(option.name()));
        } catch (InputException | AnalysisFault missing) {
            // The text then tells of the missing or broken plug-in, and of no option.
        }
    }

    boolean hasOptions() {
        return !options.isEmpty();
    }

    String of(String text) {
        String named = ANALYSIS.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(InstalledAnalysis.all().stream()
                        .filter(analysis -> analysis.id().equals(match.group(1))
                                || analysis.id().equals(match.group(2)))
                        .findFirst()
                        .map(analysis -> "“" + analysis.name() + "”")
                        .orElse(match.group())));
        return WORD.matcher(named)
                .replaceAll(match ->
                        options.contains(match.group()) ? "“" + Wording.option(match.group()) + "”" : match.group());
    }
}
