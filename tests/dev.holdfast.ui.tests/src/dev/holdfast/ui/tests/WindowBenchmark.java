package dev.holdfast.ui.tests;

import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.await;
import static dev.holdfast.ui.tests.Screen.run;
import static dev.holdfast.ui.tests.Screen.settle;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Element;
import dev.holdfast.report.Chart;
import dev.holdfast.tests.Xml;
import dev.holdfast.workbench.editor.ModelEditor;
import dev.holdfast.workbench.widgets.ChartCanvas;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Times the editor on a large fault tree, from the request until the canvas has been painted. Only releng/benchmark runs it. */
class WindowBenchmark extends WindowCase {
    private static final int GATES = 2000;

    @Test
    void aTreeOfTwoThousandGates() throws IOException {
        openExample("fire");
        awaitValue("0.00144");
        List<String> parts = new ArrayList<>();
        List<String> events = new ArrayList<>();
        for (int i = 0; i <= 2 * GATES; i++) {
            parts.add(Xml.component("c" + i, "rate='" + (1 + i % 97) + "e-7 /h'"));
            events.add(Xml.basic("c" + i));
        }
        for (int i = 0; i < GATES; i++) {
            String inputs = IntStream.rangeClosed(3 * i + 1, 3 * i + 3)
                    .mapToObj(k -> k < GATES ? "g" + k : "ec" + (k - GATES))
                    .collect(Collectors.joining(" "));
            events.add(Xml.event(
                    "Gate",
                    i == 0 ? "top" : "g" + i,
                    "kind='" + (i % 3 == 1 ? "and" : "or") + "' inputs='" + inputs + "'"));
        }
        Path file = Xml.write(folder(), String.join("\n", parts), Xml.tree(events.toArray(String[]::new)));
        System.out.printf(
                Locale.ROOT,
                "Benchmark: open %d gates and %d events: %.0f ms%n",
                GATES,
                2 * GATES + 1,
                untilPainted(() -> {
                    ModelEditor.open(file);
                    pane().toggleCollapsed(pane().collapsed());
                }));
        assertEquals(3 * GATES + 2, ask(() -> pane().scene().glyphs().size()));
        Random random = new Random(1);
        double[] edits = new double[31];
        for (int i = 0; i < edits.length; i++) {
            await("the values", () -> !session().checks().isStale());
            settle();
            Element gate =
                    ask(() -> glyph("g" + (1 + random.nextInt(GATES - 1))).element());
            edits[i] = untilPainted(() -> pane().edit(
                            "Add",
                            creation -> List.of(
                                    Stencil.HOUSE_EVENT.add(creation, Placement.of(gate, Placement.Side.INSIDE)))));
        }
        double first = edits[0];
        Arrays.sort(edits);
        System.out.printf(
                Locale.ROOT,
                "Benchmark: add an event: median %.0f ms, 9 in 10 within %.0f ms, the first %.0f ms%n",
                edits[15],
                edits[27],
                first);
    }

    @Test
    void theIntervalOfADutyStudy() throws IOException {
        openExample("rescue-device");
        Hands.press("F5");
        Text interval = (Text) Screen.field("Interval");
        ChartCanvas canvas = Screen.find("the chart", ChartCanvas.class, any -> true);
        double[] times = new double[31];
        for (int i = 0; i < times.length; i++) {
            settle();
            String typed = 1000 + 100 * i + " h";
            CompletableFuture<Long> painted = new CompletableFuture<>();
            long start = System.nanoTime();
            run(() -> {
                Optional<Chart> before = canvas.chart();
                canvas.addListener(SWT.Paint, event -> {
                    if (!canvas.chart().equals(before)) {
                        painted.complete(System.nanoTime());
                    }
                });
                interval.setText(typed);
            });
            times[i] = (painted.join() - start) / 1e6;
        }
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT,
                "Benchmark: change a duty study's interval: median %.0f ms, 9 in 10 within %.0f ms%n",
                times[15],
                times[27]);
    }

    private static double untilPainted(Runnable action) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        long start = System.nanoTime();
        run(() -> {
            action.run();
            pane().viewer().getControl().addListener(SWT.Paint, event -> painted.complete(System.nanoTime()));
            pane().repaint();
        });
        return (painted.join() - start) / 1e6;
    }
}
