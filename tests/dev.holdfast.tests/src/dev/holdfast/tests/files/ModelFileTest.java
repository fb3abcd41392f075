package dev.holdfast.tests.files;

import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.file;
import static dev.holdfast.tests.Xml.model;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.tree;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.edit.Property;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.Migrations;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.tests.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    private static final Path EVERYTHING = Run.ROOT.resolve("tests/formats/version-1.holdfast");

    private static final Path ADDITIONS = Run.ROOT.resolve("tests/formats/version-2.holdfast");

    @TempDir
    private Path folder;

    static Stream<Path> savedModels() throws IOException {
        return Stream.concat(Files.list(Run.example("")).filter(ModelFile::isModel), Stream.of(ADDITIONS));
    }

    private static String text(Model model) {
        return new String(ModelFile.serialize(model), StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @MethodSource("savedModels")
    void loadingAndSavingChangesNoByte(Path file) throws IOException {
        Model model = ModelFile.load(file);
        assertEquals(List.of(), Validator.check(model));
        assertEquals(Files.readString(file), text(model));
    }

    @Test
    void theSampleOfVersionOneOpensWholeAndOnlyItsGroupOfUnlikeLawsIsAtFault() throws IOException {
        Model model = ModelFile.load(EVERYTHING);
        assertEquals(Files.readString(EVERYTHING), text(model));
        assertEquals(
                List.of("common cause group \"valves\""),
                Validator.check(model).stream().map(Problem::culprit).toList());
        // Mains at 1e-3 /h for 100 h.
        assertEquals(Math.exp(-0.1), Run.analyze(EVERYTHING).value("reliability"), 1e-12);
    }

    @Test
    void theSamplesOfTheFormatUseEveryFeatureOfTheMetamodel() {
        Set<EStructuralFeature> unused =
                new HashSet<>(Elements.within(HoldfastPackage.eINSTANCE, EStructuralFeature.class));
        Stream.of(EVERYTHING, ADDITIONS)
                .flatMap(file -> Elements.within(ModelFile.load(file)).stream())
                .forEach(object -> object.eClass().getEAllStructuralFeatures().stream()
                        .filter(object::eIsSet)
                        .forEach(unused::remove));
        assertEquals(List.of(), unused.stream().map(EStructuralFeature::getName).toList());
    }

    @Test
    void changingOneValueChangesOneLine() throws IOException {
        Path file = Run.example("relay-unit.holdfast");
        Model model = ModelFile.load(file);
        Property.named(model.getComponents().get(1), "failure-rate").set("120 FIT");
        assertEquals(Files.readString(file).replace("0.149e-6 /h", "120 FIT"), text(model));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSavedOnWindowsReadsTheSame(String charset) throws IOException {
        String clean = Files.readString(EVERYTHING);
        assertEquals(
                clean,
                text(ModelFile.parse(
                        ("\uFEFF" + clean.replace("\n  <", "\n\u00A0 <").replace("\n", "\r\n")).getBytes(charset),
                        "m")));
    }

    @Test
    void aDanglingReferenceSurvivesSaving() {
        Model model = ModelFile.load(
                write(folder, diagram(part("gone")), tree(event("Gate", "top", "kind='or' inputs='lost mislaid'"))));
        assertTrue(
                text(model).contains("component=\"gone\"") && text(model).contains("inputs=\"lost mislaid\""),
                text(model));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "formatVersion=\"1\"|formatVersion=\"3\"|use a newer Holdfast",
                "'  <study'|'<<<<<<< HEAD\n  <study'|merge conflict"
            })
    void aNewerOrConflictedFileIsRefusedAndNeverOverwritten(String from, String to, String reason) throws IOException {
        String text = Files.readString(Run.example("fire.holdfast")).replace(from, to);
        Path file = file(folder, "m.holdfast", text);
        Run.of("analyze", file).assertRefused("m.holdfast:", reason);
        Run.of("convert", Run.example("tables/relay-unit.csv"), file).assertRefused(reason, "not overwritten");
        assertEquals(text, Files.readString(file));
    }

    @Test
    void entitiesAreNeverResolved() {
        Path secret = file(folder, "secret.txt", "secret");
        String text = model("<parameter id='p' value='&x;'/>")
                .replaceFirst("\n", "\n<!DOCTYPE m [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>\n");
        Run.of("validate", file(folder, "m.holdfast", text)).assertRefused("m.holdfast:2", "DOCTYPE");
    }

    @Test
    void migrationsRunInOrderFromTheFilesVersion() {
        Migrations migrations = new Migrations(List.of(text -> text + " two", text -> text + " three"));
        assertEquals("one two three", migrations.upgrade("one", 1));
        assertEquals("two three", migrations.upgrade("two", 2));
        assertEquals("three", migrations.upgrade("three", 3));
    }

    @Test
    void savingThroughALinkKeepsTheLinkAndLeavesNoLitter() throws IOException {
        Path real = Files.copy(Run.example("fire.holdfast"), folder.resolve("real.holdfast"));
        Path link = Files.createSymbolicLink(folder.resolve("link.holdfast"), real);
        ModelFile.save(ModelFile.load(Run.example("bridge.holdfast")), link);
        assertEquals(Files.readString(Run.example("bridge.holdfast")), Files.readString(real));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(Set.of(real, link), files.collect(Collectors.toSet()));
        }
    }
}
