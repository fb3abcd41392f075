package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Proposals;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.tests.RandomSystem;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prediction and allocation, against figures worked by hand. The control unit's parts add up to 40.3e-6 /h. */
class PredictionTest {
    private static final Path UNIT = Run.example("control-unit.holdfast");

    @TempDir
    private Path folder;

    private static String[] flags(String analysis, String options) {
        return Stream.concat(
                        Stream.of("-a", analysis),
                        Stream.of(options.split(" "))
                                .filter(option -> !option.isEmpty())
                                .flatMap(option -> Stream.of("-o", option)))
                .toArray(String[]::new);
    }

    @Test
    void partsCount() {
        Run run = Run.analyze(Run.example("tables/relay-unit.csv"), "-a", "prediction", "-t", "100");
        assertDigits("1.601e-4", run.value("failure-rate"));
        assertDigits("0.9841174788", run.value("reliability"));
        assertDigits("6246.096", run.value("mttf"));
        assertRelative(
                20 / 40.3,
                Run.analyze(UNIT, "-a", "prediction")
                        .row("parts", "Relay")
                        .get(1)
                        .getAsDouble(),
                1e-14);
    }

    @ParameterizedTest
    @CsvSource({
        "humidity=65 temperature=30, 1",
        "humidity=80% temperature=55, 1.5",
        "humidity=95 temperature=22 altitude=2.5, 2.2",
        "humidity=98 temperature=40, 2.5",
        "altitude=0.5, 1",
        "altitude=1, 1.05",
        "altitude=4, 1.14",
        "altitude=5.5, 1.16",
        "altitude=22 k1=2, 2.76",
        "altitude=10 k3=1.25, 1.25"
    })
    void operatingConditions(String options, double factor) {
        assertRelative(
                40.3e-6 * factor,
                Run.analyze(UNIT, flags("prediction", options)).value("failure-rate"),
                1e-14);
    }

    @Test
    void theTablesCanBeEditedAndNothingIsInvented() {
        Run.of("analyze", UNIT, "-a", "prediction", "-o", "altitude=10").assertRefused("no row for altitude 10", "k3");
        Run run = Run.analyze(
                UNIT,
                "-a",
                "prediction",
                "-o",
                "humidity=50",
                "-o",
                "temperature=-20",
                "-o",
                "k2-table=humidity from,humidity to,temperature from,temperature to,k2\n0,60,-40,0,1.2");
        assertRelative(40.3e-6 * 1.2, run.value("failure-rate"), 1e-14);
    }

    @Test
    void anAveragedRateForwardsAndBackwards() {
        Run run = Run.analyze(UNIT, flags("prediction", "active=20 passive=3 rate=0.5e-6 required=0.9"));
        assertEquals(80, run.value("elements"));
        assertRelative(0.08, run.value("index"), 1e-14);
        assertDigits("0.9231163464", run.value("reliability"));
        assertDigits("6.585032e-7", run.value("admissible-rate"));
        assertEquals(105, run.value("admissible-elements"));
        assertDigits("2634.013", run.value("admissible-time"));
    }

    @Test
    void equalAndWeightedAllocation() {
        Run equal = Run.analyze(UNIT, flags("allocation", "required=0.9"));
        JsonArray outputs = equal.row("allocation", "Outputs");
        assertDigits("0.9654893846", outputs.get(2).getAsDouble());
        assertDigits("1.756009e-5", outputs.get(3).getAsDouble());
        assertDigits("2.926681e-6", outputs.get(4).getAsDouble());
        assertTrue(equal.out().contains("These miss their share: Outputs."));
        Run weighted = Run.analyze(UNIT, flags("allocation", "required=0.95 weighting=arinc"));
        assertDigits("1.336426e-5", weighted.row("allocation", "Outputs").get(3).getAsDouble());
        assertEquals(1, weighted.code());
    }

    private double afterApplying(String analysis, Map<String, String> options) {
        Model model = ModelFile.load(UNIT);
        Result result = new Studies(model)
                .plan(new Question(List.of(analysis), Optional.empty(), OptionalDouble.empty(), options))
                .get(0)
                .run(Progress.NONE);
        new Proposals(new Creation(model))
                .apply(result.proposals().get(0), model.getDiagrams().get(0));
        ModelFile.save(model, folder.resolve("applied.holdfast"));
        return Run.analyze(folder.resolve("applied.holdfast"), "-a", "exact").value("reliability");
    }

    @ParameterizedTest
    @ValueSource(strings = {"equal", "arinc"})
    void theAllocatedRatesJustMeetTheRequirement(String weighting) {
        double reached = afterApplying("allocation", Map.of("required", "0.99", "weighting", weighting));
        assertTrue(reached >= 0.99 && reached < 0.9900001, () -> "" + reached);
    }

    @Test
    void theSparesGiveWhatWasPromised() {
        Run run = Run.analyze(UNIT, flags("redundancy", "target=0.9997"));
        assertTrue(run.out().contains("+2"));
        assertRelative(
                run.value("reliability-improved"), afterApplying("redundancy", Map.of("target", "0.9997")), 1e-14);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void theCheapestSparesAreThoseOfAnExhaustiveSearch(int seed) {
        Random random = new Random(seed);
        RandomSystem system = seed % 2 == 0 ? RandomSystem.blockDiagram(random) : RandomSystem.faultTree(random, false);
        int[] costs = random.ints(RandomSystem.SIZE, 1, 30).toArray();
        double[] down = random.ints(RandomSystem.SIZE, 1, 5)
                .mapToDouble(tenths -> tenths / 10.0)
                .toArray();
        double allowed = system.unreliability(i -> down[i]) / 3.1;
        int cheapest = Integer.MAX_VALUE;
        for (int design = 0; design < Math.pow(3, RandomSystem.SIZE); design++) {
            int[] spares = IntStream.iterate(design, rest -> rest / 3)
                    .limit(RandomSystem.SIZE)
                    .map(rest -> rest % 3)
                    .toArray();
            int cost = IntStream.range(0, spares.length)
                    .map(i -> spares[i] * costs[i])
                    .sum();
            cheapest = cost < cheapest && system.unreliability(i -> Math.pow(down[i], spares[i] + 1)) <= allowed
                    ? cost
                    : cheapest;
        }
        String components = IntStream.range(0, costs.length)
                .mapToObj(i -> "<component id='c" + i + "' cost='" + costs[i] + "'><lifetime probability='" + down[i]
                        + "'/></component>")
                .collect(Collectors.joining());
        assertEquals(
                cheapest,
                Run.analyze(Xml.write(folder, components, system.xml()), flags("redundancy", "target=" + (1 - allowed)))
                        .find("cost")
                        .orElse(Integer.MAX_VALUE));
    }

    @Test
    void sparesForAvailability() {
        Path file = Xml.write(folder, Xml.component("a", "mean='90 h'", "mean='10 h'"), Xml.diagram(Xml.part("a")));
        assertRelative(
                0.999,
                Run.analyze(file, flags("redundancy", "goal=availability target=0.995"))
                        .value("availability-improved"),
                1e-14);
    }
}
