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
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.drawing.export.Svg;
import dev.holdfast.drawing.layout.Layout;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.edit.document.LiveBasis;
import dev.holdfast.edit.structure.CommonCauseEdits;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Common-cause groups on a diagram, and the edits that make them. */
class CommonCauseMarksTest {
    private static final String PARTS = component("a", "probability='0.01'")
            + component("b", "probability='0.01'")
            + component("v", "probability='1e-4'");
    private static final String GROUP =
            "<commonCause id='g' name='Вода &amp; пар' kind='beta' members='a b'><factor value='0.2'/></commonCause>";
    private static final String BLOCKS =
            diagram(block("Series", "", block("Parallel", "id='pair'", part("a"), part("b")), part("v")));
    private static final String TREE = tree(
            event("Gate", "top", "kind='or' inputs='both ev'"),
            event("Gate", "both", "kind='and' inputs='ea eb'"),
            basic("a"),
            basic("b"),
            basic("v"));

    private static String picture(Bench bench, Marks marks) {
        return Svg.of(new Layout(bench.diagram()).scene(Set.of()), marks);
    }

    private static List<Component> components(Bench bench, String... ids) {
        return CommonCauseEdits.componentsOf(
                Stream.of(ids).map(id -> bench.get(id, Element.class)).toList());
    }

    @Test
    void aDominantCommonCauseColoursItsMembersAndIsInTheLegend() {
        double rest = (1 - 0.008 * 0.008) * (1 - 1e-4);
        double criticality = 1 - (1 - rest) / (1 - 0.998 * rest);
        for (String drawing : List.of(BLOCKS, TREE)) {
            Bench bench = Bench.of(PARTS, GROUP, drawing);
            Marks marks = LiveImportanceTest.marks(bench, LiveBasis.RELIABILITY);
            assertRelative(
                    criticality, marks.importance(bench.get("g", Element.class)).orElseThrow(), 1e-9);
            assertEquals(1, marks.heat(bench.get("a", Component.class)));
            assertTrue(marks.heat(bench.get("v", Component.class)) < 0.06);
            assertTrue(picture(bench, marks).contains(">92.4% Вода &amp; пар<"));
        }
    }

    @Test
    void aPlainDrawingTagsEachMemberAndNamesTheGroup() {
        for (String drawing : List.of(BLOCKS, TREE)) {
            String picture = picture(Bench.of(PARTS, GROUP, drawing), Marks.NONE);
            assertEquals(2 + 1, picture.split(">CC1<", -1).length - 1);
            assertTrue(picture.contains(">Вода &amp; пар<"));
        }
    }

    @Test
    void aGroupIsMadeOfWhatASelectionHoldsAndIsUndone() {
        Bench bench = Bench.of(PARTS, BLOCKS);
        String before = bench.text();
        bench.edit(creation -> new CommonCauseEdits(creation).make(components(bench, "pair")));
        assertTrue(bench.text().contains("members=\"a b\""), bench.text());
        bench.document().undo();
        assertEquals(before, bench.text());
    }

    @Test
    void oneComponentMakesAGroupOnlyIfItHasCopies() {
        Bench bench = Bench.of(PARTS, diagram(block("Parallel", "", copies(2, part("a")), part("b"))));
        bench.assertRefused("at least two", creation -> new CommonCauseEdits(creation).make(components(bench, "b")));
        bench.edit(creation -> new CommonCauseEdits(creation).make(components(bench, "a")));
        assertEquals(1, bench.model().getCommonCauseGroups().size());
    }

    @Test
    void aComponentJoinsOneGroupOnlyAndAGroupOfOneGoes() {
        Bench bench = Bench.of(PARTS, GROUP, BLOCKS);
        CommonCauseGroup group = bench.get("g", CommonCauseGroup.class);
        bench.assertRefused("only one", creation -> new CommonCauseEdits(creation).make(components(bench, "a", "v")));
        bench.edit(creation -> new CommonCauseEdits(creation).add(group, components(bench, "a", "v")));
        bench.edit(creation -> new CommonCauseEdits(creation).remove(group, components(bench, "a")));
        assertEquals(components(bench, "b", "v"), group.getMembers());
        bench.edit(creation -> new CommonCauseEdits(creation).remove(group, components(bench, "v")));
        assertEquals(List.of(), bench.model().getCommonCauseGroups());
    }
}
