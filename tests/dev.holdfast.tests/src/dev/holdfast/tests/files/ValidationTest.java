package dev.holdfast.tests.files;

import static dev.holdfast.tests.Xml.basic;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.tree;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.holdfast.tests.Run;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValidationTest {
    private static final String PUMP = component("pump", "rate='1 /yr'");

    /** The fault is always on line 4. */
    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(diagram(block("KOutOfN", "id='vote' k='4'", copies(3, part("pump")))), "\"vote\"", "k is 4"),
                arguments(component("fan", "rate='-1 /h'"), "\"fan\"", "negative"),
                arguments(component("fan", "rate='5 h'"), "\"fan\"", "wrong unit"),
                arguments(component("fan", "rate='5'"), "\"fan\"", "no unit"),
                arguments(component("fan", "rate='lambda'"), "\"fan\"", "parameter"),
                arguments(component("fan", "law='weibull' mean='5 h'"), "\"fan\"", "mean and cv"),
                arguments(component("fan", "law='gauss' mean='5 h'"), "\"fan\"", "unknown"),
                arguments(component("fan", "mean='5 h' cv='0.5'"), "\"fan\"", "CV is always 1"),
                arguments("<component id='fan'/>", "\"fan\"", "no lifetime"),
                arguments(PUMP, "\"pump\"", "already"),
                arguments("<parameter id='p' value='q'/><parameter id='q' value='p'/>", "\"p\"", "cycle"),
                arguments(diagram(block("Part", "id='b' component='gone'")), "\"gone\"", "does not exist"),
                arguments(diagram(block("Series", "id='row'")), "\"row\"", "has no block"),
                arguments(diagram(block("Subdiagram", "diagram='d'")), "\"d\"", "cycle"),
                arguments(
                        diagram(block("Series", "", part("pump"), copies(2, part("pump")))),
                        "\"pump\"",
                        "both one thing and many"),
                arguments(
                        diagram(block(
                                "Network",
                                "id='net' input='a' output='b'",
                                block("Junction", "id='a'"),
                                block("Junction", "id='b'"))),
                        "\"net\"",
                        "no path"),
                arguments(
                        tree(
                                event("Gate", "top", "kind='or' inputs='g'"),
                                event("Gate", "g", "kind='and' inputs='top'")),
                        "top → g → top",
                        "cycle"),
                arguments(
                        tree(event("Gate", "top", "kind='at-least' k='2' inputs='epump'"), basic("pump")),
                        "\"top\"",
                        "k is 2"),
                arguments(tree(event("Gate", "top", "kind='nand' inputs='epump'"), basic("pump")), "nand", "one of"),
                arguments("<study id='s' analysis='exact'><option name='gama' value='1'/></study>", "\"s\"", "gama"),
                arguments("<component id='fan' colour='red'/>", "colour", "it may have"),
                arguments("<componnet id='fan'/>", "componnet", "does not belong"),
                arguments("<component id='fan'></componen>", "XML", "component"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheLineTheElementAndTheFault(String faulty, String element, String fault, @TempDir Path folder) {
        Run.of("analyze", write(folder, PUMP, faulty)).assertRefused("m.holdfast:4:", element, fault);
    }

    @Test
    void validateListsEveryProblem(@TempDir Path folder) {
        Run run = Run.of(
                "validate",
                write(
                        folder,
                        component("a", "rate='-1 /h'"),
                        component("b", "rate='1 h'"),
                        PUMP,
                        diagram(block("Series", "", part("a"), part("b")))));
        assertEquals(2, run.code());
        assertEquals(3, run.err().lines().count(), run.err());
        assertTrue(run.err().contains("warning: component \"pump\": no diagram uses it"), run.err());
    }

    @Test
    void tooManyCopiesReachALimit(@TempDir Path folder) {
        Run run = Run.of("analyze", write(folder, PUMP, diagram(copies(2_000_000_000, part("pump")))));
        assertEquals(3, run.code(), run.err());
    }
}
