package dev.holdfast.tests.editing;

import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.edit.sweep.Sweeper;
import dev.holdfast.edit.sweep.Variable;
import dev.holdfast.edit.sweep.Variants;
import dev.holdfast.model.check.StudyPlan;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.tests.Figures;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A sweep as the window offers and shows it. */
class SweepWordingTest {
    private static StudyPlan plan(String... studies) {
        return StudyPlan.of(
                Bench.of(
                                "<parameter id='wear' value='1e-3 /h'/><parameter id='idle' value='2'/>",
                                "<component id='fan-1' name='Fan' cost='3'><lifetime rate='wear'/></component>",
                                component("unused", "rate='1 /h'"),
                                diagram(block("Series", "id='all'", copies(2, part("fan-1")))),
                                String.join("", studies))
                        .model(),
                Question.SAVED_STUDIES);
    }

    private static Result sweep(StudyPlan plan, Variants variants, String... measures) {
        return new Sweeper(plan, variants)
                .withNames()
                .run("m", List.of(measures), Progress.NONE)
                .outcomes()
                .get(0)
                .result();
    }

    private static List<String> headings(Result result) {
        return result.tables().get(0).columns().stream()
                .map(Table.Column::heading)
                .toList();
    }

    @Test
    void onlyWhatTheStudiesDependOnIsOffered() {
        assertEquals(
                List.of("Mission time", "Parameter wear", "Fan: Failure rate", "Copies of Fan: Count"),
                List.copyOf(Variable.offered(plan("<study id='s' analysis='assess'/>"))
                        .keySet()));
        Set<String> offered = Variable.offered(
                        plan("<study id='s' analysis='simulation'/><study id='r' analysis='redundancy'/>"))
                .keySet();
        assertTrue(offered.containsAll(List.of("Repair crews", "Fan: Cost")), offered.toString());
        assertFalse(Stream.of("Threads", "Seed", "Histories").anyMatch(offered::contains), offered.toString());
    }

    @Test
    void aCountTakesEachWholeNumberOnce() {
        StudyPlan plan = plan();
        Result result =
                sweep(plan, Variable.offered(plan).get("Copies of Fan: Count").over("1", "3", "21", false), "mttf");
        List<List<Object>> rows = result.tables().get(0).rows();
        assertEquals(3, rows.size());
        // Three in series, at 1e-3 /h each.
        Figures.assertRelative(1000 / 3.0, (Double) rows.get(2).get(1), 1e-9);
    }

    @Test
    void aBareNumberGetsTheUnitOfWhatIsVaried() {
        StudyPlan plan = plan();
        Result result =
                sweep(plan, Variable.offered(plan).get("Parameter wear").over("0.01", "0.02", "2", false), "mttf");
        assertEquals(List.of("Parameter wear (1/h)", "Mean time to failure (h)", "Remark"), headings(result));
        Figures.assertRelative(25, (Double) result.tables().get(0).rows().get(1).get(1), 1e-9);
    }

    @Test
    void aLabelWithTheMissionTimeGivesWayToTheDeclaredNameAndTheCommandKeepsItsIds() {
        StudyPlan plan = plan("<study id='s' analysis='lambda'/>");
        Variants times = Variants.over("time", "100;200");
        Result result = sweep(plan, times, "reliability", "reliability-exact");
        assertEquals(
                List.of(
                        "Mission time (h)",
                        "Reliability without repair",
                        "Reliability without repair, exact",
                        "Remark"),
                headings(result));
        assertEquals(
                List.of("Reliability without repair"),
                result.curves().stream().map(Curve::title).toList());
        assertEquals(
                List.of("time", "reliability", "remark"),
                headings(new Sweeper(plan, times)
                        .run("m", List.of("reliability"), Progress.NONE)
                        .outcomes()
                        .get(0)
                        .result()));
    }
}
