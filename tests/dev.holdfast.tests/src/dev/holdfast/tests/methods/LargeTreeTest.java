package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.basic;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.tree;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.RandomSystem;
import dev.holdfast.tests.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Entangled trees that are large enough to be rewritten, against the enumeration of all their states. */
class LargeTreeTest {
    private static final int EVENTS = 12;
    private static final int GATES = 45;
    private static final int STATES = 1 << EVENTS;

    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    private static double probability(int event) {
        return 0.02 + 0.05 * event;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void probabilityCutSetsAndBounds(int seed) {
        List<String> events = new ArrayList<>();
        BitSet top = grow(new Random(seed * 7919L), seed % 2 == 1, events);
        Path file = write(
                folder,
                IntStream.range(0, EVENTS)
                        .mapToObj(i -> component("c" + i, "probability='" + probability(i) + "'"))
                        .collect(Collectors.joining()),
                tree(events.toArray(String[]::new)));
        double expected = top.stream()
                .mapToDouble(state -> IntStream.range(0, EVENTS)
                        .mapToDouble(i -> (state >> i & 1) == 1 ? probability(i) : 1 - probability(i))
                        .reduce(1, (a, b) -> a * b))
                .sum();
        Run exact = Run.analyze(file, "-a", "cut-sets");
        assertRelative(expected, exact.value("unreliability"), 1e-11);
        assertEquals(
                top.stream()
                        .filter(state -> top.stream().noneMatch(less -> less != state && (less & ~state) == 0))
                        .count(),
                exact.value("count"));
        Run tight = Run.analyze(file, "-a", "bounds");
        assertRelative(expected, tight.value("unreliability-lower"), 1e-9);
        assertRelative(expected, tight.value("unreliability-upper"), 1e-9);
        Run loose = Run.analyze(file, "-a", "bounds", "-o", "nodes=32");
        assertTrue(loose.value("unreliability-lower") <= expected * (1 + 1e-13), loose.out());
        assertTrue(loose.value("unreliability-upper") >= expected * (1 - 1e-13), loose.out());
    }

    /** Adds the events, and returns the states in which the top one occurs. No gate is all but certain or impossible. */
    private static BitSet grow(Random random, boolean negation, List<String> events) {
        List<String> ids = new ArrayList<>();
        List<BitSet> occurs = new ArrayList<>();
        IntStream.range(0, EVENTS).forEach(i -> {
            events.add(basic("c" + i));
            ids.add("ec" + i);
            occurs.add(states(state -> (state >> i & 1) == 1));
        });
        while (ids.size() < EVENTS + GATES) {
            String kind =
                    List.of("or", "and", "or", "and", "at-least", "not", "xor").get(random.nextInt(negation ? 7 : 5));
            int[] inputs = IntStream.concat(IntStream.of(ids.size() - 1), random.ints(0, ids.size()))
                    .distinct()
                    .limit(kind.equals("not") ? 1 : 2 + random.nextInt(3))
                    .toArray();
            int k = 1 + random.nextInt(inputs.length);
            BitSet gate = states(state -> RandomSystem.fires(
                    kind,
                    k,
                    inputs.length,
                    IntStream.of(inputs)
                            .filter(input -> occurs.get(input).get(state))
                            .count()));
            if (Math.abs(gate.cardinality() - STATES / 2) < 0.45 * STATES) {
                String names = IntStream.of(inputs).mapToObj(ids::get).collect(Collectors.joining(" "));
                ids.add(ids.size() == EVENTS + GATES - 1 ? "top" : "g" + ids.size());
                occurs.add(gate);
                events.add(event(
                        "Gate",
                        ids.get(ids.size() - 1),
                        "kind='" + kind + "' inputs='" + names + (kind.equals("at-least") ? "' k='" + k : "") + "'"));
            }
        }
        return occurs.get(occurs.size() - 1);
    }

    private static BitSet states(IntPredicate holds) {
        return IntStream.range(0, STATES).filter(holds).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
