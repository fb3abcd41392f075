package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.edit.Property;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.Requirement;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Quantities;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
                            .map(option -> option(study, option))
                            .toList()));
        }
        for (int index = 0; index <= study.getRequirements().size(); index++) {
            int position = index;
            sections.add(new Section(
                    index > 0 && index == study.getRequirements().size() ? "Another requirement" : "Requirement",
                    Stream.of("measure", "at-least", "at-most")
                            .map(name -> requirement(study, position, name))
                            .toList()));
        }
        return sections;
    }

    /** Sets one of the study's options as its field would. Call it within an edit. */
    public static void setOption(Study study, String name, String text) {
        List<Option> declared = declared(study);
        Options.requireDeclared(declared, Set.of(name));
        declared.stream()
                .filter(option -> option.name().equals(name))
                .forEach(option -> option(study, option).setter().accept(text));
    }

    /** The options of its analysis. None if the plug-in is missing or broken; validation says so, and the saved options stay. */
    public static List<Option> declared(Study study) {
        try {
            return InstalledAnalysis.named(study.getAnalysis()).options();
        } catch (InputException | AnalysisFault e) {
            return List.of();
        }
    }

    private static Field option(Study study, Option option) {
        Supplier<Optional<dev.holdfast.model.Option>> saved = () -> study.getOptions().stream()
                .filter(each -> option.name().equals(each.getName()))
                .findFirst();
        Field.Kind kind =
                switch (option.type()) {
                    case FLAG -> Field.Kind.FLAG;
                    case CHOICE -> Field.Kind.CHOICE;
                    case TABLE -> Field.Kind.TEXT;
                    default -> Field.Kind.LINE;
                };
        boolean picked = kind == Field.Kind.FLAG || kind == Field.Kind.CHOICE;
        String hint = (option.defaultValue().isEmpty() ? "" : option.defaultValue() + ". ") + option.description();
        return new Field(
                PropertyFields.label(option.name()),
                hint,
                kind,
                option::choices,
                () -> saved.get().map(dev.holdfast.model.Option::getValue).orElse(picked ? option.defaultValue() : ""),
                text -> {
                    if (text.isBlank()) {
                        saved.get().ifPresent(study.getOptions()::remove);
                        return;
                    }
                    Quantities quantities = new Quantities((Model) study.eContainer());
                    // Reading the value is what checks it.
                    new Options(
                                    List.of(option),
                                    Map.of(
                                            option.name(),
                                            option.isNumeric() && quantities.isParameter(text)
                                                    ? quantities.number(text)
                                                    : text))
                            .flag(option.name());
                    if (saved.get().isEmpty()) {
                        dev.holdfast.model.Option added = HoldfastFactory.eINSTANCE.createOption();
                        added.setName(option.name());
                        study.getOptions().add(added);
                    }
                    saved.get().orElseThrow().setValue(Property.storable(text.strip()));
                });
    }

    /** A requirement exists while any of its fields has a value. */
    private static Field requirement(Study study, int index, String name) {
        List<Requirement> all = study.getRequirements();
        return Field.typed(
                PropertyFields.label(name),
                name.equals("measure") ? "reliability, unreliability, mttf, availability, …" : "",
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
