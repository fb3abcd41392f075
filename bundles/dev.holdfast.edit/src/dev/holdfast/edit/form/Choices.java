package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.AnalysisLabels;
import dev.holdfast.edit.Property;
import dev.holdfast.model.CommonCauseKind;
import dev.holdfast.model.CommonCauseSplit;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.meaning.LawKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;

/** The words of a file among which a value is chosen, each with the name that the window shows. */
record Choices(Map<String, String> namesByWord) {

    static Choices of(List<String> words, UnaryOperator<String> name) {
        Map<String, String> names = new LinkedHashMap<>();
        words.forEach(word -> names.put(word, name.apply(word)));
        return new Choices(names);
    }

    /** Those of a law or an enumeration. */
    static Choices of(Property property) {
        return of(
                property.choices(),
                word -> property.attribute().getEAttributeType() instanceof EEnum type
                        ? nameOf(type.getEEnumLiteralByLiteral(word).getInstance())
                        : LawKind.named(word).title());
    }

    private static String nameOf(Enumerator value) {
        if (value instanceof GateKind gate) {
            return switch (gate) {
                case OR, AND, NOT, XOR -> gate.getName();
                case AT_LEAST -> "At least k";
                case INHIBIT -> "Inhibit";
            };
        }
        if (value instanceof CommonCauseKind model) {
            return switch (model) {
                case BETA -> "Beta factor";
                case MGL -> "Multiple Greek letters";
                case ALPHA -> "Alpha factors";
                case PHI -> "Phi factors";
            };
        }
        if (value instanceof CommonCauseSplit split) {
            return switch (split) {
                case HAZARD -> "Of the hazard";
                case PROBABILITY -> "Of the probability";
            };
        }
        return AnalysisLabels.words(value.getLiteral());
    }

    List<String> names() {
        return List.copyOf(namesByWord.values());
    }

    /** A word that is not among them stays as it is. */
    String nameOf(String word) {
        return namesByWord.getOrDefault(word.toLowerCase(Locale.ROOT), word);
    }

    /** The word that has that name, or is that text. */
    Optional<String> wordFor(String text) {
        return namesByWord.entrySet().stream()
                .filter(entry -> Stream.of(entry.getKey(), entry.getValue()).anyMatch(text.strip()::equalsIgnoreCase))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    InputException refusal(String text) {
        return new InputException("\"" + text.strip() + "\" is not one of: " + String.join("; ", names()));
    }
}
