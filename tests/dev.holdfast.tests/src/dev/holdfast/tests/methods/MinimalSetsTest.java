package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.basic;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.tree;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.holdfast.tests.RandomSystem;
import dev.holdfast.tests.Run;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cut sets, path sets and importance of seeded random structures, against the enumeration of all their states. */
class MinimalSetsTest {
    private static final int ALL = (1 << RandomSystem.SIZE) - 1;
    private static final IntToDoubleFunction Q = i -> (i * i + 3) / 100.0;

    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 90);
    }

    private static RandomSystem system(int seed) {
        Random random = new Random(seed * 7919L);
        return seed % 3 == 0 ? RandomSystem.blockDiagram(random) : RandomSystem.faultTree(random, seed % 3 == 2);
    }

    private Run analyze(RandomSystem system, String... flags) {
        return Run.analyze(write(folder, RandomSystem.components(Q), system.xml()), flags);
    }

    private static List<Integer> minimal(IntPredicate suffices) {
        return IntStream.rangeClosed(0, ALL)
                .filter(suffices)
                .filter(set -> IntStream.range(0, set).noneMatch(part -> (part & set) == part && suffices.test(part)))
                .boxed()
                .toList();
    }

    private static IntStream members(int set) {
        return BitSet.valueOf(new long[] {set}).stream();
    }

    private static double product(int set) {
        return members(set).mapToDouble(Q).reduce(1, (a, b) -> a * b);
    }

    private static List<JsonArray> rows(Run run, int table) {
        return run
                .results()
                .get(0)
                .getAsJsonArray("tables")
                .get(table)
                .getAsJsonObject()
                .getAsJsonArray("rows")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonArray)
                .toList();
    }

    private static void assertListed(List<Integer> sets, Run run) {
        assertEquals(sets.size(), run.value("count"));
        assertEquals(
                sets.stream()
                        .map(set -> members(set).mapToObj(i -> "c" + i).collect(Collectors.joining(", ")))
                        .sorted()
                        .toList(),
                rows(run, 1).stream()
                        .map(row -> row.get(2).getAsString())
                        .sorted()
                        .toList());
        assertEquals(
                sets.stream().collect(Collectors.groupingBy(Integer::bitCount, Collectors.counting())),
                rows(run, 0).stream()
                        .collect(Collectors.toMap(
                                row -> row.get(0).getAsInt(), row -> row.get(1).getAsLong())));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cutSetsAreCountedListedInOrderAndSummed(int seed) {
        RandomSystem system = system(seed);
        List<Integer> sets = minimal(system.works().negate());
        Run run = analyze(system, "-a", "cut-sets");
        assertListed(sets, run);
        assertArrayEquals(
                sets.stream()
                        .map(MinimalSetsTest::product)
                        .sorted(Comparator.reverseOrder())
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                rows(run, 1).stream()
                        .mapToDouble(row -> row.get(0).getAsDouble())
                        .toArray(),
                1e-15);
        assertRelative(
                Math.min(1, sets.stream().mapToDouble(MinimalSetsTest::product).sum()), run.value("rare-event"), 1e-13);
        if (!sets.contains(0)) {
            assertRelative(
                    -Math.expm1(sets.stream()
                            .mapToDouble(set -> Math.log1p(-product(set)))
                            .sum()),
                    run.value("upper-bound"),
                    1e-12);
        }
        assertListed(
                sets.stream().filter(set -> Integer.bitCount(set) <= 2).toList(),
                analyze(system, "-a", "cut-sets", "-o", "max-order=2"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void pathSets(int seed) {
        RandomSystem system = system(seed);
        assertListed(
                minimal(working -> system.works().test(ALL & ~working)),
                analyze(system, "-a", "cut-sets", "-o", "paths=yes"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 6, 7, 9, 10, 12, 13, 15, 16, 18, 19})
    void importanceFollowsItsDefinitions(int seed) {
        RandomSystem system = system(seed);
        List<Integer> sets = minimal(system.works().negate());
        double whole = system.unreliability(Q);
        List<JsonArray> rows = rows(analyze(system, "-a", "importance"), 0);
        assertFalse(rows.isEmpty());
        for (JsonArray row : rows) {
            int event = Integer.parseInt(row.get(0).getAsString().substring(1));
            double failed = system.unreliability(i -> i == event ? 1 : Q.applyAsDouble(i));
            double perfect = system.unreliability(i -> i == event ? 0 : Q.applyAsDouble(i));
            double share = sets.stream()
                            .filter(set -> (set >> event & 1) == 1)
                            .mapToDouble(MinimalSetsTest::product)
                            .sum()
                    / sets.stream().mapToDouble(MinimalSetsTest::product).sum();
            assertArrayEquals(
                    new double[] {failed - perfect, 1 - perfect / whole, share, failed / whole},
                    IntStream.range(2, 6)
                            .mapToDouble(i -> row.get(i).getAsDouble())
                            .toArray(),
                    1e-10);
            assertEquals(
                    perfect / whole,
                    row.get(6).getAsJsonPrimitive().isNumber() ? 1 / row.get(6).getAsDouble() : 0,
                    1e-9);
        }
    }

    @Test
    void aTrillionSetsAreCountedWithoutBeingListed() {
        Run run = Run.analyze(
                write(
                        folder,
                        component("a", "probability='0.1'"),
                        diagram(block("Parallel", "", copies(12, copies(10, part("a")))))),
                "-a",
                "cut-sets");
        assertEquals(1e12, run.value("count"));
        assertEquals(
                100,
                rows(run, 1).stream()
                        .map(row -> row.get(2).getAsString())
                        .distinct()
                        .count());
    }

    @Test
    void aLongChainWithASharedEventOverflowsNoStack() {
        int length = 20_000;
        String[] events = IntStream.range(0, length)
                .mapToObj(i -> basic("c" + i)
                        + event(
                                "Gate",
                                i == 0 ? "top" : "g" + i,
                                "kind='or' inputs='ec" + i + (i + 1 < length ? " g" + (i + 1) : " ec0") + "'"))
                .toArray(String[]::new);
        Run run = Run.analyze(
                write(
                        folder,
                        IntStream.range(0, length)
                                .mapToObj(i -> component("c" + i, "probability='1e-5'"))
                                .collect(Collectors.joining()),
                        tree(events)),
                "-a",
                "cut-sets");
        assertEquals(length, run.value("count"));
        assertRelative(-Math.expm1(length * Math.log1p(-1e-5)), run.value("unreliability"), 1e-10);
    }
}
