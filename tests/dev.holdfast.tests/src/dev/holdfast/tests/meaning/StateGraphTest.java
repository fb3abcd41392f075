package dev.holdfast.tests.meaning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code assess} answers for a drawn state graph as small steps through its equations do. */
class StateGraphTest {
    private static final int STATES = 5;
    private static final int FIRST_DOWN = 3;
    private static final double STEP = 0.01;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aRandomGraph(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rates = new double[STATES][STATES];
        StringBuilder graph = new StringBuilder("<diagram xsi:type='hf:StateGraph' id='graph' initial='s0'>\n");
        IntStream.range(0, STATES)
                .forEach(i -> graph.append("<state id='s" + i + "' down='" + (i >= FIRST_DOWN) + "'/>\n"));
        for (int from = 0; from < STATES; from++) {
            for (int to = 0; to < STATES; to++) {
                if (to == from + 1 || to != from && random.nextInt(3) == 0) {
                    rates[from][to] = random.nextInt(1, 9) / 1e3;
                    graph.append(
                            "<transition from='s" + from + "' to='s" + to + "' rate='" + rates[from][to] + " /h'/>\n");
                }
            }
        }
        String model = Xml.model(graph + "</diagram>");
        Answer answer = Answer.of(model, folder, List.of("-a", "assess", "-t", "1000"));
        assertTrue(answer.result().isPresent(), answer.run().err() + model);

        double[] mission = walk(rates, 1000);
        Arrays.fill(rates, FIRST_DOWN, STATES, new double[STATES]);
        Map.of(
                        "point-unavailability",
                        mission[0],
                        "mean-unavailability",
                        mission[1] / 1000,
                        "mean-failure-frequency",
                        mission[2] / 1000,
                        "unreliability",
                        walk(rates, 1000)[0],
                        "mttf",
                        30_000 - walk(rates, 30_000)[1])
                .forEach((id, value) -> assertEquals(
                        value,
                        answer.estimate(id).map(Estimate::value).orElse(-1.0),
                        2e-4 * value,
                        id + " of " + model));
    }

    /** By Euler's method: the probability of being down at the end, the time spent down, and the failures. */
    private static double[] walk(double[][] rates, double time) {
        double[] chances = new double[STATES];
        chances[0] = 1;
        double[] sums = new double[3];
        for (long step = 0; step < Math.round(time / STEP); step++) {
            double[] before = chances.clone();
            for (int from = 0; from < STATES; from++) {
                for (int to = 0; to < STATES; to++) {
                    double flow = before[from] * rates[from][to] * STEP;
                    chances[from] -= flow;
                    chances[to] += flow;
                    sums[2] += from < FIRST_DOWN && to >= FIRST_DOWN ? flow : 0;
                }
            }
            sums[0] = chances[FIRST_DOWN] + chances[FIRST_DOWN + 1];
            sums[1] += sums[0] * STEP;
        }
        return sums;
    }
}
