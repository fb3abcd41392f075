package dev.holdfast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs each job at one size and at ten times that, for its time and the least heap in which it ends. */
public final class GrowthBenchmark {
    private static final int MOST_MIB = 4096;
    private static final String CONVERTED = ".build/benchmarks/converted.holdfast";

    private GrowthBenchmark() {}

    /** The arguments of a command, for a size. */
    private interface Job {
        List<String> at(int size) throws IOException;
    }

    /** Takes no arguments, and runs in the project's root. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        compare("analyze, components in pairs", 10_000, size -> List.of("analyze", Inputs.model(size, true)));
        compare("convert, rows of a table", 10_000, size -> List.of("convert", Inputs.table(size), CONVERTED));
        compare(
                "importance, events of a tree",
                10_000,
                size -> List.of("analyze", Inputs.tree(size), "-a", "importance"));
        compare(
                "simulation, repairable parts",
                1_000,
                size -> List.of("analyze", Inputs.table(size), "-a", "simulation", "-o", "runs=10000"));
        compare(
                "simulation, histories",
                1_000_000,
                size -> List.of(
                        "analyze", "examples/voted-channels.holdfast", "-a", "simulation", "-o", "runs=" + size));
        compare(
                "sweep, variants",
                10_000,
                size -> List.of(
                        "sweep", "examples/rescue-device.holdfast", "--variants", Inputs.variants(size), "-f", "csv"));
        compare(
                "report, components in pairs",
                1_000,
                size -> List.of("report", Inputs.model(size, true), ".build/benchmarks/report.html"));
    }

    private static void compare(String name, int size, Job job) throws IOException, InterruptedException {
        List<String> usual = job.at(size);
        List<String> large = job.at(10 * size);
        double before = seconds(usual);
        double after = seconds(large);
        System.out.printf(
                Locale.ROOT,
                "%-30s %,9d: %5.1f s, %4d MiB; ten times as many: %5.1f s (%.1f times), %4d MiB%n",
                name,
                size,
                before,
                leastHeap(usual, before),
                after,
                after / before,
                leastHeap(large, after));
    }

    private static double seconds(List<String> arguments) throws IOException, InterruptedException {
        Timing timing = run(arguments, MOST_MIB, 3600);
        if (timing.code() != 0) {
            throw new IllegalStateException(arguments + " failed: " + timing.output());
        }
        return timing.seconds();
    }

    /** In MiB, as a power of two. A heap in which the job takes over twice as long is too small: Java then does little but collect. */
    private static int leastHeap(List<String> arguments, double seconds) throws IOException, InterruptedException {
        int heap = 16;
        while (heap < MOST_MIB
                && run(arguments, heap, Math.round(2 * seconds + 1)).code() != 0) {
            heap *= 2;
        }
        return heap;
    }

    private static Timing run(List<String> arguments, int heap, long seconds) throws IOException, InterruptedException {
        // A model that is there already would be updated, which is another job.
        Files.deleteIfExists(Path.of(CONVERTED));
        return Timing.of(Stream.concat(
                        Stream.of(
                                "timeout",
                                "--signal=KILL",
                                Long.toString(seconds),
                                "env",
                                "HOLDFAST_JAVA_OPTIONS=-Xmx" + heap + "m",
                                "./holdfast"),
                        arguments.stream())
                .toList());
    }
}
