package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.write;

import dev.holdfast.tests.RandomSystem;
import dev.holdfast.tests.Run;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random structures, each compared with the enumeration of all its states. */
class BruteForceTest {
    private static final int SIZE = RandomSystem.SIZE;
    private static final double TIME = 100;
    private static final double REPAIR_RATE = 0.05;

    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void blockDiagrams(int seed) {
        Random random = new Random(seed * 7919L);
        compareCoherent(RandomSystem.blockDiagram(random), random);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void faultTrees(int seed) {
        Random random = new Random(seed * 7919L);
        compareCoherent(RandomSystem.faultTree(random, false), random);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void faultTreesWithNegation(int seed) {
        Random random = new Random(seed * 7919L);
        RandomSystem system = RandomSystem.faultTree(random, true);
        double[] rates = rates(random);
        assertRelative(
                system.unreliability(i -> -Math.expm1(-rates[i] * TIME)),
                analyze(system, rates).value("unreliability"),
                1e-12);
    }

    private static double[] rates(Random random) {
        return random.doubles(SIZE).map(share -> Math.pow(10, -2 - 5 * share)).toArray();
    }

    private Run analyze(RandomSystem system, double[] rates) {
        String components = IntStream.range(0, SIZE)
                .mapToObj(i -> component("c" + i, "rate='" + rates[i] + " /h'", "rate='" + REPAIR_RATE + " /h'"))
                .collect(Collectors.joining());
        return Run.analyze(write(folder, components, system.xml()), "-t", Double.toString(TIME));
    }

    private void compareCoherent(RandomSystem system, Random random) {
        double[] rates = rates(random);
        Run run = analyze(system, rates);
        IntToDoubleFunction steady = i -> rates[i] / (rates[i] + REPAIR_RATE);
        assertRelative(system.unreliability(i -> -Math.expm1(-rates[i] * TIME)), run.value("unreliability"), 1e-12);
        assertRelative(system.unreliability(steady), run.value("unavailability"), 1e-12);
        assertRelative(frequency(system, rates, steady), run.value("failure-frequency"), 1e-9);
        assertRelative(meanLife(system, rates), run.value("mttf"), 1e-9);
    }

    /** The flow out of the working states into the failed ones. */
    private static double frequency(RandomSystem system, double[] rates, IntToDoubleFunction down) {
        return IntStream.range(0, 1 << SIZE)
                .filter(system.works())
                .mapToDouble(failed -> RandomSystem.weight(failed, down)
                        * IntStream.range(0, SIZE)
                                .filter(i -> !system.works().test(failed | 1 << i))
                                .mapToDouble(i -> rates[i])
                                .sum())
                .sum();
    }

    /** The mean time to absorption, by recursion from the state in which all have failed. */
    private static double meanLife(RandomSystem system, double[] rates) {
        double[] left = new double[1 << SIZE];
        for (int failed = left.length - 1; failed >= 0; failed--) {
            double leaving = 0;
            double onwards = 1;
            for (int i = 0; i < SIZE; i++) {
                if ((failed >> i & 1) == 0) {
                    leaving += rates[i];
                    onwards += rates[i] * left[failed | 1 << i];
                }
            }
            left[failed] = system.works().test(failed) ? onwards / leaving : 0;
        }
        return left[0];
    }
}
