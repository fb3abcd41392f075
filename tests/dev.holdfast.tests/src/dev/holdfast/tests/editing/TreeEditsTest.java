package dev.holdfast.tests.editing;

import static dev.holdfast.tests.Xml.basic;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.tree;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.holdfast.edit.Property;
import dev.holdfast.edit.structure.Clip;
import dev.holdfast.edit.structure.Conversion;
import dev.holdfast.edit.structure.Paste;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.edit.structure.Removal;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.TreeEdits;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.tests.RandomSystem;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tree is a AND (b OR c), where a has the probability 0.1, b 0.2 and c 0.3. */
class TreeEditsTest {
    private final Bench bench = Bench.of(
            component("a", "probability='0.1'"),
            component("b", "probability='0.2'"),
            component("c", "probability='0.3'"),
            tree(
                    event("Gate", "top", "kind='and' inputs='ea either'"),
                    event("Gate", "either", "kind='or' inputs='eb ec'"),
                    basic("a"),
                    basic("b"),
                    basic("c")));

    private Spot spot(String event, String parent) {
        return new Spot(bench.get(event, Event.class), bench.get(parent, Event.class));
    }

    private Placement under(String gate) {
        return Placement.of(bench.get(gate, Gate.class), Side.INSIDE);
    }

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @Test
    void anEventMovesToAnotherGate() {
        bench.edit(creation -> new TreeEdits(creation).move(List.of(spot("ec", "either")), under("top")));
        bench.assertUnreliability(0.006);
    }

    @Test
    void aReusedEventIsOneThingAndOutlivesOneOfItsOccurrences() {
        bench.edit(creation -> new TreeEdits(creation).insert(bench.get("ea", Event.class), under("either")));
        bench.assertUnreliability(0.1);
        bench.edit(creation -> new Removal(creation).delete(List.of(spot("either", "top"))));
        assertEquals(
                List.of("top", "ea"),
                ((FaultTree) bench.diagram())
                        .getEvents().stream().map(Event::getId).toList());
    }

    @Test
    void aCycleIsRefused() {
        bench.assertRefused(
                "depend on itself",
                creation -> new TreeEdits(creation).insert(bench.get("top", Event.class), under("either")));
    }

    @Test
    void aDuplicatedGateIsIndependent() {
        bench.edit(creation -> new TreeEdits(creation).duplicate(spot("either", "top")));
        bench.assertUnreliability(0.1 * 0.44 * 0.44);
    }

    @Test
    void aTransferChangesNoNumber() {
        bench.edit(creation -> new TreeEdits(creation).extract(bench.get("either", Gate.class)));
        bench.assertUnreliability(0.044);
        assertEquals(3, ((FaultTree) bench.diagram()).getEvents().size());
    }

    @Test
    void eventsPasteIntoABlockDiagramAsBlocks() {
        Bench other = Bench.of(diagram(""));
        other.edit(creation -> new Paste(creation, Clip.of(List.of(Spot.of(bench.get("top", Gate.class)))), false)
                .at(Placement.of(other.diagram(), Side.INSIDE)));
        other.assertUnreliability(0.044);
    }

    @Test
    void negationHasNoBlockDiagram() {
        bench.edit(creation ->
                Property.named(bench.get("either", Gate.class), "kind").set("xor"));
        bench.assertRefused("no counterpart", creation -> Conversion.of(bench.diagram(), creation));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void conversionThereAndBackKeepsTheEnumeratedProbability(int seed) {
        Random random = new Random(seed * 7919L);
        RandomSystem system = seed % 2 == 0 ? RandomSystem.blockDiagram(random) : RandomSystem.faultTree(random, false);
        Bench converted = Bench.of(RandomSystem.components(i -> (i + 1) / 10.0), system.xml());
        assertRoundTrip(converted, system.unreliability(i -> (i + 1) / 10.0));
    }

    @Test
    void conversionKeepsCopiesIndependent() {
        assertRoundTrip(Bench.example("voted-channels"), 1 - 0.476746467);
    }

    private static void assertRoundTrip(Bench bench, double expected) {
        Diagram diagram = bench.diagram();
        for (int step = 0; step < 2; step++) {
            Diagram source = diagram;
            diagram = bench.document().edit("", creation -> Conversion.of(source, creation));
            assertNotEquals(source.eClass(), diagram.eClass());
            assertEquals(expected, bench.unreliability(diagram), 1e-9);
        }
    }
}
