package dev.holdfast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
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
            String file = write(name, paired).toString();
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

    private static Path write(String name, boolean paired) throws IOException {
        Random random = new Random(1);
        StringBuilder components = new StringBuilder();
        StringBuilder blocks = new StringBuilder();
        for (int i = 0; i < COMPONENTS; i++) {
            components.append("<component id='c" + i + "'><lifetime rate='" + (1 + 99 * random.nextDouble())
                    + " FIT'/></component>\n");
            blocks.append(paired && i % 2 == 0 ? "<block xsi:type='hf:Parallel'>" : "")
                    .append("<block xsi:type='hf:Part' component='c" + i + "'/>\n")
                    .append(paired && i % 2 == 1 ? "</block>" : "");
        }
        return Files.writeString(
                Path.of(".build/benchmarks", name + ".holdfast"),
                "<hf:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:hf='urn:holdfast:model' formatVersion='1'>\n"
                        + components + "<diagram xsi:type='hf:BlockDiagram' id='d'><block xsi:type='hf:Series'>"
                        + blocks + "</block></diagram></hf:Model>");
    }
}
