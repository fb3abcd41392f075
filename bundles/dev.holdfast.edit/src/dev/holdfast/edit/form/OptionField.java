package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.run.AnalysisLabels;
import dev.holdfast.edit.Property;
import dev.holdfast.model.Component;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Quantities;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One option of a study, as its form shows it. */
record OptionField(Study study, Option option, AnalysisLabels labels) {

    Field field() {
        Field.Kind kind =
                switch (option.type()) {
                    case FLAG -> Field.Kind.FLAG;
                    case CHOICE -> Field.Kind.CHOICE;
                    case TABLE -> Field.Kind.TEXT;
                    case TIME, RATE, PROBABILITY, NUMBER, INTEGER, TEXT -> Field.Kind.LINE;
                };
        boolean picked = kind == Field.Kind.FLAG || kind == Field.Kind.CHOICE;
        return new Field(
                        labels.option(option.name()),
                        kind == Field.Kind.LINE ? option.defaultValue() : "",
                        kind,
                        choices()::names,
                        () -> shown(saved().map(dev.holdfast.model.Option::getValue)
                                .orElse(picked ? option.defaultValue() : "")),
                        text -> store(text.isBlank() ? text : fileWords(text)))
                .withHelp(labels.help(option));
    }

    private Choices choices() {
        return Choices.of(option.choices(), choice -> labels.choice(option, choice));
    }

    private Model model() {
        return (Model) study.eContainer();
    }

    private Map<String, Component> components() {
        return ElementTitles.distinct(model().getComponents(), Names::of);
    }

    private String shown(String value) {
        if (!labels.namesComponents(option)) {
            return choices().nameOf(value);
        }
        Map<String, String> names = new HashMap<>();
        components().forEach((name, component) -> names.put(component.getId(), name));
        return Stream.of(value.strip().split("\\s+"))
                .map(id -> names.getOrDefault(id, id))
                .collect(Collectors.joining("; "));
    }

    private String fileWords(String text) {
        if (option.type() == Option.Type.CHOICE) {
            return choices().wordFor(text).orElseThrow(() -> choices().refusal(text));
        }
        Map<String, Component> components = labels.namesComponents(option) ? components() : Map.of();
        List<String> ids = components.values().stream().map(Component::getId).toList();
        return ids.isEmpty() || ids.containsAll(List.of(text.strip().split("\\s+")))
                ? text
                : Stream.of(text.split(";"))
                        .filter(name -> !name.isBlank())
                        .map(name -> ReferenceFields.find(components, HoldfastPackage.Literals.COMPONENT, name)
                                .getId())
                        .collect(Collectors.joining(" "));
    }

    private Optional<dev.holdfast.model.Option> saved() {
        return study.getOptions().stream()
                .filter(each -> option.name().equals(each.getName()))
                .findFirst();
    }

    /** Checks and sets the value as a file holds it; a blank one brings back the default. */
    void store(String text) {
        if (text.isBlank()) {
            saved().ifPresent(study.getOptions()::remove);
            return;
        }
        Quantities quantities = new Quantities(model());
        String value = option.isNumeric() && quantities.isParameter(text) ? quantities.number(text) : text;
        try {
            // Reading the value is what checks it.
            new Options(List.of(option), Map.of(option.name(), value)).flag(option.name());
        } catch (InputException e) {
            throw new InputException(e.getMessage().replace("option " + option.name() + ": ", ""));
        }
        if (saved().isEmpty()) {
            dev.holdfast.model.Option added = HoldfastFactory.eINSTANCE.createOption();
            added.setName(option.name());
            study.getOptions().add(added);
        }
        saved().orElseThrow().setValue(Property.storable(text.strip()));
    }
}
