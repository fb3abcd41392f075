package dev.holdfast.tests.editing;

import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.edit.structure.BlockEdits;
import dev.holdfast.edit.structure.Clip;
import dev.holdfast.edit.structure.Grouping;
import dev.holdfast.edit.structure.Paste;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.edit.structure.Proposals;
import dev.holdfast.edit.structure.Removal;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Component;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.tests.Figures;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each edit is checked by what the diagram then computes: a fails with 0.1, b with 0.2 and c with 0.3. */
class BlockEditsTest {
    private static final HoldfastPackage META = HoldfastPackage.eINSTANCE;

    private static Bench bench(String root) {
        return Bench.of(
                component("a", "probability='0.1'"),
                component("b", "probability='0.2'"),
                component("c", "probability='0.3'"),
                diagram(root));
    }

    private static String named(String component) {
        return block("Part", "id='p" + component + "' component='" + component + "'");
    }

    private final Bench chain = bench(block("Series", "id='row'", named("a"), named("b"), named("c")));

    @ParameterizedTest
    @CsvSource({"BEFORE, 0.496", "AFTER, 0.496", "ABOVE, 0.224", "BELOW, 0.224"})
    void aBlockOnAWireIsInSeriesAndOneBesideIsInParallel(Side side, double expected) {
        Bench bench = bench(block("Series", "", named("a"), named("b")));
        bench.edit(creation -> new BlockEdits(creation)
                .insert(creation.blockFor(bench.get("c", Component.class)), Placement.of(bench.block("pa"), side)));
        bench.assertUnreliability(expected);
    }

    @Test
    void movingABlockBackLeavesNoEmptyGroupBehind() {
        String before = chain.text();
        chain.edit(creation ->
                new BlockEdits(creation).move(List.of(chain.block("pc")), Placement.of(chain.block("pa"), Side.BELOW)));
        chain.assertUnreliability(0.224);
        chain.edit(creation ->
                new BlockEdits(creation).move(List.of(chain.block("pc")), Placement.of(chain.block("pb"), Side.AFTER)));
        assertEquals(before, chain.text());
    }

    @Test
    void copiesInSeriesStayInSeriesBesideANewBranch() {
        Bench bench = bench(block("Series", "", block("Copies", "id='two' count='2'", named("a")), named("b")));
        bench.edit(creation -> new BlockEdits(creation)
                .move(List.of(bench.block("pb")), Placement.of(bench.block("two"), Side.BELOW)));
        bench.assertUnreliability(0.19 * 0.2);
    }

    @Test
    void redundantCopiesStayRedundantWhenTheirNeighbourIsDeleted() {
        Bench bench = bench(block("Series", "", block("Parallel", "", copies(2, named("a")), named("b")), named("c")));
        bench.edit(creation -> new Removal(creation).delete(List.of(Spot.of(bench.block("pb")))));
        bench.assertUnreliability(1 - 0.99 * 0.7);
        assertEquals(3, bench.model().getComponents().size());
    }

    @Test
    void aSelectionIsWrappedAsTwoOutOfThree() {
        chain.edit(creation -> new Grouping(creation)
                .wrap(List.of(chain.block("pa"), chain.block("pb"), chain.block("pc")), META.getKOutOfN()));
        chain.assertUnreliability(0.02 + 0.03 + 0.06 - 2 * 0.006);
    }

    @Test
    void aSubdiagramChangesNoNumber() {
        chain.edit(creation -> new Grouping(creation).extract(List.of(chain.block("pa"), chain.block("pc"))));
        chain.assertUnreliability(0.496);
        Figures.assertRelative(
                0.37, chain.unreliability(chain.model().getDiagrams().get(1)), 1e-12);
        chain.assertRefused(
                "delete it there first",
                creation -> new Removal(creation)
                        .delete(List.of(Spot.of(chain.model().getDiagrams().get(1)))));
    }

    @Test
    void eachDuplicationAddsOneIndependentSpare() {
        chain.edit(creation -> new Grouping(creation).duplicate(chain.block("pc")));
        chain.assertUnreliability(1 - 0.72 * 0.91);
        chain.edit(creation -> new Grouping(creation).duplicate(chain.block("pc")));
        chain.assertUnreliability(1 - 0.72 * 0.973);
    }

    @Test
    void theSpareOfARepeatedComponentIsIndependentOfIt() {
        Bench bench = bench(block("Parallel", "", named("a"), block("Series", "", part("a"), named("b"))));
        bench.edit(creation -> new Grouping(creation).duplicate(bench.block("pa")));
        bench.assertUnreliability(0.01);
    }

    @Test
    void aVoterOutlivesAChangeOfItsGroupsKind() {
        Bench bench = bench(block("KOutOfN", "id='g' k='2' voter='c'", named("a"), named("b")));
        bench.edit(creation -> new Grouping(creation).changeKind(bench.get("g", Group.class), META.getParallel()));
        bench.assertUnreliability(1 - 0.98 * 0.7);
    }

    @ParameterizedTest
    @CsvSource({"false, 0.01", "true, 0.1"})
    void aPastedBlockIsIndependentUnlessItIsRepeated(boolean repeated, double expected) {
        Bench bench = bench(named("a"));
        bench.edit(creation -> new Paste(creation, Clip.of(List.of(Spot.of(bench.block("pa")))), repeated)
                .at(Placement.of(bench.block("pa"), Side.BELOW)));
        bench.assertUnreliability(expected);
    }

    @Test
    void aNetworkPastedIntoAnotherFileKeepsItsOwnParameterValue() {
        Bench bridge = Bench.example("bridge");
        Bench other = Bench.of("<parameter id='block-rate' value='1 /h'/>", diagram(""));
        other.edit(creation -> new Paste(creation, Clip.of(List.of(Spot.of(bridge.block("network")))), false)
                .at(Placement.of(other.diagram(), Side.INSIDE)));
        double q = -Math.expm1(-0.876);
        other.assertUnreliability(2 * q * q + 2 * Math.pow(q, 3) - 5 * Math.pow(q, 4) + 2 * Math.pow(q, 5));
    }

    @Test
    void refusalsChangeNothing() {
        chain.assertRefused(
                "into itself",
                creation -> new BlockEdits(creation)
                        .move(List.of(chain.block("row")), Placement.of(chain.block("pa"), Side.AFTER)));
        chain.assertRefused(
                "holds no blocks",
                creation -> new Paste(creation, "some text", false).at(Placement.of(chain.block("pa"), Side.AFTER)));
    }

    @Test
    void theAdviceIsOneEditAndGivesThePromisedSuccess() {
        Bench shelter = Bench.example("shelter-air-supply");
        String before = shelter.text();
        Map<String, String> options = Map.of("allowed-outage", "0.35", "required", "0.8");
        Proposal advice = shelter.analyze("repairable", shelter.diagram(), options)
                .proposals()
                .get(0);
        shelter.edit(creation -> new Proposals(creation).apply(advice, shelter.diagram()));
        Figures.assertDigits(
                "0.84136378",
                shelter.analyze("repairable", shelter.diagram(), options)
                        .measure("success")
                        .orElseThrow()
                        .value());
        shelter.document().undo();
        assertEquals(before, shelter.text());
    }

    @Test
    void aComponentThatIsDrawnTwiceGetsOneSpare() {
        Bench bench = bench(block("Series", "", named("a"), part("a")));
        bench.edit(creation ->
                new Proposals(creation).apply(new Proposal("", List.of(new Proposal.AddSpare("a"))), bench.diagram()));
        bench.assertUnreliability(0.01);
    }
}
