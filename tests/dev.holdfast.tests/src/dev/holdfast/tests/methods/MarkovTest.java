package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** State graphs against closed forms. */
class MarkovTest {
    private static final Path PAIR = Run.example("repairable-pair.holdfast");

    @TempDir
    private Path folder;

    private static Result solve(int size, IntPredicate down, List<StateGraph.Transition> transitions, double time) {
        List<StateGraph.State> states = IntStream.range(0, size)
                .mapToObj(i -> new StateGraph.State("s" + i, "s" + i, down.test(i)))
                .toList();
        return InstalledAnalysis.named("markov")
                .run(new StateGraph("g", "g", states, transitions, 0), time, Map.of(), Progress.NONE);
    }

    private static StateGraph.Transition go(int from, int to, double rate) {
        return new StateGraph.Transition(from, to, rate);
    }

    private static double value(Result result, String measure) {
        return result.measure(measure).orElseThrow().value();
    }

    @Test
    void twoHotUnitsWithOneCrewDrawnAndMade() {
        for (Run run : List.of(
                Run.analyze(PAIR, "-a", "markov"), Run.analyze(PAIR, "-a", "markov", "-s", "pair", "-o", "crews=1"))) {
            assertDigits("51500.00000", run.value("mttf"));
            assertDigits("0.9809512355", run.value("reliability"));
            assertDigits("1.960399922e-4", run.value("unavailability"));
            assertDigits("1.960399922e-5", run.value("failure-frequency"));
            assertEquals(3, run.value("states"));
        }
    }

    @Test
    void twoColdUnits() {
        Path file = Xml.write(
                folder,
                Xml.component("c", "rate='1e-3 /h'", "rate='0.1 /h'"),
                Xml.diagram(Xml.block("Standby", "", Xml.copies(2, Xml.part("c")))));
        assertDigits(
                "102000.0000",
                Run.analyze(file, "-a", "markov", "-o", "crews=1").value("mttf"));
    }

    @Test
    void aGraphWithoutAStudyIsSolved() {
        Path file = Xml.write(
                folder,
                "<diagram xsi:type='hf:StateGraph' id='g' initial='a'><state id='a'/><state id='b' down='true'/><transition from='a' to='b' rate='1e-3 /h'/></diagram>");
        assertRelative(Math.exp(-8.76), Run.analyze(file).value("reliability"), 1e-12);
    }

    /** MTTF = (3λ + μ)/2λ², and after the first hours failures come at the rate 1/MTTF. */
    @Test
    void stiffRatesKeepTheirDigits() {
        Result result =
                solve(3, state -> state == 2, List.of(go(0, 1, 2e-9), go(1, 0, 1), go(1, 2, 1e-9), go(2, 1, 1)), 1e9);
        assertRelative((1 + 3e-9) / 2e-18, value(result, "mttf"), 1e-13);
        assertRelative(2e-18 / (1 + 2e-9), value(result, "unavailability"), 1e-13);
        assertRelative(2e-18 / (1 + 2e-9), value(result, "point-unavailability"), 1e-11);
        assertRelative(2e-9, value(result, "unreliability"), 1e-8);
    }

    @Test
    void twoEndsShareTheSteadyState() {
        Result result = solve(
                4,
                state -> state == 3,
                List.of(go(0, 1, 3), go(0, 2, 0.5), go(0, 2, 0.5), go(2, 3, 1), go(3, 2, 4)),
                1);
        assertRelative(0.25 * 0.2, value(result, "unavailability"), 1e-14);
        assertTrue(result.measure("mttf").isEmpty());
    }

    /** A queue with arrivals at 0.5 and service at 1 has 20 or more waiting with the probability 2⁻²⁰. */
    @Test
    void aLineOfAHundredThousandStates() {
        int size = 100_000;
        Result result = solve(
                size,
                state -> state >= 20,
                IntStream.range(1, size)
                        .boxed()
                        .flatMap(i -> Stream.of(go(i - 1, i, 0.5), go(i, i - 1, 1)))
                        .toList(),
                2000);
        assertRelative(0x1p-20, value(result, "unavailability"), 1e-12);
        assertRelative(0x1p-20, value(result, "point-unavailability"), 1e-9);
        assertRelative(0x1p22 - 44, value(result, "mttf"), 1e-12);
    }

    /** 4,096 states. Each component is independent, so the exact method needs no graph; a series fails at the sum of the rates. */
    @ParameterizedTest
    @CsvSource({"10, 3", "10, 1e7", "12, 300", "12, 1e7"})
    void aLargeStiffGraph(int needed, String time) {
        Path file = Xml.write(
                folder,
                IntStream.range(0, 12)
                        .mapToObj(i ->
                                Xml.component("c" + i, "rate='1e-" + (7 + i % 3) + " /h'", "mean='" + (1 + i) + " h'"))
                        .collect(Collectors.joining()),
                Xml.diagram(Xml.block(
                        "KOutOfN",
                        "k='" + needed + "'",
                        IntStream.range(0, 12).mapToObj(i -> Xml.part("c" + i)).toArray(String[]::new))));
        Run exact = Run.analyze(file, "-t", time);
        Run graph = Run.analyze(file, "-a", "markov", "-t", time);
        Stream.of("unavailability", "point-unavailability", "failure-frequency")
                .forEach(measure -> assertRelative(exact.value(measure), graph.value(measure), 1e-9));
        if (needed == 12) {
            assertRelative(-Math.expm1(-4.44e-7 * Double.parseDouble(time)), graph.value("unreliability"), 1e-11);
        } else if (time.equals("1e7")) {
            assertRelative(exact.value("failure-frequency") * 1e7, graph.value("unreliability"), 1e-4);
            assertRelative(1 / exact.value("failure-frequency"), graph.value("mttf"), 1e-4);
        }
    }

    @Test
    void otherLawsAreRefused() {
        Run.of("analyze", Run.example("voted-channels.holdfast"), "-a", "markov")
                .assertRefused("Channel", "not exponential");
    }
}
