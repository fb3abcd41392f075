package dev.holdfast.ui.tests;

import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.edit.document.LiveBasis;
import dev.holdfast.sirius.Looks;
import dev.holdfast.tests.Xml;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;

/** The choice of the value above a diagram, and common causes made in it. */
class CanvasValuesTest extends WindowCase {
    private void openPair() {
        open(Xml.write(
                folder(),
                Xml.component("Left", "rate='1e-4 /h'", "mean='1000 h'"),
                Xml.component("Right", "rate='1e-4 /h'", "mean='1000 h'"),
                Xml.diagram(Xml.block("Parallel", "", Xml.part("Left"), Xml.part("Right")))));
        // 1 − (1 − exp(−0.876))².
        awaitValue("0.6594");
    }

    /** Returns the caption as it is just after the choice. */
    private static String choose(LiveBasis basis) {
        Combo choice = Screen.find(
                "the choice of value", Combo.class, combo -> combo.indexOf("Reliability, without repair") >= 0);
        return ask(() -> {
            choice.select(basis.ordinal());
            choice.notifyListeners(SWT.Selection, null);
            return pane().host().marks().remark();
        });
    }

    private static MenuItem item(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, null);
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().startsWith(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anotherChoiceNeverShowsTheLastOnesValues() {
        openPair();
        try {
            assertEquals("", choose(LiveBasis.POINT_AVAILABILITY));
            // 1 − ((1 − exp(−9.636)) / 11)².
            awaitValue("0.99173");
            assertEquals(
                    "A 0.9091",
                    ask(() -> pane().host().marks().value(glyph("Left").element())));
        } finally {
            choose(LiveBasis.RELIABILITY);
        }
    }

    @Test
    void aCommonCauseIsMadeFromTheSelectionAndGivenItsFactor() {
        openPair();
        run(() -> {
            pane().selectAll();
            Menu menu = pane().viewer().getControl().getMenu();
            item(item(menu, "Common Cause").getMenu(), "New Group").notifyListeners(SWT.Selection, null);
        });
        Screen.fill("Factors", "1");
        // Both always fail together: exp(−0.876).
        awaitValue("0.41644");
        assertEquals(
                "Left [common cause: Common cause 1]",
                ask(() -> new Looks().caption(glyph("Left").element())));
    }
}
