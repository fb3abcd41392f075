package dev.holdfast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes input files of any size, with seeded data, and gives their paths. */
final class Inputs {
    private Inputs() {}

    /** Components that each have a rate of their own, in series or in parallel pairs. */
    static String model(int components, boolean paired) throws IOException {
        Random random = new Random(1);
        return write(
                (paired ? "pairs-" : "series-") + components + ".holdfast",
                "<hf:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:hf='urn:holdfast:model' formatVersion='1'>\n"
                        + lines(
                                components,
                                i -> "<component id='c" + i + "'><lifetime rate='" + fit(random)
                                        + " FIT'/></component>")
                        + "<diagram xsi:type='hf:BlockDiagram' id='d'><block xsi:type='hf:Series'>"
                        + lines(
                                components,
                                i -> (paired && i % 2 == 0 ? "<block xsi:type='hf:Parallel'>" : "")
                                        + "<block xsi:type='hf:Part' component='c" + i + "'/>"
                                        + (paired && i % 2 == 1 ? "</block>" : ""))
                        + "</block></diagram></hf:Model>");
    }

    /** Repairable parts in series. */
    static String table(int rows) throws IOException {
        Random random = new Random(1);
        return write(
                "parts-" + rows + ".csv",
                "name,failure rate (FIT),repair rate (1/h)\n"
                        + lines(rows, i -> "Part " + i + "," + fit(random) + ",1"));
    }

    /** An OR gate over AND gates of two events each, as an Open-PSA file. */
    static String tree(int events) throws IOException {
        Random random = new Random(1);
        return write(
                "tree-" + events + ".xml",
                "<opsa-mef><define-fault-tree name='tree'><define-gate name='top'><or>"
                        + lines(events / 2, i -> "<gate name='g" + i + "'/>")
                        + "</or></define-gate>"
                        + lines(
                                events / 2,
                                i -> "<define-gate name='g" + i + "'><and><basic-event name='e" + 2 * i
                                        + "'/><basic-event name='e" + (2 * i + 1) + "'/></and></define-gate>")
                        + lines(
                                events,
                                i -> "<define-basic-event name='e" + i + "'><float value='" + 1e-5 * fit(random)
                                        + "'/></define-basic-event>")
                        + "</define-fault-tree></opsa-mef>");
    }

    /** Variants of the rescue device. */
    static String variants(int rows) throws IOException {
        Random random = new Random(1);
        List<String> parts = List.of(("carabiner rope reel bearing housing valve shackle eccentric cylinder"
                        + " connecting-rod stud piston-rod seal piston")
                .split(" "));
        return write(
                "variants-" + rows + ".csv",
                parts.stream()
                                .map(part -> "," + part + ".failure-rate (1e-6/h)")
                                .collect(Collectors.joining("", "variant", "\n"))
                        + lines(
                                rows,
                                i -> parts.stream()
                                        .map(part -> "," + random.nextInt(1, 300) / 100.0)
                                        .collect(Collectors.joining("", "Variant " + i, ""))));
    }

    private static double fit(Random random) {
        return 1 + 99 * random.nextDouble();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String write(String name, String text) throws IOException {
        return Files.writeString(Path.of(".build/benchmarks", name), text).toString();
    }
}
