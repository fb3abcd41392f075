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
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.drawing.export.Svg;
import dev.holdfast.drawing.layout.Layout;
import dev.holdfast.drawing.paint.Labels;
import dev.holdfast.drawing.paint.Legend;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.edit.document.Assessment;
import dev.holdfast.edit.document.LiveBasis;
import dev.holdfast.edit.document.LiveValue;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The values and colours of a diagram on each basis, against formulas. */
class LiveImportanceTest {
    private static final double MISSION = 8760;
    private static final String GRAPH =
            "<diagram xsi:type='hf:StateGraph' id='g' initial='up'><state id='up'/><state id='down' down='true'/>"
                    + "<transition from='up' to='down' rate='1e-4 /h'/><transition from='down' to='up' rate='1e-3 /h'/></diagram>";

    static Marks marks(Bench bench, LiveBasis basis) {
        return new Marks(assessed(bench, basis), false, true, Set.of(), 4);
    }

    static Assessment assessed(Bench bench, LiveBasis basis) {
        List<Assessment> found = new ArrayList<>();
        Assessment.of(
                new Snapshot(bench.model(), "m"),
                bench.diagram(),
                basis,
                Progress.NONE,
                problems -> {},
                early -> {},
                found::add);
        return found.get(0);
    }

    private static LiveValue value(Bench bench, LiveBasis basis, String id) {
        return assessed(bench, basis).live().values().get(bench.get(id, Element.class));
    }

    /** Of one unit with constant rates. */
    private static double down(LiveBasis basis, double failure, double repair) {
        double both = (failure + repair) * MISSION;
        return switch (basis) {
            case RELIABILITY -> -Math.expm1(-failure * MISSION);
            case MEAN_AVAILABILITY -> failure / (failure + repair) * (1 + Math.expm1(-both) / both);
            case POINT_AVAILABILITY -> failure / (failure + repair) * -Math.expm1(-both);
        };
    }

    @Test
    void aWeakStandbyPairIsColouredAndSoundPumpsAreNot() {
        Bench bench = Bench.of(
                component("mains", "rate='2e-4 /h'"),
                component("pump", "rate='2e-5 /h'"),
                diagram(block(
                        "Series",
                        "",
                        block("Standby", "id='pair'", copies(2, part("mains"))),
                        block("Parallel", "", copies(2, part("pump"))))));
        double pair = Math.exp(-2e-4 * MISSION) * (1 + 2e-4 * MISSION);
        double pumps = 1 - Math.pow(down(LiveBasis.RELIABILITY, 2e-5, 0), 2);
        Marks marks = marks(bench, LiveBasis.RELIABILITY);
        assertRelative(
                1 - (1 - pumps) / (1 - pair * pumps),
                marks.importance(bench.block("pair")).orElseThrow(),
                1e-9);
        assertEquals(1, marks.heat(bench.get("mains", Component.class)));
        assertRelative(pair * (1 - pumps) / (pumps * (1 - pair)), marks.heat(bench.get("pump", Component.class)), 1e-9);
        assertEquals("R 0.1734*", marks.value(bench.get("mains", Component.class)));
    }

    @Test
    void copiesAreRankedTogetherAndASubdiagramHasItsWeakestLinksColour() {
        Bench bench = Bench.of(
                component("pump", "probability='0.001'"),
                component("valve", "probability='0.005'"),
                tree(
                        event("Gate", "top", "kind='or' inputs='pumps evalve'"),
                        event("Transfer", "pumps", "diagram='d'"),
                        basic("valve")),
                diagram(block("Series", "", copies(20, part("pump")))));
        double pumps = Math.pow(0.999, 20);
        Marks marks = marks(bench, LiveBasis.RELIABILITY);
        assertEquals(1, marks.heat(bench.get("pumps", Event.class)));
        assertRelative(0.005 * pumps / (0.995 * (1 - pumps)), marks.heat(bench.get("evalve", Event.class)), 1e-12);
    }

    @Test
    void theWeakLinkDependsOnTheChoice() {
        Bench bench = Bench.of(
                component("often", "rate='1e-4 /h'", "mean='1 h'"),
                component("long", "rate='1e-5 /h'", "mean='500 h'"),
                diagram(block("Series", "", part("often"), part("long"))));
        assertEquals(1, marks(bench, LiveBasis.RELIABILITY).heat(bench.get("often", Component.class)));
        assertEquals(1, marks(bench, LiveBasis.MEAN_AVAILABILITY).heat(bench.get("long", Component.class)));
    }

    @ParameterizedTest
    @EnumSource(LiveBasis.class)
    void anEventThatHardlyMattersHasItsOwnValueInFull(LiveBasis basis) {
        Bench bench = Bench.of(
                component("a", "rate='1e-4 /h'", "mean='1000 h'"),
                component("b", "rate='1e-13 /h'", "mean='2 h'"),
                tree(
                        event("Gate", "top", "kind='or' inputs='ea both'"),
                        event("Gate", "both", "kind='and' inputs='ea eb'"),
                        basic("a"),
                        basic("b")));
        assertRelative(down(basis, 1e-4, 1e-3), value(bench, basis, "top").value(), 1e-8);
        assertRelative(down(basis, 1e-13, 0.5), value(bench, basis, "eb").value(), 1e-8);
    }

    @ParameterizedTest
    @EnumSource(LiveBasis.class)
    void aStateGraphShowsTheChosenValue(LiveBasis basis) {
        Bench bench = Bench.of(GRAPH);
        assertRelative(down(basis, 1e-4, 1e-3), value(bench, basis, "down").value(), 1e-8);
        assertRelative(
                1 - down(basis, 1e-4, 1e-3),
                assessed(bench, basis).live().system().orElseThrow().value(),
                1e-8);
        assertEquals(1, marks(bench, basis).heat(bench.get("down", Element.class)));
    }

    @Test
    void theCaptionSaysWhichValueItIs() {
        Bench repaired = Bench.of(component("a", "rate='1e-4 /h'", "mean='1000 h'"), diagram(part("a")));
        assertEquals(
                "Reliability at 8760 h, without repair: 0.4164",
                marks(repaired, LiveBasis.RELIABILITY).remark());
        assertEquals(
                "Mean availability over 8760 h, with repair: 0.9185",
                marks(repaired, LiveBasis.MEAN_AVAILABILITY).remark());
        assertEquals(
                "Availability at 8760 h, with repair: 0.9091",
                marks(repaired, LiveBasis.POINT_AVAILABILITY).remark());
        Bench bare = Bench.of(component("a", "rate='1e-4 /h'"), diagram(part("a")));
        assertEquals(
                "Availability at 8760 h, with nothing repaired: 0.4164",
                marks(bare, LiveBasis.POINT_AVAILABILITY).remark());
        assertTrue(Labels.about(bare.get("a", Component.class), marks(bare, LiveBasis.RELIABILITY))
                .contains("R 0.416445366"));
    }

    @Test
    void manyNinesAreShownAsTheDistanceFromOne() {
        Bench bench = Bench.of(component("a", "probability='2.5e-9'"), diagram(part("a")));
        assertEquals("R 1 − 2.5e-9", marks(bench, LiveBasis.RELIABILITY).value(bench.get("a", Component.class)));
    }

    @Test
    void aTestedBlockHasTheMeanOfItsSawtooth() {
        Bench bench = Bench.of(
                "<component id='a' detection='hidden'><lifetime rate='1e-4 /h'/><test interval='876 h'/></component>",
                diagram(part("a")));
        assertRelative(
                -Math.expm1(-0.0876) / 0.0876,
                value(bench, LiveBasis.MEAN_AVAILABILITY, "a").value(),
                1e-9);
        assertTrue(marks(bench, LiveBasis.MEAN_AVAILABILITY).remark().contains("with repair and tests"));
    }

    /** A Weibull law of shape 1 is exponential, but has no state space. */
    @Test
    void aPartWithNoExactSolutionIsSimulatedAndSaysSo() {
        String pair = diagram(block("Series", "", block("Standby", "id='pair'", copies(2, part("a")))));
        Bench exact = Bench.of(component("a", "rate='1e-3 /h'", "mean='500 h'"), pair);
        Bench rough = Bench.of(component("a", "law='weibull' shape='1.000001' scale='1000 h'", "mean='500 h'"), pair);
        Assessment simulated = assessed(rough, LiveBasis.MEAN_AVAILABILITY);
        Measure.Interval ends =
                simulated.live().values().get(rough.block("pair")).interval().orElseThrow();
        double truth = value(exact, LiveBasis.MEAN_AVAILABILITY, "pair").value();
        assertEquals(truth, (ends.low() + ends.high()) / 2, ends.high() - ends.low());
        Marks marks = new Marks(simulated, false, true, Set.of(), 4);
        assertTrue(marks.remark().contains("simulated: ≈ 0.9") && marks.remark().contains("95%"), marks.remark());
        assertTrue(marks.value(rough.block("pair")).startsWith("A ≈ 0.9"));
    }

    @Test
    void soundPartsSayWhichValueTheyShow() {
        Bench bench = Bench.of(
                component("a", "rate='1e-4 /h'", "mean='1000 h'"),
                "<component id='b'/>",
                diagram(block("Series", "", part("a"), part("b"))));
        Marks marks = marks(bench, LiveBasis.MEAN_AVAILABILITY);
        assertEquals("A 0.9185", marks.value(bench.get("a", Component.class)));
        assertTrue(marks.remark().endsWith("Mean availability, with repair"), marks.remark());
        assertFalse(marks.isColoured());
    }

    @Test
    void theColoursAreThoseOfTheWeakLinksInResults() {
        Bench bench = Bench.example("pumping-station");
        Table links = bench.analyze("importance", bench.diagram(), Map.of("basis", "unavailability")).tables().stream()
                .filter(table -> table.id().equals("weak-links"))
                .findFirst()
                .orElseThrow();
        Marks marks = marks(bench, LiveBasis.MEAN_AVAILABILITY);
        for (int i = 0; i < links.rows().size(); i++) {
            assertRelative(
                    (Double) links.rows().get(i).get(1),
                    marks.importance(bench.get(links.elements().get(i).get(0), Element.class))
                            .orElseThrow(),
                    1e-6);
        }
        assertTrue(Svg.of(new Layout(bench.diagram()).scene(Set.of()), marks)
                .contains(">Criticality: fall in mean unavailability"));
    }

    @Test
    void valuesComeEarlyWithoutColours() {
        Bench bench = Bench.of(component("a", "probability='0.25'"), diagram(part("a")));
        List<Assessment> early = new ArrayList<>();
        Assessment.of(
                new Snapshot(bench.model(), "m"),
                bench.diagram(),
                LiveBasis.RELIABILITY,
                Progress.NONE,
                problems -> {},
                early::add,
                last -> {});
        Marks marks = new Marks(early.get(0), false, true, Set.of(), 4);
        assertEquals("R 0.75", marks.value(bench.get("a", Component.class)));
        assertFalse(marks.isColoured());
    }

    @Test
    void weakLinksThatAreNotRankedAreToldOf() {
        String[] members = IntStream.range(0, 14).mapToObj(i -> part("c" + i)).toArray(String[]::new);
        Bench bench = Bench.of(
                IntStream.range(0, 14)
                        .mapToObj(i -> component("c" + i, "rate='1e-5 /h'"))
                        .collect(Collectors.joining()),
                diagram(block("Standby", "", block("Series", "", members), part("s"))),
                component("s", "rate='1e-5 /h'"));
        assertTrue(new Legend(new Layout(bench.diagram()).scene(Set.of()), marks(bench, LiveBasis.RELIABILITY))
                .text()
                .contains("not ranked"));
    }
}
