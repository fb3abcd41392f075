package dev.holdfast.tests.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.tests.Figures;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Numbers at the ends of their ranges, in every analysis and every kind of structure. */
class ExtremesTest {
    private static final List<String> ANALYSES = List.of(
            "exact",
            "bounds",
            "breakdown",
            "cut-sets",
            "importance",
            "uncertainty -o trials=100",
            "markov",
            "physical",
            "lambda",
            "prediction",
            "repairable -o allowed-outage=1 -o target=0.9 -o runs=20",
            "simulation -o runs=20 -o span=mission -o allowed-outage=1",
            "simulation -o runs=20 -o repair=false",
            "duty -o maintenance=1 -o demand-rate=0.1/yr",
            "duty -o maintenance=1 -o duplicated=true",
            "allocation -o required=0.9 -o weighting=arinc",
            "redundancy -o target=0.9");

    /** The quick version gives each analysis one of the structures, and not all. */
    private static final boolean THOROUGH = System.getenv("HOLDFAST_FUZZ") != null;

    @TempDir
    private Path folder;

    static Stream<String> lifetimes() {
        return Stream.concat(
                Stream.of(
                        "probability='0'",
                        "probability='1'",
                        "probability='1e-300'",
                        "rate='1e-12 /h'",
                        "rate='1e3 /h'"),
                Stream.of("weibull", "lognormal", "dn", "normal")
                        .flatMap(law -> Stream.of("0.01", law.equals("normal") ? "0.99" : "10")
                                .flatMap(cv -> Stream.of("1e-3", "10", "1e12")
                                        .map(mean -> "law='" + law + "' mean='" + mean + " h' cv='" + cv + "'"))));
    }

    private static List<String> structures() {
        String part = Xml.part("a");
        return List.of(
                part,
                Xml.block("Series", "", Xml.block("Parallel", "", Xml.copies(2, part)), Xml.part("b")),
                Xml.block("KOutOfN", "k='2'", Xml.copies(3, part)),
                Xml.block("Standby", "", Xml.copies(2, part)));
    }

    private Path write(String lifetime, String detection, String structure) {
        String repair = lifetime.contains("probability") ? "" : "<repair rate='0.1 /h'/>";
        return Xml.write(
                folder,
                "<component id='a' cost='1' detection='" + detection + "'><lifetime " + lifetime + "/>" + repair
                        + "</component>",
                structure.contains("'b'")
                        ? "<component id='b' cost='1'><lifetime rate='1e-3 /h'/><repair rate='1e3 /h'/></component>"
                        : "",
                Xml.diagram(structure));
    }

    private static Run analyze(Path file, String analysis) {
        return Run.of(Stream.concat(
                        Stream.of("analyze", file, "-t", "10", "-f", "json", "-a"), Stream.of(analysis.split(" ")))
                .toArray());
    }

    @ParameterizedTest
    @MethodSource("lifetimes")
    void everyAnalysisGivesSoundNumbersOrAReason(String lifetime) {
        List<String> faults = new ArrayList<>();
        for (String structure : structures()) {
            for (String analysis : ANALYSES) {
                if (!THOROUGH
                        && Math.floorMod(lifetime.hashCode() + ANALYSES.indexOf(analysis), 4)
                                != structures().indexOf(structure)) {
                    continue;
                }
                Run run = analyze(
                        write(lifetime, analysis.startsWith("duty") ? "hidden" : "evident", structure), analysis);
                String where = analysis + " on structure " + structures().indexOf(structure) + ": ";
                Sanity.faultsOf(run).forEach(fault -> faults.add(where + fault));

                if (analysis.equals("exact") && run.code() != 0 || run.err().contains("beyond the range")) {
                    faults.add(where + run.err());
                }
            }
        }
        assertEquals("", String.join("\n", faults));
    }

    /** The references are sums of binomial terms in 60 digits, by mpmath. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.48738749091082", "0.3, 2.58693273758779e-40", "1e-300, 0", "0, 0", "1, 1"})
    void fiveHundredOutOfAThousand(String probability, double expected) {
        Path file = write(
                "probability='" + probability + "'",
                "evident",
                Xml.block("KOutOfN", "k='500'", Xml.copies(1000, Xml.part("a"))));
        Figures.assertRelative(expected, Run.analyze(file).value("unreliability"), 1e-11);
    }

    @Test
    void everyAnalysisTakesFiveHundredOutOfAThousand() {
        Path file =
                write("rate='0.07 /h'", "evident", Xml.block("KOutOfN", "k='500'", Xml.copies(1000, Xml.part("a"))));
        // The 501st of 1000 failures: Σ 1/(iλ) for i from 500 to 1000.
        Figures.assertRelative(
                IntStream.rangeClosed(500, 1000)
                        .mapToDouble(working -> 1 / (working * 0.07))
                        .sum(),
                Run.analyze(file).value("mttf"),
                1e-9);
        for (String analysis :
                THOROUGH ? ANALYSES : List.of("cut-sets", "importance", "markov", "duty -o maintenance=1")) {
            assertEquals(List.of(), Sanity.faultsOf(analyze(file, analysis)), analysis);
        }
    }

    @Test
    void aProbabilityOf1e300KeepsItsDigits() {
        Path file = write("probability='1e-300'", "evident", Xml.copies(3, Xml.part("a")));
        Figures.assertRelative(3e-300, Run.analyze(file).value("unreliability"), 1e-14);
    }
}
