package dev.holdfast.analysis.run;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/**
 * How the window calls an analysis's options, choices and measures. They come from the properties file that is named after its
 * class, whose keys docs/extending.md lists. Whatever that leaves out is called by the words of its id.
 */
public final class AnalysisLabels {
    private static final String MEASURE = "measure.";

    private final Map<String, String> entries;

    private AnalysisLabels(Map<String, String> entries) {
        this.entries = entries;
    }

    /** Those of the analysis with that id. One that is missing or broken declares nothing. */
    public static AnalysisLabels of(String analysis) {
        try {
            return new AnalysisLabels(InstalledAnalysis.named(analysis).call(code -> read(code.getClass())));
        } catch (InputException | AnalysisFault e) {
            return new AnalysisLabels(Map.of());
        }
    }

    private static Map<String, String> read(Class<?> analysis) {
        Map<String, String> inOrder = new LinkedHashMap<>();
        try (InputStream file = analysis.getResourceAsStream(analysis.getSimpleName() + ".properties")) {
            if (file != null) {
                new Properties() {
                    private static final long serialVersionUID = 1;

                    @Override
                    public synchronized Object put(Object key, Object value) {
                        return inOrder.put((String) key, (String) value);
                    }
                }.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return inOrder;
    }

    /** An id in lower case with hyphens, as words. */
    public static String words(String id) {
        return id.isEmpty()
                ? id
                : id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1).replace('-', ' ');
    }

    /** The label of the option with that name. */
    public String option(String name) {
        return entries.getOrDefault("option." + name, words(name));
    }

    /** What the option does. */
    public String help(Option option) {
        return entries.getOrDefault("help." + option.name(), option.description());
    }

    /** The label of one of the option's choices. */
    public String choice(Option option, String choice) {
        return entries.getOrDefault("choice." + option.name() + "." + choice, words(choice));
    }

    /** The label of a measure, whatever the mission time. */
    public String measure(String id) {
        return entries.getOrDefault(MEASURE + id, words(id));
    }

    /** The ids of the measures to offer for a requirement, the main ones first. */
    public List<String> measures() {
        return entries.keySet().stream()
                .filter(key -> key.startsWith(MEASURE))
                .map(key -> key.substring(MEASURE.length()))
                .toList();
    }

    /** Whether the option says only how to calculate, so that a sweep of it tells nothing of the system. */
    public boolean isSetting(Option option) {
        return isListed("settings", option.name());
    }

    /** Whether the option holds the ids of components, parted by spaces. */
    public boolean namesComponents(Option option) {
        return isListed("components", option.name());
    }

    /** Whether the components' costs change its results. */
    public boolean readsCosts() {
        return Boolean.parseBoolean(entries.get("costs"));
    }

    private boolean isListed(String key, String name) {
        return List.of(entries.getOrDefault(key, "").split("\\s+")).contains(name);
    }
}
