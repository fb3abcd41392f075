package dev.holdfast.ui.tests;

import java.io.IOException;
import org.eclipse.swt.custom.CTabFolder;
import org.junit.jupiter.api.Test;

/** The view of a simulation, and the state graph's values. */
class SimulationViewTest extends WindowCase {

    @Test
    void aLongRunFillsInAndIsCancelled() throws IOException {
        openExample("voted-channels");
        Hands.press("F5");
        Screen.pickTab("Simulated with repair");
        Screen.read("149.8 ± 0.8 h");
        Screen.fill("Replay history", "4321");
        Screen.await(
                "the replay",
                () -> Screen.visible(CTabFolder.class)
                        .anyMatch(tabs -> tabs.getSelection() != null
                                && tabs.getSelection().getText().equals("History 4321")));
        Screen.pickTab("Summary");
        Screen.fill("Histories", "9000000000");
        Screen.read("played so far");
        Screen.pressButton("Cancel");
        Screen.await("the end of the run", () -> !session().runs().isRunning());
        Screen.read("Mean time to failure (simulated)");
    }

    @Test
    void aStateGraphHasLiveValuesAndAnAnswer() throws IOException {
        openExample("repairable-pair");
        awaitValue("0.999804");
        Hands.press("F5");
        Screen.read("51500");
    }
}
