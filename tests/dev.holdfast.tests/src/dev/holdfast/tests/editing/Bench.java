package dev.holdfast.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.document.Document;
import dev.holdfast.model.Block;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.tests.Figures;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** A model that is being edited. */
record Bench(Document document) {
    static Bench of(String... content) {
        return new Bench(new Document(ModelFile.parse(Xml.model(content).getBytes(StandardCharsets.UTF_8), "m")));
    }

    static Bench example(String name) {
        return new Bench(new Document(ModelFile.load(Run.example(name + ".holdfast"))));
    }

    Model model() {
        return document.model();
    }

    Diagram diagram() {
        return model().getDiagrams().get(0);
    }

    <T> T get(String id, Class<T> kind) {
        return kind.cast(Elements.withId(model(), id).orElseThrow());
    }

    Block block(String id) {
        return get(id, Block.class);
    }

    void edit(Consumer<Creation> operation) {
        document.edit("", creation -> {
            operation.accept(creation);
            return creation;
        });
    }

    void assertRefused(String reason, Consumer<Creation> operation) {
        String before = text();
        String message =
                assertThrows(InputException.class, () -> edit(operation)).getMessage();
        assertTrue(message.contains(reason), message);
        assertEquals(before, text());
    }

    String text() {
        return new String(ModelFile.serialize(model()), StandardCharsets.UTF_8);
    }

    /** The result of an analysis of the model as it would be saved. */
    Result analyze(String analysis, Diagram subject, Map<String, String> options) {
        Model saved = ModelFile.parse(ModelFile.serialize(model()), "m");
        Validator.requireValid(saved);
        return new Studies(saved)
                .plan(new Question(List.of(analysis), Optional.of(subject.getId()), OptionalDouble.empty(), options))
                .get(0)
                .run(Progress.NONE);
    }

    double unreliability(Diagram subject) {
        return analyze("breakdown", subject, Map.of())
                .measure("unreliability")
                .orElseThrow()
                .value();
    }

    void assertUnreliability(double expected) {
        Figures.assertRelative(expected, unreliability(diagram()), 1e-12);
    }
}
