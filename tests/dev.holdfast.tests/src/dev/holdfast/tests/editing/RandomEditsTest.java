package dev.holdfast.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.InputException;
import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.drawing.scene.Slot;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.document.Document;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.Forms;
import dev.holdfast.edit.structure.BlockEdits;
import dev.holdfast.edit.structure.Clip;
import dev.holdfast.edit.structure.Conversion;
import dev.holdfast.edit.structure.GraphEdits;
import dev.holdfast.edit.structure.Grouping;
import dev.holdfast.edit.structure.Paste;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.edit.structure.Removal;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.edit.structure.TreeEdits;
import dev.holdfast.model.Block;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.Gate;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Junction;
import dev.holdfast.model.Model;
import dev.holdfast.model.Note;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.tests.Run;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded sequences of whatever the editors can ask for, at places that the layout offers. */
class RandomEditsTest {
    private static final HoldfastPackage META = HoldfastPackage.eINSTANCE;
    private static final List<EClass> GROUPS =
            List.of(META.getSeries(), META.getParallel(), META.getKOutOfN(), META.getStandby());

    private Random random = new Random(0);

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyStateReloadsAndUndoAndRedoRestoreItByteForByte(int seed) {
        random = new Random(seed * 7919L);
        Bench bench = new Bench(new Document(ModelFile.load(Run.ROOT.resolve("tests/formats/version-1.holdfast"))));
        List<String> states = new ArrayList<>(List.of(bench.text()));
        for (int step = 0; step < 80 && !bench.model().getDiagrams().isEmpty(); step++) {
            Object before = bench.document().state();
            Scene scene =
                    new dev.holdfast.drawing.layout.Layout(any(bench.model().getDiagrams())).scene(Set.of());
            try {
                bench.edit(creation -> edit(creation, scene));
            } catch (InputException refused) {
                assertSame(before, bench.document().state());
            }
            if (bench.document().state() == before) {
                assertEquals(states.get(states.size() - 1), bench.text());
            } else {
                states.add(bench.text());
                assertSound(bench);
            }
        }
        assertTrue(states.size() > 15, "only " + states.size() + " edits were made");
        for (int i = states.size() - 2; i >= 0; i--) {
            bench.document().undo();
            assertEquals(states.get(i), bench.text());
        }
        assertFalse(bench.document().isDirty());
        for (String state : states.subList(1, states.size())) {
            bench.document().redo();
            assertEquals(state, bench.text());
        }
    }

    /** An edit may leave data to fill in, but never a broken reference, a shared id or an exception. */
    private static void assertSound(Bench bench) {
        Snapshot snapshot = new Snapshot(bench.model(), "m");
        assertEquals(
                bench.text(),
                new String(ModelFile.serialize(ModelFile.parse(snapshot.bytes(), "m")), StandardCharsets.UTF_8));
        Validator.check(snapshot.model())
                .forEach(problem -> assertFalse(
                        problem.message().matches(".*(does not exist|is already that|has no id|not in the same).*"),
                        problem::toString));
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private void edit(Creation creation, Scene scene) {
        List<Spot> all = Stream.concat(
                        scene.glyphs().keySet().stream(), scene.edges().stream().map(Edge::key))
                .map(Glyph.Key::spot)
                .filter(spot -> spot.element() != scene.diagram())
                .toList();
        Placement place = Slot.nearest(
                        scene,
                        random.nextInt(scene.size().width),
                        random.nextInt(scene.size().height),
                        placement -> true)
                .orElseThrow(() -> new AssertionError(
                        "nothing can be dropped on " + scene.glyphs().values()))
                .placement();
        int choice = random.nextInt(12);
        if (all.isEmpty() || choice < 2) {
            any(Stencil.forDiagram(scene.diagram())).add(creation, place);
            return;
        }
        List<Spot> spots = Stream.generate(() -> any(all))
                .limit(1 + random.nextInt(2))
                .distinct()
                .toList();
        switch (choice) {
            case 2 ->
                new Removal(creation)
                        .delete(
                                random.nextInt(4) > 0
                                        ? spots
                                        : List.of(Spot.of(any(Elements.within(creation.model(), Element.class).stream()
                                                .filter(element -> element.eContainer() instanceof Model)
                                                .toList()))));
            case 3 ->
                new Paste(creation, Clip.of(spots), random.nextBoolean())
                        .at(
                                random.nextBoolean()
                                        ? place
                                        : Placement.of(any(creation.model().getDiagrams()), Side.INSIDE));
            case 4 -> {
                Field field = any(any(Forms.of(spots.get(0).element())).fields());
                List<String> choices = field.choices().get();
                field.setter()
                        .accept(any(
                                choices.isEmpty()
                                        ? List.of("", "2", "0,5", "3 h", "1e-3 /h", "<b> & \"x\"", "base-rate")
                                        : choices));
            }
            case 5 -> Conversion.of(scene.diagram(), creation);
            default ->
                Optional.of(spots.stream()
                                .filter(spot -> !(spot.element() instanceof Note))
                                .toList())
                        .filter(rest -> !rest.isEmpty())
                        .ifPresent(rest -> restructure(creation, rest, place));
        }
    }

    private void restructure(Creation creation, List<Spot> spots, Placement place) {
        List<Pinnable> nodes = spots.stream()
                .flatMap(spot -> GraphEdits.nodeOf(spot.element()).stream())
                .toList();
        List<Block> blocks = spots.stream()
                .map(Spot::element)
                .filter(element -> element instanceof Block && !(element instanceof Junction))
                .map(Block.class::cast)
                .distinct()
                .toList();
        int choice = random.nextInt(5);
        if (nodes.size() == 2 && choice < 3) {
            new GraphEdits(creation).connect(nodes.get(0), nodes.get(1));
            GraphEdits.pin(nodes.get(0), random.nextInt(300), random.nextInt(300));
        } else if (spots.get(0).element() instanceof Event event) {
            TreeEdits edits = new TreeEdits(creation);
            List.<Runnable>of(
                            () -> edits.move(spots, place),
                            () -> edits.wrap(spots, any(GateKind.VALUES)),
                            () -> edits.duplicate(spots.get(0)),
                            () -> edits.insert(event, place),
                            () -> Optional.of(event)
                                    .filter(Gate.class::isInstance)
                                    .ifPresent(gate -> edits.extract((Gate) gate)))
                    .get(choice)
                    .run();
        } else if (!blocks.isEmpty()) {
            Grouping grouping = new Grouping(creation);
            List.<Runnable>of(
                            () -> new BlockEdits(creation).move(blocks, place),
                            () -> grouping.wrap(blocks, any(GROUPS)),
                            () -> grouping.duplicate(blocks.get(0)),
                            () -> grouping.extract(blocks),
                            () -> Elements.enclosing(blocks.get(0), Group.class)
                                    .ifPresent(group -> grouping.changeKind(group, any(GROUPS))))
                    .get(choice)
                    .run();
        }
    }
}
