package dev.holdfast.tests.files;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.file;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.model.file.ModelFile;
import dev.holdfast.tests.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The events a and b have the probabilities 0.1 and 0.2. */
class MefTest {
    private static final String DATA =
            "<model-data><define-basic-event name='a'><label>Pump &lt;1></label><float value='0.1'/></define-basic-event>"
                    + "<define-basic-event name='b'><float value='0.2'/></define-basic-event></model-data>";
    private static final String BOTH = "<event name='a'/><basic-event name='b'/>";

    @TempDir
    private Path folder;

    private Path mef(String name, String content) {
        return file(folder, name, "<?xml version='1.0'?>\n<opsa-mef>\n" + content + "\n</opsa-mef>");
    }

    private static String tree(String formula, String more) {
        return "<define-fault-tree name='ft'><define-gate name='top'>" + formula + "</define-gate>" + more
                + "</define-fault-tree>";
    }

    private Path withExpression(String expression) {
        return mef(
                "t.xml",
                tree(
                        "<event name='x'/>",
                        "<define-basic-event name='x'>" + expression
                                + "</define-basic-event><define-parameter name='p'><float value='1e-3'/></define-parameter>"));
    }

    @ParameterizedTest
    @CsvSource({
        "<and>%s</and>, 0.02",
        "<or>%s</or>, 0.28",
        "<xor>%s</xor>, 0.26",
        "<nand>%s</nand>, 0.98",
        "<nor>%s</nor>, 0.72",
        "<iff>%s</iff>, 0.74",
        "<imply>%s</imply>, 0.92",
        "<not><and>%s</and></not>, 0.98",
        "<or>%s<event name='a'/></or>, 0.28",
        "<cardinality min='1' max='1'>%s</cardinality>, 0.26",
        "<cardinality min='0' max='1'>%s</cardinality>, 0.98",
        "<cardinality min='1' max='2'>%s</cardinality>, 0.28",
        "<atleast min='2'>%s<constant value='true'/></atleast>, 0.28"
    })
    void eachFormula(String formula, double expected) {
        assertRelative(
                expected,
                Run.analyze(mef("t.xml", tree(formula.formatted(BOTH), "") + DATA))
                        .value("unreliability"),
                1e-14);
    }

    @ParameterizedTest
    @CsvSource({
        "<exponential><parameter name='p'/><system-mission-time/></exponential>, 0.1",
        "<exponential><parameter name='p'/><mul><int value='3'/><system-mission-time/></mul></exponential>, 0.3",
        "<exponential><parameter name='p'/><float value='24'/></exponential>, 0.024",
        "<Weibull><float value='200'/><int value='2'/><int value='0'/><system-mission-time/></Weibull>, 0.25",
        "<exponential><lognormal-deviate><parameter name='p'/><int value='3'/><float value='0.95'/></lognormal-deviate><system-mission-time/></exponential>, 0.1"
    })
    void eachLaw(String expression, double cumulativeHazard) {
        assertRelative(
                -Math.expm1(-cumulativeHazard),
                Run.analyze(withExpression(expression), "-t", "100").value("unreliability"),
                1e-14);
    }

    /** The expected values are those that SCRAM 0.16.2 prints. */
    @ParameterizedTest
    @CsvSource({
        "GLM, 0.1 1e-3 2e-3, 500, 0.28127",
        "Weibull, 1000 1.5 100, 500, 0.223518",
        "periodic-test, 7e-4 4020 4740, 9000, 0.154646",
        "periodic-test, 7e-4 4e-4 4020 4740, 8760, 0.817508",
        "periodic-test, 7e-4 6e-4 4e-4 120 4740 0.01 20 1 0.9 0.01, 8760, 0.668316"
    })
    void eachFunctionOfTime(String function, String arguments, String time, String expected) {
        String expression = "<" + function + ">" + arguments.replaceAll("\\S+", "<float value='$0'/>")
                + "<system-mission-time/></" + function + ">";
        assertDigits(
                expected, Run.analyze(withExpression(expression), "-t", time).value("unreliability"));
    }

    @Test
    void aParameterStaysOneThatCanBeSet() {
        Path file = withExpression(
                "<mul><parameter name='p'/><sub><int value='5'/><neg><int value='2'/></neg></sub></mul>");
        assertRelative(0.007, Run.analyze(file).value("unreliability"), 1e-14);
        assertRelative(0.07, Run.analyze(file, "--set", "p.value=0.01").value("unreliability"), 1e-14);
    }

    @Test
    void aChainOfGatesOverflowsNoStack() {
        // Far deeper than a recursion of even one small frame for each gate can go.
        int gates = 40_000;
        StringBuilder chain = new StringBuilder();
        for (int i = 0; i < gates; i++) {
            String next = i + 1 < gates ? "<gate name='g" + (i + 1) + "'/>" : "<event name='b'/>";
            chain.append("<define-gate name='g" + i + "'><or><event name='e" + i + "'/>" + next + "</or></define-gate>")
                    .append("<define-basic-event name='e" + i + "'><float value='1e-6'/></define-basic-event>");
        }
        Path file = mef("t.xml", tree("<or><gate name='g0'/>" + BOTH + "</or>", chain.toString()) + DATA);
        Run run = Run.analyze(file, "-a", "exact", "-a", "cut-sets");
        assertRelative(1 - 0.72 * Math.pow(1 - 1e-6, gates), run.value("unreliability"), 1e-10);
        assertEquals(gates + 2, run.value("count"));
    }

    @Test
    void aPrivateEventHidesAPublicOneOnlyInItsOwnComponent() {
        String inner =
                "<define-component name='c' role='private'><define-gate name='g'><event name='a'/></define-gate><define-basic-event name='a'><float value='0.5'/></define-basic-event></define-component>";
        assertRelative(
                0.05,
                Run.analyze(mef("t.xml", tree("<and><event name='a'/><gate name='c.g'/></and>", inner) + DATA))
                        .value("unreliability"),
                1e-14);
    }

    @Test
    void severalFilesMakeOneModelThatConvertsWithItsLabels() {
        Path model = folder.resolve("m.holdfast");
        assertEquals(
                0,
                Run.of("convert", mef("t.xml", tree("<and>" + BOTH + "</and>", "")), mef("data.xml", DATA), model)
                        .code());
        assertRelative(0.02, Run.analyze(model, "-s", "top").value("unreliability"), 1e-14);
        assertEquals("Pump <1>", ModelFile.load(model).getComponents().get(0).getDescription());
    }

    @Test
    void aCommonCauseGroupDefinesItsMembers() {
        String group =
                "<define-CCF-group name='g' model='beta-factor'><members><basic-event name='a'/><basic-event name='b'/></members>"
                        + "<distribution><float value='0.1'/></distribution><factor level='2'><float value='0.2'/></factor></define-CCF-group>";
        assertRelative(
                0.02 + 0.98 * 0.08 * 0.08,
                Run.analyze(mef("t.xml", tree("<and>" + BOTH + "</and>", "") + group))
                        .value("unreliability"),
                1e-14);
    }

    @ParameterizedTest
    @CsvSource({
        "<extern-function name='f'/>, <extern-function> is not supported",
        "<GLM/>, GLM has 0 arguments",
        "<parameter name='q'/>, is not defined",
        "<float value='2'/>, above 1",
        "<div><int value='1'/><int value='0'/></div>, no finite value"
    })
    void aFaultyOrUnsupportedExpressionIsNamed(String expression, String reason) {
        Run.of("analyze", withExpression(expression)).assertRefused("t.xml:3:", reason);
    }

    @Test
    void anEventTreeAndACycleAreNamed() {
        Run.of("analyze", mef("t.xml", "<define-event-tree name='e'/>")).assertRefused("t.xml:3:", "define-event-tree");
        Run.of(
                        "analyze",
                        mef(
                                "t.xml",
                                tree("<gate name='g'/>", "<define-gate name='g'><gate name='top'/></define-gate>")))
                .assertRefused("t.xml:3:", "cycle");
    }

    @Test
    void entitiesAreNeverResolved() {
        String text = "<!DOCTYPE opsa-mef [<!ENTITY x SYSTEM '"
                + file(folder, "secret.txt", "secret").toUri() + "'>]>\n<opsa-mef><label>&x;</label></opsa-mef>";
        Run.of("validate", file(folder, "t.xml", text)).assertRefused("t.xml:2:", "entity");
    }
}
