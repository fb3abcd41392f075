package dev.holdfast.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The view of a duty study. */
class DutyViewTest extends WindowCase {

    @Test
    void anotherIntervalIsTriedAndThenKept() throws IOException {
        openExample("rescue-device");
        Hands.press("F5");
        Screen.read("5.929e-3");
        String before = text();
        Screen.fill("Interval", "2701.14 h");
        Screen.read("5.690e-3");
        Screen.read("Met, on trial");
        Screen.read("Simulated");
        Screen.fill("People", "none");
        Screen.read("People: ");
        Screen.fill("People", "50");
        Screen.read("No interval will do");
        assertEquals(before, text());
        Screen.pressButton("Keep in study");
        Screen.poll(
                "the kept options",
                () -> text().contains("value=\"2701.14 h\"") && text().contains("name=\"people\" value=\"50\""));
    }
}
