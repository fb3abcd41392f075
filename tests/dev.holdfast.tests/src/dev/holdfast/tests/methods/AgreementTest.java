package dev.holdfast.tests.methods;

import static dev.holdfast.tests.methods.Simulated.assertCovers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.law.Dn;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Lognormal;
import dev.holdfast.math.law.TruncatedNormal;
import dev.holdfast.math.law.Weibull;
import dev.holdfast.tests.RandomSystem;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Three methods that share no numerics agree, and the simulation's intervals are as sure as they say. */
class AgreementTest {
    @TempDir
    private Path folder;

    private Path model(int seed, boolean repaired, boolean negation) {
        Random random = new Random(seed);
        RandomSystem system = seed % 2 == 0 && !negation
                ? RandomSystem.blockDiagram(random)
                : RandomSystem.faultTree(random, negation);
        String components = IntStream.range(0, RandomSystem.SIZE)
                .mapToObj(i -> repaired && i > 0
                        ? Xml.component(
                                "c" + i,
                                "mean='" + (50 + random.nextInt(200)) + " h'",
                                "mean='" + (20 + random.nextInt(60)) + " h'")
                        : Xml.component("c" + i, "mean='" + (100 + random.nextInt(400)) + " h'"))
                .collect(Collectors.joining());
        return Xml.write(folder, components, system.xml());
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutRepair(int seed) {
        Path file = model(seed, false, false);
        Run exact = Run.analyze(file, "-t", "100");
        Run graph = Run.analyze(file, "-a", "markov", "-t", "100");
        Run simulated = Simulated.run(file, "runs=20000", "-t", "100");
        for (String measure : List.of("unreliability", "mttf", "life-cv")) {
            assertEquals(exact.find(measure).isPresent(), graph.find(measure).isPresent());
            exact.find(measure).ifPresent(truth -> {
                assertEquals(truth, graph.value(measure), 1e-8 * truth);
                assertCovers(truth, simulated, measure);
            });
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withRepair(int seed) {
        Path file = model(seed, true, seed % 3 == 0);
        Run exact = Run.analyze(file, "-t", "100");
        Run graph = Run.analyze(file, "-a", "markov", "-t", "100");
        for (String measure : List.of("point-unavailability", "unavailability")) {
            exact.find(measure).ifPresent(truth -> assertEquals(truth, graph.value(measure), 1e-9 * truth));
        }
        Run queued = Run.analyze(file, "-a", "markov", "-t", "100", "-o", "crews=" + (1 + seed % 2));
        Run simulated = Simulated.run(file, "runs=20000 span=mission crews=" + (1 + seed % 2), "-t", "100");
        assertCovers(queued.value("point-unavailability"), simulated, "point-unavailability");
        assertCovers(queued.find("reliability").orElse(0), simulated, "reliability");
    }

    @Test
    void aWarmStandbyWithRepair() {
        Path file = Xml.write(
                folder,
                Xml.component("c", "mean='100 h'", "mean='60 h'"),
                Xml.diagram(Xml.block("Standby", "dormantRate='4e-3 /h'", Xml.copies(3, Xml.part("c")))));
        Run graph = Run.analyze(file, "-a", "markov", "-t", "500", "-o", "crews=1");
        Run simulated = Simulated.run(file, "span=both crews=1", "-t", "500");
        Stream.of("mttf", "life-cv", "reliability", "point-unavailability")
                .forEach(measure -> assertCovers(graph.value(measure), simulated, measure));
    }

    /** Of 400 intervals, 380 should hold the truth, give or take 4.4. */
    @Test
    void intervalsHoldTheTruthNineteenTimesInTwenty() {
        Path file = Xml.write(folder, Xml.component("c", "mean='100 h'", "mean='10 h'"), Xml.diagram(Xml.part("c")));
        Map<String, Double> truths = Map.of(
                "mttf",
                100.0,
                "life-cv",
                1.0,
                "reliability",
                Math.exp(-1),
                "mean-unavailability",
                (1 + Math.expm1(-11) / 11) / 11);
        Map<String, Integer> held = new TreeMap<>();
        for (int seed = 1; seed <= 400; seed++) {
            Run run = Simulated.run(file, "runs=3000 span=both threads=1 history=1 seed=" + seed, "-t", "100");
            truths.forEach((measure, truth) -> held.merge(
                    measure,
                    run.end(measure, "low") <= truth && truth <= run.end(measure, "high") ? 1 : 0,
                    Integer::sum));
        }
        assertTrue(held.values().stream().allMatch(count -> count >= 366 && count <= 394), held::toString);
    }

    static Stream<Law> laws() {
        return Stream.of(
                new Exponential(0.01),
                new Weibull(0.6, 100),
                new Weibull(2, 1000),
                new Dn(150, 1),
                new Dn(10, 0.05),
                new Dn(10, 20),
                Lognormal.withMeanAndCv(100, 2),
                new TruncatedNormal(1000, 600),
                new TruncatedNormal(-30, 100),
                new TruncatedNormal(-900, 100));
    }

    /** Kolmogorov's statistic, at the 0.1% level, on the engine's own draws: 1 − R(t) of a single part at 200 times. */
    @ParameterizedTest
    @MethodSource("laws")
    void eachSamplerFitsItsLaw(Law law) {
        Structure single = new Structure("s", "s", false, new Node.Item(new Component("c", "c", law)), List.of());
        Result result = InstalledAnalysis.named("simulation")
                .run(single, 1, Map.of("runs", "400000", "compare", "false"), Progress.NONE);
        double distance = result.curves().get(0).lines().get(0).points().stream()
                .mapToDouble(point -> Math.abs(point.y() - law.reliability(point.x())))
                .max()
                .orElseThrow();
        assertTrue(distance * Math.sqrt(400_000) < 1.95, () -> "" + distance);
    }
}
