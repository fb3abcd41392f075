package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonCauseTest {
    @TempDir
    private Path folder;

    private Path triple(String kind, String factors, String third) {
        return write(
                folder,
                component("a", "probability='0.1'"),
                component("b", "probability='0.1'"),
                component("c", third),
                "<commonCause id='all' kind='" + kind + "' members='a b c'>"
                        + factors.replaceAll("(\\S+)", "<factor value='$1'/>") + "</commonCause>",
                diagram(block("Parallel", "", part("a"), part("b"), part("c"))));
    }

    /** The last three columns are the probabilities, worked out by hand, of one event that takes one, two and all members. */
    @ParameterizedTest
    @CsvSource({
        "beta, 0.2, 0.08, 0, 0.02",
        "mgl, 0.2 0.1, 0.08, 0.009, 0.002",
        "alpha, 0.8 0.15 0.05, 0.064, 0.012, 0.012",
        "phi, 0.7 0.2 0.1, 0.07, 0.02, 0.01"
    })
    void threeInParallelFailAsTheirEventsSay(String kind, String factors, double one, double two, double all) {
        // With no double event all three must fail alone, with one of them the third must, and two cover all.
        double withoutTriple = Math.pow(1 - two, 3) * Math.pow(one, 3)
                + 3 * two * Math.pow(1 - two, 2) * one
                + 3 * two * two * (1 - two)
                + Math.pow(two, 3);
        Run run = Run.analyze(triple(kind, factors, "probability='0.1'"));
        assertRelative(all + (1 - all) * withoutTriple, run.value("unreliability"), 1e-13);
        assertTrue(run.find("mttf").isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"Standby, a b c, true", "Standby, a b, false", "Parallel, a b c, false"})
    void aMemberThatMayRunElsewhereWhileASpareWaitsIsNamed(String kind, String members, boolean warns) {
        Path file = write(
                folder,
                component("a", "rate='1e-3 /h'"),
                component("b", "rate='1e-3 /h'"),
                component("c", "rate='1e-3 /h'"),
                "<commonCause id='all' kind='beta' members='" + members + "'><factor value='0.1'/></commonCause>",
                diagram(block(kind, "", part("a"), part("b"))));
        assertEquals(warns, Run.analyze(file, "-a", "assess").out().contains("this diagram does not use: c."));
    }

    @Test
    void membersOfUnlikeLawsAreRefused() {
        Run.of("analyze", triple("beta", "0.2", "rate='1e-3 /h'")).assertRefused("\"all\"", "same lifetime");
    }

    @Test
    void theRepairableMethodRefusesACommonCauseRatherThanIgnoreIt() {
        Run.of("analyze", triple("beta", "0.2", "probability='0.1'"), "-a", "repairable")
                .assertRefused("does not take", "common causes");
    }
}
