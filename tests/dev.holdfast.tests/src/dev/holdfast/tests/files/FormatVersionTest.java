package dev.holdfast.tests.files;

import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.file;
import static dev.holdfast.tests.Xml.model;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.edit.sweep.Target;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.ModelFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file states the lowest version that holds it. */
class FormatVersionTest {
    private static final String PLAIN = model(
            component("a", "law='weibull' shape='2' scale='100 h'"),
            component("b", "law='weibull' shape='2' scale='100 h'"),
            component("c", "law='normal' location='100 h' scale='10 h'"),
            "<commonCause id='g' kind='beta' members='a b'><factor value='0.1'/></commonCause>",
            diagram(block("Standby", "id='s'", copies(2, part("a")), part("b"), part("c"))));

    private static Model parse(String text) {
        return ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), "m");
    }

    private static String text(Model model) {
        return new String(ModelFile.serialize(model), StandardCharsets.UTF_8);
    }

    private static void assertVersion(int version, Model model) {
        assertTrue(text(model).contains("formatVersion=\"" + version + "\""), text(model));
    }

    @ParameterizedTest
    @CsvSource({
        "s.k,2,1",
        "s.k,2,''",
        "s.switch-back,true,false",
        "g.split,probability,hazard",
        "g.repair-mean,8 h,''",
        "a.location,5 h,''"
    })
    void somethingNewMakesItTwoUntilItIsRemoved(String property, String value, String removal) {
        Model model = parse(PLAIN);
        String before = text(model);
        assertVersion(1, model);
        Target.propertyOf(model, property).set(value);
        assertVersion(2, model);
        Model saved = parse(text(model));
        assertEquals(value, Target.propertyOf(saved, property).get());
        Target.propertyOf(saved, property).set(removal);
        assertEquals(before, text(saved));
    }

    @ParameterizedTest
    @CsvSource({"beta,a,1,2,2", "beta,a,1,1,1", "mgl,a b,2,2,2", "mgl,a b,1,2,1", "alpha,a b,3,2,2", "alpha,a b,3,1,1"})
    void aGroupThatCountsOnCopiesMakesItTwo(String kind, String members, int factors, int count, int version) {
        assertVersion(
                version,
                parse(model(
                        component("a", "rate='1 /h'"),
                        component("b", "rate='1 /h'"),
                        "<commonCause id='g' kind='" + kind + "' members='" + members + "'>"
                                + "<factor value='0.1'/>".repeat(factors) + "</commonCause>",
                        diagram(block("Parallel", "", copies(count, part("a")), part("b"))))));
    }

    @Test
    void aNewModelIsOfVersionOne() {
        assertVersion(1, ModelFile.create());
    }

    @Test
    void whatALibraryHoldsCountsOnlyInItsOwnFile(@TempDir Path folder) {
        file(folder, "library.holdfast", model(component("a", "law='weibull' shape='2' scale='100 h' location='5 h'")));
        assertVersion(1, ModelFile.load(write(folder, "<library path='library.holdfast'/>", diagram(part("a")))));
    }
}
