package dev.holdfast.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.Forms;
import dev.holdfast.edit.form.PropertyFields;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.exchange.ComponentGrid;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormsTest {
    private final Bench bench = Bench.example("voted-channels");

    private Field field(String id, String label) {
        return Forms.of(bench.get(id, Element.class)).stream()
                .flatMap(section -> section.fields().stream())
                .filter(field -> field.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private void paste(String cells, int row, int column) {
        bench.edit(creation -> ComponentGrid.of(bench.model()).paste(creation, cells, row, column, warning -> {}));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "channel|Mean|5 /h|wrong unit",
                "channel|Mean|0|greater than 0",
                "channel|CV|-1|must be from",
                "channel|Cost|-3|negative",
                "channel-group|k|4|from 1 to 3",
                "channel-group|Count|0|1 or more",
                "life|Gamma|150 %|above 1"
            })
    void aBadValueIsRefused(String id, String label, String text, String reason) {
        bench.assertRefused(reason, creation -> field(id, label).setter().accept(text));
    }

    @Test
    void aValueKeepsItsCommaAndGainsItsUnit() {
        bench.edit(creation -> field("voter-block", "Mean").setter().accept("487,7"));
        assertEquals(
                "487,7 h", bench.get("voter", Component.class).getLifetime().getMean());
    }

    @Test
    void anotherLawKeepsTheMean() {
        bench.edit(creation -> Stream.of("channel", "voter")
                .forEach(id -> field(id, "Law").setter().accept("exponential")));
        bench.assertUnreliability(1 - Math.exp(-0.2) * (3 * Math.exp(-4 / 3.0) - 2 * Math.exp(-2)));
    }

    @Test
    void anIdFollowsTheNameOnlyUntilItIsSaved() {
        Element added = bench.document()
                .edit(
                        "",
                        creation -> Stencil.BLOCK.add(creation, Placement.of(bench.diagram(), Placement.Side.INSIDE)));
        bench.edit(creation -> PropertyFields.name(added).setter().accept("Main pump"));
        bench.document().markSaved();
        bench.edit(creation -> PropertyFields.name(added).setter().accept("Old pump"));
        assertEquals("main-pump-block", added.getId());
        assertEquals("Old pump", bench.get("main-pump", Component.class).getName());
    }

    @Test
    void pastedCellsFillRowsAndAddComponents() {
        paste("Arbiter\texponential\t2,5e-3\r\n=1+1\t\t120 FIT\r\n", 1, 0);
        assertEquals(
                "Arbiter\t2,5e-3 /h\n'=1+1\t120 FIT",
                ComponentGrid.of(bench.model())
                        .copy(bench.model().getComponents().subList(1, 3), List.of("name", "failure-rate")));
    }

    @Test
    void cellsUnderAHeaderTakeItsUnitAndGoByName() {
        paste("Name\tFailure rate (1e-6/h)\nvoter\t1,5\nRelay\t2\n", 0, 0);
        assertEquals(
                "1.5e-6 /h", bench.get("voter", Component.class).getLifetime().getRate());
        assertEquals(
                "2e-6 /h", bench.get("relay", Component.class).getLifetime().getRate());
    }

    @Test
    void oneBadCellStopsTheWholePaste() {
        bench.assertRefused(
                "Row 2, Mean",
                creation -> ComponentGrid.of(bench.model()).paste(creation, "100\nsoon\n", 0, 3, warning -> {}));
    }
}
