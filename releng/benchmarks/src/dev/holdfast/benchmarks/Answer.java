package dev.holdfast.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What one program found for one tree, and how long it took. A number that it did not find is NaN. */
record Answer(double seconds, double probability, double cutSets) {
    private static final Pattern SUMMARY =
            Pattern.compile("<sum-of-products .* products=\"(\\d+)\"(?: probability=\"([^\"]+)\")?");

    /** Runs {@code holdfast analyze} with the arguments. The time is that of the whole process. */
    static List<Answer> ofHoldfast(String analysis, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("env", "HOLDFAST_JAVA_OPTIONS=-Xmx4g", "./holdfast", "analyze", "-a", analysis, "-f", "csv"));
        command.addAll(arguments);
        Timing run = Timing.of(command);
        if (run.code() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed: " + run.output());
        }
        double[] probabilities = values(run.output(), "unreliability");
        double[] counts = values(run.output(), "count");
        return IntStream.range(0, probabilities.length)
                .mapToObj(i -> new Answer(run.seconds(), probabilities[i], i < counts.length ? counts[i] : Double.NaN))
                .toList();
    }

    private static double[] values(String csv, String measure) {
        return Pattern.compile("," + measure + ",([^,]+),")
                .matcher(csv)
                .results()
                .mapToDouble(row -> Double.parseDouble(row.group(1)))
                .toArray();
    }

    /** Runs SCRAM with the arguments. The clock stops at its report's summary, so that listing the cut sets does not count. */
    static Answer ofScram(int mostSeconds, String... arguments) throws IOException, InterruptedException {
        return ofScram(mostSeconds, "", List.of(arguments));
    }

    /** SCRAM also answers for each tree that another transfers to. This is its answer for the top event named, or else its first. */
    static Answer ofScram(int mostSeconds, String top, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("timeout", Integer.toString(mostSeconds), "scram", "--bdd"));
        command.addAll(arguments);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader report = process.inputReader()) {
            Optional<Matcher> summary = report.lines()
                    .map(SUMMARY::matcher)
                    .filter(Matcher::find)
                    .filter(found -> top.isEmpty() || found.group().contains(" name=\"" + top + "\""))
                    .findFirst();
            return new Answer(
                    (System.nanoTime() - start) / 1e9,
                    summary.map(found -> found.group(2)).map(Double::valueOf).orElse(Double.NaN),
                    summary.map(found -> Double.valueOf(found.group(1))).orElse(Double.NaN));
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    /** Whether the probability is the reference, to the six digits that SCRAM prints. */
    boolean hasProbability(double reference) {
        double lastDigit = Math.pow(10, Math.floor(Math.log10(reference)) - 5);
        return Math.abs(probability - reference) <= 0.5001 * lastDigit;
    }
}
