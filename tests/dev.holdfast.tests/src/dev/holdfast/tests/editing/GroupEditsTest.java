package dev.holdfast.tests.editing;

import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.drawing.export.Svg;
import dev.holdfast.drawing.layout.Layout;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.document.Document;
import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.Forms;
import dev.holdfast.edit.structure.Clip;
import dev.holdfast.edit.structure.Conversion;
import dev.holdfast.edit.structure.Grouping;
import dev.holdfast.edit.structure.Paste;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Scheme;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.exchange.ComponentGrid;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Model;
import dev.holdfast.model.Standby;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.ItemCounts;
import dev.holdfast.model.meaning.Standing;
import dev.holdfast.model.meaning.Subjects;
import dev.holdfast.report.diff.Differences;
import dev.holdfast.tests.Figures;
import dev.holdfast.tests.Run;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Standby and common-cause groups in forms, edits and drawings. */
class GroupEditsTest {
    private static final String A = component("a", "probability='0.1'");
    private static final String B = component("b", "probability='0.1'");
    private static final String BETA =
            "<commonCause id='g' kind='beta' members='a b'><factor value='0.2'/></commonCause>";

    private final Bench bench =
            new Bench(new Document(ModelFile.load(Run.ROOT.resolve("tests/formats/version-2.holdfast"))));

    private Field field(String id, String label) {
        return Forms.of(bench.get(id, Element.class)).stream()
                .flatMap(section -> section.fields().stream())
                .filter(field -> field.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private void type(String id, String label, String text) {
        bench.edit(creation -> field(id, label).setter().accept(text));
    }

    @Test
    void theFormsHoldEveryNewAttribute() {
        bench.assertRefused(
                "from 1 to 3", creation -> field("pumps", "Running, k").setter().accept("4"));
        bench.assertRefused(
                "location", creation -> field("bearing", "Location").setter().accept("-1"));
        type("pumps", "Running, k", "3");
        type("pumps", "Switch back", "false");
        type("flooding", "Repair mean", "5");
        type("flooding", "Split", "probability");
        type("bearing", "Mean", "300");
        for (String line : List.of(
                "name=\"Pumps\" k=\"3\">",
                "<repair mean=\"5 h\"/>",
                "\"pump\" split=\"probability\"",
                "law=\"weibull\" mean=\"300 h\" shape=\"2\" location=\"100 h\"")) {
            assertTrue(bench.text().contains(line), line);
        }
        assertTrue(ComponentGrid.of(bench.model()).columns().contains("location"));
    }

    @Test
    void anotherKindOfGroupKeepsK() {
        type("pumps", "Running, k", "3");
        bench.edit(creation -> assertEquals(
                3,
                ((KOutOfN) new Grouping(creation)
                                .changeKind((Group) bench.block("pumps"), HoldfastPackage.Literals.KOUT_OF_N))
                        .getK()));
        bench.edit(creation -> assertEquals(
                2,
                ((Standby) new Grouping(creation)
                                .changeKind((Group) bench.block("vote"), HoldfastPackage.Literals.STANDBY))
                        .getK()));
    }

    @Test
    void aDuplicateOfAMemberSharesItsCommonCause() {
        Bench pair =
                Bench.of(A, B, BETA, diagram(block("Parallel", "", block("Part", "id='p' component='a'"), part("b"))));
        pair.edit(creation -> new Grouping(creation).duplicate(pair.block("p")));
        assertEquals(3, new ItemCounts(pair.diagram()).of(pair.get("g", CommonCauseGroup.class)));
        assertEquals(2, pair.model().getComponents().size());
        pair.assertUnreliability(0.02 + 0.98 * 0.08 * 0.08 * 0.08);
    }

    @Test
    void soDoesTheCloneOfAMemberThatIsDrawnTwice() {
        Bench twice = Bench.of(
                A,
                B,
                BETA,
                diagram(block(
                        "Series",
                        "",
                        block("Part", "id='p' component='a'"),
                        block("Parallel", "", part("a"), part("b")))));
        twice.edit(creation -> new Grouping(creation).duplicate(twice.block("p")));
        assertEquals(
                twice.model().getComponents(),
                twice.get("g", CommonCauseGroup.class).getMembers());
        // The common failure, or else a with its clone or with b.
        twice.assertUnreliability(0.02 + 0.98 * 0.08 * (1 - 0.92 * 0.92));
    }

    @Test
    void aPastedGroupBringsItsPolicyAndItsCommonCause() {
        Bench empty = Bench.of("<diagram xsi:type='hf:BlockDiagram' id='d'/>");
        String clip = Clip.of(List.of(Spot.of(bench.block("pumps"))));
        empty.edit(
                creation -> new Paste(creation, clip, false).at(Placement.of(empty.diagram(), Placement.Side.INSIDE)));
        assertEquals(List.of(), Validator.check(empty.model()));
        assertTrue(
                empty.text().contains("k=\"2\" switchBack=\"true\"")
                        && empty.text().contains("mean=\"72 h\""),
                empty.text());
        String one =
                Clip.of(List.of(Spot.of(bench.get("pump-units", Copies.class).getUnit())));
        assertFalse(one.contains("commonCause"), one);
    }

    @Test
    void aTreeKeepsTheStandbyGroupAndTheItemsOfEachCommonCause() {
        bench.edit(creation -> Conversion.of(Conversion.of(bench.diagram(), creation), creation));
        assertEquals(List.of(), Validator.check(bench.model()));
        for (String id : List.of("station-tree", "station-tree-blocks")) {
            Structure system = (Structure) new Subjects(bench.model()).of(bench.get(id, Diagram.class));
            assertEquals(7, system.items().size());
            Figures.assertRelative(
                    bench.unreliability(bench.diagram()), bench.unreliability(bench.get(id, Diagram.class)), 1e-12);
            assertEquals(2, system.commonCauses().size());
            assertEquals(
                    List.of(new Node.Standby.Policy(2, 0, 1, true)),
                    system.nodes().stream()
                            .filter(Node.Standby.class::isInstance)
                            .map(node -> ((Node.Standby) node).policy())
                            .toList());
        }
    }

    @Test
    void theClassicSchemeTakesKAndSwitchBack() {
        Bench empty = Bench.of("<diagram xsi:type='hf:BlockDiagram' id='d'/>");
        empty.edit(creation -> Scheme.COLD_STANDBY.draw(
                new Scheme.Data("exponential", List.of(List.of("Pump", "4", "100", "", "", "")), "2", false, "3", true),
                (BlockDiagram) empty.diagram(),
                creation));
        assertTrue(empty.text().contains("k=\"3\" switchBack=\"true\""), empty.text());
    }

    @Test
    void theDrawingTellsRunningMembersFromWaitingOnes() {
        Scene scene = new Layout(bench.diagram()).scene(Set.of());
        assertTrue(Svg.of(scene, Marks.NONE).contains(">2 of 3 running, switch-back<"));
        // An open contact is the only slanted wire.
        assertEquals(
                1,
                scene.wires().stream()
                        .filter(wire -> wire.length == 6 && wire[2] != wire[4] && wire[3] != wire[5])
                        .count());
        type("pump-units", "Count", "9");
        assertTrue(
                Svg.of(new Layout(bench.diagram()).scene(Set.of()), Marks.NONE).contains(">2 running, 7 waiting<"));
    }

    @Test
    void diffTellsOfTheNewAttributes() {
        Model before = ModelFile.copy(bench.model());
        type("pumps", "Running, k", "1");
        type("flooding", "Repair mean", "5");
        assertEquals(
                List.of("~ common cause group \"flooding\", repair mean: 72 h → 5 h", "~ standby \"Pumps\", k: 2 → 1"),
                Differences.ofModels(before, bench.model()));
    }

    @Test
    void aRequirementThatIsNotShownNeverStandsAsMet() {
        Result.Builder result =
                Result.builder().add(new Verdict(Verdict.Status.MET, "a")).add(Verdict.notShown("b"));
        assertEquals(Standing.NOT_SHOWN, Standing.of(result.build()));
        assertEquals(
                Standing.NOT_MET,
                Standing.of(result.add(new Verdict(Verdict.Status.NOT_MET, "c")).build()));
    }

    @ParameterizedTest
    @CsvSource({"cut-sets,basis,unavailability", "importance,basis,unavailability", "redundancy,goal,mean-availability"
    })
    void aNewStudyTakesRepairsIntoAccountWhereThereAreAny(String analysis, String option, String value) {
        Bench unrepaired = Bench.of(A, diagram(part("a")));
        for (Bench each : List.of(bench, unrepaired)) {
            each.edit(creation -> creation.study(InstalledAnalysis.named(analysis), each.diagram()));
        }
        assertTrue(bench.text().contains("<option name=\"" + option + "\" value=\"" + value + "\"/>"));
        assertFalse(unrepaired.text().contains("<option"));
    }
}
