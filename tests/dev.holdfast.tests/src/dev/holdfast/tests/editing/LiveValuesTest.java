package dev.holdfast.tests.editing;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.basic;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.tree;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.holdfast.edit.document.LiveBasis;
import dev.holdfast.edit.document.LiveValues;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.tests.RandomSystem;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LiveValuesTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    private static LiveValues live(Bench bench) {
        return LiveImportanceTest.assessed(bench, LiveBasis.RELIABILITY).live();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void criticalityAgreesWithEnumeration(int seed) {
        Random random = new Random(seed * 7919L);
        RandomSystem system = seed % 2 == 0 ? RandomSystem.blockDiagram(random) : RandomSystem.faultTree(random, false);
        Bench bench = Bench.of(RandomSystem.components(i -> (i + 1) / 10.0), system.xml());
        double whole = system.unreliability(i -> (i + 1) / 10.0);
        LiveValues live = live(bench);
        for (int c = 0; c < RandomSystem.SIZE; c++) {
            int perfect = c;
            double without = system.unreliability(i -> i == perfect ? 0 : (i + 1) / 10.0);
            assertEquals(
                    1 - without / whole,
                    live.criticalities().own().getOrDefault(bench.get("c" + c, Component.class), 0.0),
                    1e-12);
        }
    }

    @Test
    void gatesThatShareAnEventHaveTheirOwnValues() {
        Bench bench = Bench.of(
                component("a", "probability='0.1'"),
                component("b", "probability='0.2'"),
                component("c", "probability='0.3'"),
                tree(
                        event("Gate", "top", "kind='and' inputs='left right'"),
                        event("Gate", "left", "kind='or' inputs='ea eb'"),
                        event("Gate", "right", "kind='or' inputs='ea ec'"),
                        basic("a"),
                        basic("b"),
                        basic("c")));
        Map.of("left", 0.28, "right", 0.37, "top", 0.1 + 0.9 * 0.06, "eb", 0.2)
                .forEach((id, value) -> assertRelative(
                        value,
                        live(bench).values().get(bench.get(id, Element.class)).value(),
                        1e-12));
    }

    @Test
    void soundPartsKeepTheirValuesBesideAnErrorAndTheSystemHasNone() {
        Bench bench = Bench.of(
                component("a", "probability='0.1'"),
                "<component id='b'/>",
                diagram(block("Series", "id='row'", block("Parallel", "id='pair'", copies(2, part("a"))), part("b"))));
        assertRelative(0.99, live(bench).values().get(bench.block("pair")).value(), 1e-12);
        assertNull(live(bench).values().get(bench.block("row")));
    }

    @Test
    void errorsElsewhereLeaveTheValues() {
        Bench bench = Bench.of(
                "<parameter id='unused'/><commonCause id='g' kind='beta'/>",
                component("a", "probability='0.1'"),
                diagram(block("Parallel", "id='pair'", copies(2, part("a")))),
                tree(event("Gate", "top", "kind='or'")));
        assertRelative(0.99, live(bench).system().orElseThrow().value(), 1e-12);
    }
}
