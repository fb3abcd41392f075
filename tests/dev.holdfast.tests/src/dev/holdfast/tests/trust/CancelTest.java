package dev.holdfast.tests.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each analysis is cancelled half way: it gives no result, leaves no thread at work, and runs again as before. */
class CancelTest {
    private static final int TYPES = 12;

    @TempDir
    private Path folder;

    private Calculation plan(String analysis, Map<String, String> options) {
        boolean plain =
                List.of("repairable", "prediction", "allocation", "redundancy").contains(analysis);
        String components = IntStream.range(0, TYPES)
                .mapToObj(
                        i -> "<component id='c" + i + "' cost='" + (1 + i) + "'><lifetime rate='=uniform-deviate(1e-5, "
                                + (2 + i) + "e-5)'/><repair rate='0.1 /h'/></component>")
                .collect(Collectors.joining());
        String parts =
                IntStream.range(0, TYPES).mapToObj(i -> Xml.part("c" + i)).collect(Collectors.joining());
        Path file = Xml.write(
                folder,
                components,
                Xml.diagram(plain ? Xml.block("Series", "", parts) : Xml.block("KOutOfN", "k='6'", parts)));
        return new Studies(ModelFile.load(file))
                .plan(new Question(List.of(analysis), Optional.empty(), OptionalDouble.of(1000), options))
                .get(0);
    }

    private static Set<Thread> atWork() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey() != Thread.currentThread())
                .filter(thread -> Stream.of(thread.getValue())
                        .anyMatch(frame -> frame.getClassName()
                                .matches("dev\\.holdfast\\.(math|analytic|duty|simulation|prediction)\\..*")))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({
        "exact,",
        "bounds,",
        "breakdown,",
        "cut-sets,",
        "importance,",
        "uncertainty, trials=2000",
        "markov,",
        "physical,",
        "lambda,",
        "repairable, allowed-outage=1",
        "duty, maintenance=1",
        "simulation, span=mission",
        "allocation, required=0.9",
        "redundancy, target=0.99"
    })
    void halfWay(String analysis, @Nullable String option) throws InterruptedException {
        Calculation calculation =
                plan(analysis, option == null ? Map.of() : Map.of(option.split("=")[0], option.split("=")[1]));
        AtomicLong asked = new AtomicLong();
        Result whole = calculation.run(() -> asked.incrementAndGet() < 0);
        AtomicLong left = new AtomicLong(asked.get() / 2);
        assertThrows(CancellationException.class, () -> calculation.run(() -> left.decrementAndGet() <= 0));
        for (Thread thread : atWork()) {
            thread.join(Duration.ofSeconds(30).toMillis());
        }
        assertEquals(Set.of(), atWork());
        assertEquals(whole.measures(), calculation.run(Progress.NONE).measures());
    }
}
