package dev.holdfast.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;

/** The mouse and the keyboard. */
final class Hands {
    private Hands() {}

    static void click(Point at) {
        xdotool("mousemove", at.x, at.y, "sleep", 0.1, "click", 1);
    }

    static void doubleClick(Point at) {
        xdotool("mousemove", at.x, at.y, "sleep", 0.1, "click", "--repeat", 2, "--delay", 60, 1);
    }

    /** In several steps, since a drag begins only after some movement. */
    static void drag(Point from, Point to) {
        xdotool("mousemove", from.x, from.y, "sleep", 0.1, "mousedown", 1, "sleep", 0.2);
        xdotool("mousemove_relative", 6, 3, "sleep", 0.1, "mousemove_relative", 6, 3);
        for (int step = 1; step <= 5; step++) {
            xdotool(
                    "sleep",
                    0.05,
                    "mousemove",
                    from.x + (to.x - from.x) * step / 5,
                    from.y + (to.y - from.y) * step / 5);
        }
        xdotool("sleep", 0.2, "mouseup", 1);
    }

    static void press(String... keys) {
        Stream.of(keys).forEach(key -> xdotool("key", key));
    }

    static void type(String text) {
        xdotool("type", "--delay", 20, "--", text);
    }

    /** Returns when the window has had the events and has dealt with them. */
    static void xdotool(Object... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(
                                    Stream.of("xdotool"), Stream.of(arguments).map(Object::toString))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            assertTrue(process.waitFor(90, TimeUnit.SECONDS), "xdotool did not end");
            assertEquals(
                    0,
                    process.exitValue(),
                    new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            Thread.sleep(60);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("the window tests need xdotool; releng/test installs it", e);
        }
        Screen.settle();
    }
}
