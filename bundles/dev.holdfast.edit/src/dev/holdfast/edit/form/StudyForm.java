package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.AnalysisLabels;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.edit.Property;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Requirement;
import dev.holdfast.model.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The form of a study, made from the options that its analysis declares. */
public final class StudyForm {
    private StudyForm() {}

    static List<Section> of(Study study) {
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                "Study",
                List.of(
                        PropertyFields.of(study, "name"),
                        ReferenceFields.single(study, HoldfastPackage.Literals.STUDY__SUBJECT),
                        PropertyFields.of(study, "time"))));
        AnalysisLabels labels = AnalysisLabels.of(study.getAnalysis());
        Map<String, Option> options = new LinkedHashMap<>();
        declared(study).forEach(option -> options.put(option.name(), option));
        study.getOptions().stream()
                .filter(saved -> saved.getName() != null && !saved.getName().isEmpty())
                .forEach(saved ->
                        options.putIfAbsent(saved.getName(), new Option(saved.getName(), Option.Type.TEXT, "", "")));
        if (!options.isEmpty()) {
            sections.add(new Section(
                    "Options",
                    options.values().stream()
                            .map(option -> new OptionField(study, option, labels).field())
                            .toList()));
        }
        for (int index = 0; index <= study.getRequirements().size(); index++) {

            sections.add(new Section(
                    index > 0 && index == study.getRequirements().size() ? "Another requirement" : "Requirement",
                    List.of(
                            measure(study, index, labels),
                            requirement(study, index, "at-least"),
                            requirement(study, index, "at-most"))));
        }
        return sections;
    }

    /** Sets one of the study's options, which is checked as in its field. Call it within an edit. */
    public static void setOption(Study study, String name, String text) {
        List<Option> declared = declared(study);
        Options.requireDeclared(declared, Set.of(name));
        declared.stream()
                .filter(option -> option.name().equals(name))
                .forEach(option -> new OptionField(study, option, AnalysisLabels.of(study.getAnalysis())).store(text));
    }

    /** The options of its analysis. None if the plug-in is missing or broken; validation says so, and the saved options stay. */
    public static List<Option> declared(Study study) {
        try {
            return InstalledAnalysis.named(study.getAnalysis()).options();
        } catch (InputException | AnalysisFault e) {
            return List.of();
        }
    }

    /** An analysis need not declare every measure, so any other is typed as the words of its id. */
    private static Field measure(Study study, int index, AnalysisLabels labels) {
        Field id = requirement(study, index, "measure");
        Choices choices = Choices.of(labels.measures(), labels::measure);
        return new Field(
                id.label(),
                "",
                Field.Kind.SUGGESTION,
                choices::names,
                () -> labels.measure(id.getter().get()),
                text -> id.setter()
                        .accept(choices.wordFor(text)
                                .orElse(text.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", "-"))));
    }

    /** A requirement exists while any of its fields has a value. */
    private static Field requirement(Study study, int index, String name) {
        List<Requirement> all = study.getRequirements();
        return Field.typed(
                PropertyFields.label(name),
                "0.99, 5 yr, 1e-6 /h",
                () -> index < all.size() ? Property.named(all.get(index), name).get() : "",
                text -> {
                    if (index >= all.size()) {
                        all.add(HoldfastFactory.eINSTANCE.createRequirement());
                    }
                    Requirement requirement = all.get(Math.min(index, all.size() - 1));
                    Property.named(requirement, name).set(text);
                    if (Property.of(requirement).stream()
                            .allMatch(property -> property.get().isEmpty())) {
                        all.remove(requirement);
                    }
                });
    }
}
