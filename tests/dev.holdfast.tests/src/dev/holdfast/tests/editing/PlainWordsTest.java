package dev.holdfast.tests.editing;

import static dev.holdfast.tests.Xml.basic;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.tree;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.run.AnalysisLabels;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.edit.form.ElementTitles;
import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.Forms;
import dev.holdfast.edit.form.PlainMessages;
import dev.holdfast.exchange.ComponentGrid;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.model.Network;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.meaning.Elements;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forms and messages call things by their names, and the file keeps its words. */
class PlainWordsTest {
    private final Bench bench = Bench.of(
            "<component id='fan-1' name='Main fan' cost='3'><lifetime law='dn' mean='900 h' cv='1'/></component>",
            "<component id='fan-2' name='Вентилятор' cost='2'><lifetime rate='1e-4 /h'/></component>",
            "<commonCause id='dust' name='Dust' kind='mgl' members='fan-1 fan-2'><factor value='0.1'/></commonCause>",
            tree(event("Gate", "top", "kind='at-least' k='1' inputs='efan-1 efan-2'"), basic("fan-1"), basic("fan-2")),
            "<study id='sim' analysis='simulation'><requirement measure='mttf' atLeast='1 h'/></study>",
            "<study id='spares' analysis='redundancy'><option name='candidates' value='fan-1'/></study>");

    private static Stream<Field> fields(EObject object) {
        return Forms.of(object).stream().flatMap(section -> section.fields().stream());
    }

    private Field field(String id, String label) {
        return fields(bench.get(id, Element.class))
                .filter(field -> field.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fan-1|Law|DN (inverse Gaussian)|Fixed duration|fixed|law=\"fixed\"",
                "fan-1|Detection|Evident|Hidden|hidden|detection=\"hidden\"",
                "top|Kind|At least k|AND|and|kind=\"and\"",
                "dust|Model|Multiple Greek letters|Beta factor|beta|kind=\"beta\"",
                "sim|Span|As the options need|To the first failure|life|value=\"life\"",
                "sim|Measure|Mean time to failure|CV of the time to failure|life-cv|measure=\"life-cv\"",
                "sim|Measure|Mean time to failure|Mission runs|mission-runs|measure=\"mission-runs\"",
                "spares|Candidates|Main fan|Вентилятор; Main fan|fan-2 fan-1|value=\"fan-2 fan-1\""
            })
    void aValueIsShownByItsNameAndSetByThatOrByItsWord(
            String id, String label, String shown, String name, String word, String saved) {
        for (String typed : List.of(name, word)) {
            assertEquals(shown, field(id, label).getter().get());
            bench.edit(creation -> field(id, label).setter().accept(typed));
            assertEquals(name, field(id, label).getter().get());
            assertTrue(bench.text().contains(saved), bench.text());
            bench.document().undo();
        }
    }

    @Test
    void noChoiceOfAnyFormIsAWordOfTheFile() {
        bench.edit(creation -> InstalledAnalysis.all().forEach(analysis -> creation.study(analysis, bench.diagram())));
        Elements.within(bench.model(), Element.class).stream()
                .flatMap(PlainWordsTest::fields)
                .filter(field -> field.kind() != Field.Kind.FLAG
                        && !List.of("Diagram", "Top event").contains(field.label()))
                .flatMap(field -> field.choices().get().stream())
                .forEach(choice -> assertFalse(choice.matches("[a-z\\d-]+"), choice));
    }

    @Test
    void aWrongChoiceIsRefusedWithTheNames() {
        bench.assertRefused(
                "Exponential; Weibull",
                creation -> field("fan-1", "Law").setter().accept("gauss"));
    }

    @Test
    void aLawThatWasCopiedFromTheSheetIsReadUnderAHeader() {
        bench.edit(creation -> ComponentGrid.of(bench.model())
                .paste(
                        creation,
                        "Name\tLaw\tMean (h)\tCV\nPump\tDN (inverse Gaussian)\t500\t1\n",
                        0,
                        0,
                        warning -> {}));
        assertEquals("dn", bench.get("pump", Component.class).getLifetime().getLaw());
    }

    @Test
    void anOptionsHelpIsWholeAndApartFromItsDefault() {
        assertEquals("1", field("sim", "Seed").hint());
        assertEquals(
                "The same seed gives the same digits.", field("sim", "Seed").help());
    }

    @Test
    void noTwoOptionsOfAnAnalysisHaveOneLabel() {
        for (InstalledAnalysis analysis : InstalledAnalysis.all()) {
            AnalysisLabels labels = AnalysisLabels.of(analysis.id());
            List<String> names = analysis.options().stream()
                    .map(option -> labels.option(option.name()))
                    .toList();
            assertEquals(names.size(), Set.copyOf(names).size(), analysis.id());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"assess", "exact", "lambda", "physical", "prediction", "repairable", "bounds"})
    void theMeasuresThatARequirementOffersAreThoseOfTheResult(String analysis) {
        Bench pair = Bench.of(
                component("a", "rate='1e-3 /h'", "rate='1 /h'"),
                diagram(block("Series", "id='all'", copies(2, part("a")))));
        Result result = pair.analyze(
                analysis,
                pair.diagram(),
                analysis.equals("repairable") ? Map.of("target", "0.9", "runs", "0") : Map.of());
        List<String> offered = AnalysisLabels.of(analysis).measures();
        assertFalse(offered.isEmpty());
        offered.forEach(id -> assertTrue(result.measure(id).isPresent(), id));
    }

    @Test
    void problemsNameElementsLawsAndOptions() {
        Bench faulty = Bench.of(
                "<component id='fan-1' name='Main fan'><lifetime law='dn' mean='900 h'/></component>",
                "<commonCause id='x' kind='beta' members='fan-1'><factor value='0.1'/></commonCause>",
                "<commonCause id='y' kind='beta' members='fan-1'><factor value='0.1'/></commonCause>",
                tree(
                        event("Gate", "top", "name='Fire' kind='or' inputs='g-2'"),
                        event("Gate", "g-2", "name='Spark' kind='or' inputs='top efan-1'"),
                        basic("fan-1")),
                "<study id='s' analysis='simulation'><option name='runs' value='many'/><requirement measure='mttf'/></study>");
        PlainMessages plain = new PlainMessages(faulty.model());
        String all = Validator.check(faulty.model()).stream().map(plain::of).collect(Collectors.joining("\n"));
        Stream.of(
                        "the law \"DN (inverse Gaussian)\" needs mean and CV",
                        "its member \"Main fan\"",
                        "Fire → Spark → Fire",
                        "option \"Histories\"",
                        "a lower or an upper limit")
                .forEach(words -> assertTrue(all.contains(words), all));
        assertEquals("component \"Main fan\": it", plain.of("component \"Main fan\" (fan-1): it"));
        assertEquals("the id \"fan-1\" is taken", plain.of("the id \"fan-1\" is taken"));
    }

    @Test
    void junctionsAreCalledByTheirPlace() {
        Network network =
                Elements.within(Bench.example("bridge").model(), Network.class).get(0);
        assertEquals("Input", ElementTitles.of(network.getInput()));
        assertEquals("Output", ElementTitles.of(network.getOutput()));
    }
}
