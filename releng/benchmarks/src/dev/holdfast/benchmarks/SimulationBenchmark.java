package dev.holdfast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;

/** Times the simulation beside a C loop, on two threads, and on growing systems. A rate is that of a long run less a short one. */
public final class SimulationBenchmark {
    private static final int ROUNDS = 5;
    private static final long HISTORIES = 30_000_000;
    private static final long EVENTS = 60_000_000;
    private static final Path FOLDER = Path.of(".build/benchmarks");

    private SimulationBenchmark() {}

    /** Takes no arguments, and runs in the project's root. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String baseline = FOLDER.resolve("voted").toString();
        time(List.of("gcc", "-O2", "-Wall", "-Werror", "-o", baseline, "releng/benchmarks/voted.c", "-lm"));
        for (boolean repair : new boolean[] {false, true}) {
            double[][] figures = new double[4][ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                double plain = each(
                        HISTORIES,
                        runs -> repair ? List.of(baseline, "" + runs, "repair") : List.of(baseline, "" + runs));
                double one = each(
                        HISTORIES, runs -> simulate("examples/voted-channels.holdfast", runs, 1, "repair=" + repair));
                double two = each(
                        HISTORIES, runs -> simulate("examples/voted-channels.holdfast", runs, 2, "repair=" + repair));
                figures[0][round] = 1e-6 / plain;
                figures[1][round] = 1e-6 / one;
                figures[2][round] = plain / one;
                figures[3][round] = one / two;
            }
            System.out.printf(
                    Locale.ROOT,
                    "repair=%b: C %.1f and the engine %.1f million histories a second, ratio %.2f; two threads %.2f times one%n",
                    repair,
                    median(figures[0]),
                    median(figures[1]),
                    median(figures[2]),
                    median(figures[3]));
        }
        for (int size = 10; size <= 10_000; size *= 10) {
            String file = pairs(size).toString();
            // Over 50,500 h a component fails, and is repaired, 50 times.
            long perHistory = 100L * size;
            double seconds = each(EVENTS / perHistory, runs -> simulate(file, runs, 1, "span=mission"));
            System.out.printf(Locale.ROOT, "%d components: %.0f ns an event%n", size, seconds / perHistory * 1e9);
        }
        graph();
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private static List<String> simulate(String file, long runs, int threads, String option) {
        return List.of(
                "./holdfast",
                "analyze",
                file,
                "-a",
                "simulation",
                "-o",
                "compare=false",
                "-o",
                "runs=" + runs,
                "-o",
                "threads=" + threads,
                "-o",
                option);
    }

    private static double time(List<String> command) throws IOException, InterruptedException {
        Timing timing = Timing.of(command);
        if (timing.code() != 0 || timing.output().contains("left out")) {
            throw new IllegalStateException(command + " failed: " + timing.output());
        }
        return timing.seconds();
    }

    /** The seconds that one history takes. */
    private static double each(long runs, LongFunction<List<String>> command) throws IOException, InterruptedException {
        return (time(command.apply(runs + runs / 6)) - time(command.apply(runs / 6))) / runs;
    }

    private static Path write(String name, String components, String blocks) throws IOException {
        return Files.writeString(
                FOLDER.resolve(name + ".holdfast"),
                "<hf:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:hf='urn:holdfast:model' formatVersion='1' missionTime='50500 h'>"
                        + components + "<diagram xsi:type='hf:BlockDiagram' id='d'>" + blocks
                        + "</diagram></hf:Model>");
    }

    private static Path pairs(int size) throws IOException {
        return write(
                "pairs-" + size,
                "<component id='c'><lifetime mean='1000 h'/><repair mean='10 h'/></component>",
                "<block xsi:type='hf:Series'><block xsi:type='hf:Copies' count='" + size / 2
                        + "'><block xsi:type='hf:Parallel'>"
                        + "<block xsi:type='hf:Copies' count='2'><block xsi:type='hf:Part' component='c'/></block></block></block></block>");
    }

    /** 17 unlike components, of which 14 are needed, have 131,072 states. */
    private static void graph() throws IOException, InterruptedException {
        List<String> components = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < 17; i++) {
            components.add("<component id='c" + i + "'><lifetime rate='" + (i + 1) + "e-" + (4 + i % 6)
                    + " /h'/><repair mean='" + (8 + i) + " h'/></component>");
            parts.add("<block xsi:type='hf:Part' component='c" + i + "'/>");
        }
        Path file = write(
                "graph",
                String.join("", components),
                "<block xsi:type='hf:KOutOfN' k='14'>" + String.join("", parts) + "</block>");
        System.out.printf(
                Locale.ROOT,
                "markov, 131,072 states: %.1f s%n",
                time(List.of("./holdfast", "analyze", file.toString(), "-a", "markov")));
    }
}
