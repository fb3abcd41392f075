package dev.holdfast.analysis.run;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.system.Subject;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;

/** An analysis as its plug-in declares it. The plug-in's code is not loaded until it is needed. */
public final class InstalledAnalysis {
    /** The analysis that runs when none is named and the model has no study. */
    public static final String DEFAULT_ID = "exact";

    /** The same for a state graph. */
    public static final String GRAPH_DEFAULT_ID = "markov";

    private final IConfigurationElement declaration;

    private InstalledAnalysis(IConfigurationElement declaration) {
        this.declaration = declaration;
    }

    private static Stream<InstalledAnalysis> declared() {
        return Contribution.declared("analyses", "id").map(InstalledAnalysis::new);
    }

    /** Every installed analysis, in order of id. */
    public static List<InstalledAnalysis> all() {
        return declared().sorted(Comparator.comparing(InstalledAnalysis::id)).toList();
    }

    /** The analysis with that id. Throws {@link InputException} unless exactly one is installed. */
    public static InstalledAnalysis named(String id) {
        List<InstalledAnalysis> found =
                declared().filter(analysis -> analysis.id().equals(id)).toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        throw new InputException(
                found.isEmpty()
                        ? "no analysis \"" + id + "\" is installed; there are "
                                + all().stream().map(InstalledAnalysis::id).collect(Collectors.joining(", "))
                        : "more than one plug-in provides the analysis \"" + id + "\": "
                                + found.stream().map(InstalledAnalysis::plugin).collect(Collectors.joining(", ")));
    }

    /** The names of the options that some installed analysis takes as a table. A plug-in that fails here is passed over. */
    public static Set<String> tableOptions() {
        Set<String> names = new HashSet<>();
        for (InstalledAnalysis analysis : all()) {
            try {
                analysis.options().stream()
                        .filter(option -> option.type() == Option.Type.TABLE)
                        .forEach(option -> names.add(option.name()));
            } catch (AnalysisFault e) {
                continue;
            }
        }
        return names;
    }

    /** How commands and studies name it. */
    public String id() {
        return declaration.getAttribute("id");
    }

    /** The name to show. */
    public String name() {
        return Objects.requireNonNullElse(declaration.getAttribute("name"), id());
    }

    /** What it answers, in a sentence. */
    public String description() {
        return Objects.requireNonNullElse(declaration.getAttribute("description"), "");
    }

    /** The word for the question that it answers, under which the window's menu lists it; empty if it names none. */
    public String question() {
        return Objects.requireNonNullElse(declaration.getAttribute("question"), "");
    }

    /** Whether the window may run it after each edit, to label the diagram. */
    public boolean isLive() {
        return Boolean.parseBoolean(declaration.getAttribute("live"));
    }

    /** Whether it applies to the subject. */
    public boolean accepts(Subject subject) {
        return call(analysis -> analysis.accepts(subject));
    }

    /** The options that it declares. */
    public List<Option> options() {
        return call(analysis -> List.copyOf(analysis.options()));
    }

    /** What it does with each feature of a system, given those options as a user would type them. */
    public Support support(Map<String, String> typed) {
        return call(analysis -> analysis.support(new Options(analysis.options(), typed)));
    }

    /** Runs it with options as a user would type them, so that one analysis can show another's answer beside its own. */
    public Result run(Subject subject, double time, Map<String, String> typed, Progress progress) {
        return new Calculation("", name(), this, subject, time, new Options(options(), typed), List.of()).run(progress);
    }

    private String plugin() {
        return declaration.getContributor().getName();
    }

    <T> T call(Function<Analysis, T> action) {
        return new Contribution(declaration, "the analysis \"" + id() + "\"").call(Analysis.class, action);
    }
}
