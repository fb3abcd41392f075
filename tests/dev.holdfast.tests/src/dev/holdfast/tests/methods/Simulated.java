package dev.holdfast.tests.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.tests.Run;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs simulations for tests, and judges their estimates. */
final class Simulated {
    private Simulated() {}

    /** The options are parted by spaces. The other methods are not asked, unless the options say so. */
    static Run run(Path file, String options, String... flags) {
        Stream<String> each = Stream.of((options.contains("compare") ? options : options + " compare=false")
                .strip()
                .split(" "));
        return Run.analyze(
                file,
                Stream.of(
                                Stream.of("-a", "simulation"),
                                each.flatMap(option -> Stream.of("-o", option)),
                                Stream.of(flags))
                        .flatMap(part -> part)
                        .toArray(String[]::new));
    }

    /** The standard error that the measure's interval implies. */
    static double error(Run run, String measure) {
        return (run.end(measure, "high") - run.end(measure, "low")) / 2 / 1.96;
    }

    static void assertCovers(double truth, Run run, String measure) {
        assertEquals(truth, run.value(measure), 4 * error(run, measure), measure);
    }
}
