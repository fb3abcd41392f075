package dev.holdfast.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times {@code analyze} as a whole process, in turn with a Java process that does nothing. */
public final class CommandsBenchmark {
    private static final int ROUNDS = 7;
    private static final int COMPONENTS = 10_000;

    private CommandsBenchmark() {}

    /** Takes no arguments, and runs in the project's root. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("java -version", List.of("java", "-version"));
        commands.put("analyze the shelter", List.of("./holdfast", "analyze", "examples/shelter-air-supply.holdfast"));
        for (boolean paired : new boolean[] {false, true}) {
            String name = paired ? "pairs" : "series";
            String file = Inputs.model(COMPONENTS, paired);
            Stream.of("validate", "analyze")
                    .forEach(command -> commands.put(
                            command + " 10,000 components in " + name, List.of("./holdfast", command, file)));
        }
        Map<String, double[]> seconds = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                Timing timing = Timing.of(command.getValue());
                if (timing.code() != 0) {
                    throw new IllegalStateException(command.getKey() + " failed: " + timing.output());
                }
                seconds.computeIfAbsent(command.getKey(), key -> new double[ROUNDS])[round] = timing.seconds();
            }
        }
        seconds.values().forEach(Arrays::sort);
        double idle = seconds.get("java -version")[ROUNDS / 2];
        seconds.forEach((name, times) -> System.out.printf(
                Locale.ROOT,
                "%-42s median %.2f s (%.2f to %.2f), %.0f times an idle JVM%n",
                name,
                times[ROUNDS / 2],
                times[0],
                times[ROUNDS - 1],
                times[ROUNDS / 2] / idle));
    }
}
