package dev.holdfast.tests.files;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.CommonCause;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.DiagramKind;
import dev.holdfast.model.meaning.ElementKind;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Subjects;
import dev.holdfast.tests.Run;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file says arrives in the system that the analyses are given. */
class SubjectsTest {
    private static final String PUMP = component("a", "rate='1e-3 /h'");

    @TempDir
    private Path folder;

    private static Structure system(Path file) {
        Model model = ModelFile.load(file);
        Validator.requireValid(model);
        return (Structure) new Subjects(model).of(model.getDiagrams().get(0));
    }

    private static List<Node.Standby> standbys(Structure system) {
        return system.nodes().stream()
                .filter(Node.Standby.class::isInstance)
                .map(Node.Standby.class::cast)
                .toList();
    }

    @Test
    void everyConcreteClassOfElementHasItsKind() {
        List<Element> samples = Elements.within(HoldfastPackage.eINSTANCE, EClass.class).stream()
                .filter(type -> !type.isAbstract() && HoldfastPackage.Literals.ELEMENT.isSuperTypeOf(type))
                .map(type -> (Element) EcoreUtil.create(type))
                .toList();
        assertEquals(ElementKind.values().length, samples.size());
        for (Element sample : samples) {
            assertEquals(
                    sample.eClass().getName().toUpperCase(Locale.ROOT),
                    String.valueOf(ElementKind.of(sample)).replace("_", ""));
            if (sample instanceof Diagram diagram) {
                assertEquals(
                        ElementKind.of(sample).name(), DiagramKind.of(diagram).name());
            }
        }
    }

    @Test
    void standbyAndCommonCausesArriveWhole() {
        Structure system = system(Run.ROOT.resolve("tests/formats/version-2.holdfast"));
        assertEquals(
                new Node.Standby.Policy(2, 0, 1, true), standbys(system).get(0).policy());
        assertEquals(72, system.commonCauses().get(0).repair().orElseThrow().mean(), 1e-12);
        assertEquals(
                List.of(CommonCause.Split.HAZARD, CommonCause.Split.PROBABILITY),
                system.commonCauses().stream().map(CommonCause::split).toList());
    }

    /** Shape 2 and scale 2000 h after 100 h: the mean is 100 + 1000·√π, and the deviation 2000·√(1 − π/4). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "shape='2' scale='2000 h'",
                "shape='2' mean='1872.453850905516 h'",
                "cv='0.49480672108642526' mean='1872.453850905516 h'"
            })
    void aWeibullLawTakesALocationInEachForm(String form) {
        Run run = Run.analyze(
                write(folder, component("a", "law='weibull' location='100 h' " + form), diagram(part("a"))),
                "-t",
                "1000");
        assertRelative(Math.exp(-0.45 * 0.45), run.value("reliability"), 1e-9);
        assertRelative(100 + 1000 * Math.sqrt(Math.PI), run.value("mttf"), 1e-7);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "scale='9 h' location='-1 h',location",
                "mean='9 h' location='9 h',the mean includes the location",
                "location='9 h',besides its location"
            })
    void aFaultyLocationIsRefused(String rest, String reason) {
        Run.of("validate", write(folder, component("a", "law='weibull' shape='2' " + rest), diagram(part("a"))))
                .assertRefused("m.holdfast:3", reason);
    }

    @Test
    void theCopiesOfAStandbyGroupShareOneDrawOfItsDeviates() {
        Structure system = system(write(
                folder,
                PUMP,
                diagram(copies(
                        2,
                        block(
                                "Standby",
                                "k='2' switchBack='true' switchReliability='=uniform-deviate(0.8, 1)' dormantRate='=uniform-deviate(0, 2e-4)'",
                                copies(3, part("a")))))));
        Random random = new Random(1);
        DoubleSummaryStatistics switches = new DoubleSummaryStatistics();
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        for (int i = 0; i < 4000; i++) {
            Map<Node.Standby, Node.Standby.Policy> drawn =
                    system.uncertainty().orElseThrow().draw(random, 1).standbys();
            Node.Standby.Policy policy = drawn.get(standbys(system).get(0));
            assertEquals(policy, drawn.get(standbys(system).get(1)));
            assertTrue(policy.running() == 2 && policy.switchBack());
            switches.accept(policy.switchReliability());
            rates.accept(policy.dormantRate());
        }
        assertEquals(0.9, switches.getAverage(), 0.004);
        assertEquals(0.2, switches.getMax() - switches.getMin(), 0.002);
        assertEquals(2e-4, rates.getMax() - rates.getMin(), 2e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"switchReliability='=uniform-deviate(0.5, 1.4)'", "dormantRate='=normal-deviate(1e-6, 1)'"})
    void aDrawOutOfRangeNamesItsGroup(String attribute) {
        Uncertainty data = system(write(
                        folder, PUMP, diagram(block("Standby", "id='s' " + attribute, copies(2, part("a"))))))
                .uncertainty()
                .orElseThrow();
        Random random = new Random(1);
        assertEquals(
                Optional.of("s"),
                assertThrows(InputException.class, () -> IntStream.range(0, 100).forEach(i -> data.draw(random, 1)))
                        .elementId());
    }
}
