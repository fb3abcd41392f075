package dev.holdfast.ui.tests;

import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Property;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Block;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.Gate;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.Note;
import dev.holdfast.model.Standby;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Transition;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.sirius.Activator;
import dev.holdfast.sirius.Edits;
import dev.holdfast.sirius.Looks;
import dev.holdfast.sirius.Resources;
import dev.holdfast.tests.Run;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Sirius viewpoint, as far as it can be checked without Sirius: what its description names, and its services. */
class ViewpointTest {
    private static final Path BUNDLES = Run.ROOT.resolve("bundles");

    private final Looks looks = new Looks();
    private final Edits edits = new Edits();

    @TempDir
    private Path folder;

    private static Set<String> named(String pattern) throws IOException {
        Set<String> names = Pattern.compile(pattern)
                .matcher(Files.readString(BUNDLES.resolve(Activator.DESIGN)))
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        assertFalse(names.isEmpty(), pattern);
        return names;
    }

    @Test
    void everythingThatTheDescriptionNamesExists() throws IOException {
        named("model::(\\w+)").forEach(type -> assertNotNull(HoldfastPackage.eINSTANCE.getEClassifier(type), type));
        Set<String> features = Elements.within(HoldfastPackage.eINSTANCE, EStructuralFeature.class).stream()
                .map(EStructuralFeature::getName)
                .collect(Collectors.toSet());
        named("(?:feature:|\\b(?:self|element)\\.)(\\w+)\\b(?!\\()")
                .forEach(feature -> assertTrue(features.contains(feature), feature));
        assertEquals(Set.of(Looks.class.getName(), Edits.class.getName()), named("qualifiedClassName=\"([^\"]+)"));
        assertEquals(
                Stream.of(Looks.class, Edits.class)
                        .flatMap(kind -> Stream.of(kind.getDeclaredMethods()))
                        .filter(method -> java.lang.reflect.Modifier.isPublic(method.getModifiers()))
                        .map(Method::getName)
                        .collect(Collectors.toSet()),
                named("\\.(?!eAllContents)(\\w+)\\("));
        assertEquals(
                Stream.of(Stencil.values()).map(Stencil::name).collect(Collectors.toSet()),
                named("addStencil\\('(\\w+)"));
        named("workspacePath=\"/([^\"]+)").forEach(image -> assertTrue(Files.exists(BUNDLES.resolve(image)), image));
        assertTrue(named("name=\"(\\w+)\"").containsAll(named("(?:Tools|Mappings)\\[name='(\\w+)")));
    }

    private Model load(String example) throws IOException {
        Resource resource = new Resources()
                .createResource(
                        URI.createFileURI(Files.copy(Run.example(example + ".holdfast"), folder.resolve("m.holdfast"))
                                .toString()));
        resource.load(null);
        return (Model) resource.getContents().get(0);
    }

    private static <T extends Element> T find(Model model, String id, Class<T> kind) {
        return kind.cast(Elements.withId(model, id).orElseThrow());
    }

    private double saved(Model model, String measure) throws IOException {
        model.eResource().save(null);
        return Run.analyze(folder.resolve("m.holdfast")).value(measure);
    }

    @Test
    void aFaultTreeIsRewired() throws IOException {
        Model model = load("fire");
        Gate top = find(model, "fire-breaks-out", Gate.class);
        Gate ignition = find(model, "ignition", Gate.class);
        Event smoker = find(model, "smoker-event", Event.class);
        assertEquals(
                List.of("and", "or", "basic"),
                Stream.of(top, ignition, smoker).map(looks::symbol).toList());
        edits.moveInput(ignition, smoker, top);
        assertRelative(-Math.expm1(-0.01) * 0.05 * 0.1, saved(model, "unreliability"), 1e-14);
        edits.connect(ignition, smoker);
        edits.removeInput(top, smoker);
        assertRelative(-Math.expm1(-0.01) * 0.145, saved(model, "unreliability"), 1e-14);
        byte[] before = ModelFile.serialize(model);
        assertThrows(InputException.class, () -> edits.connect(ignition, top));
        assertArrayEquals(before, ModelFile.serialize(model));
    }

    @Test
    void aNewBlockHasAnErrorUntilItHasData() throws IOException {
        Model model = load("voted-channels");
        Block voter = find(model, "voter-block", Block.class);
        edits.addStencil(voter, "BLOCK");
        Block added = looks.nextInSeries(voter).get(0);
        edits.retype(added, "Cable");
        assertEquals("Cable", looks.caption(added));
        assertFalse(looks.errors(added).isEmpty());
        Property.named(find(model, "cable", Component.class), "probability").set("0.5");
        assertEquals("", looks.errors(added));
        edits.remove(voter);
        assertEquals(2, looks.innerBlocks(model.getDiagrams().get(0)).size());
    }

    @Test
    void aTransitionIsDrawnTypedAndMoved() throws IOException {
        Model model = load("repairable-pair");
        StateGraph graph = (StateGraph) model.getDiagrams().get(0);
        List<State> states = graph.getStates();
        assertTrue(edits.mayConnect(states.get(1), states.get(2)));
        edits.connect(states.get(1), states.get(2));
        Transition added = graph.getTransitions().get(4);
        edits.retype(added, "1e-3");
        edits.reconnect(added, states.get(0), states.get(1));
        assertRelative((4e-3 + 0.1) / 3e-6, saved(model, "mttf"), 1e-12);
    }

    @Test
    void lookingAtAModelLeavesItUnsaved() throws IOException {
        Model model = load("fire");
        model.eResource().setModified(true);
        assertEquals("Fire", new Snapshot(model, "m").model().getName());
        assertTrue(model.eResource().isModified());
    }

    @Test
    void siriusSavesTheLowestVersionAndCaptionsAStandbyGroup() throws IOException {
        Model model = load("voted-channels");
        edits.addStencil(find(model, "voter-block", Block.class), "STANDBY");
        Standby group = Elements.within(model, Standby.class).get(0);
        for (boolean back : new boolean[] {true, false}) {
            group.setSwitchBack(back);
            model.eResource().save(null);
            assertTrue(Files.readString(folder.resolve("m.holdfast")).contains("formatVersion=\"" + (back ? 2 : 1)));
            assertEquals("Cold standby: 1 of 2 running" + (back ? ", switch-back" : ""), looks.caption(group));
        }
        assertEquals(
                List.of("Component 1: running", "Spare 1: waiting"),
                group.getMembers().stream().map(looks::caption).toList());
    }

    @Test
    void aNoteIsAddedTypedAndRemoved() throws IOException {
        Model model = load("fire");
        edits.addStencil(find(model, "ignition", Gate.class), "NOTE");
        Note note = model.getDiagrams().get(0).getNotes().get(0);
        edits.retype(note, "Checked");
        assertEquals("Checked", looks.typedText(note));
        assertEquals("", looks.errors(note));
        edits.remove(note);
        assertEquals(List.of(), model.getDiagrams().get(0).getNotes());
    }
}
