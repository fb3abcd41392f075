package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Scheme;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The probabilistic-physical and the lambda method, on the classic schemes. */
class LifeMethodsTest {
    private static final Path VOTED = Run.example("voted-channels.holdfast");

    @TempDir
    private Path folder;

    @Test
    void votedChannels() {
        Run physical = Run.analyze(VOTED, "-a", "physical");
        assertDigits("163.6634", physical.value("mttf"));
        assertDigits("0.744024", physical.value("life-cv"));
        assertTrue(physical.out().contains("45% above"));
        Run lambda = Run.analyze(VOTED, "-a", "lambda");
        assertDigits("104.743083", lambda.value("mttf"));
        assertDigits("0.425838933", lambda.value("reliability"));
    }

    @Test
    void unlikeChannelsEnterByTheirAverage() {
        double[] means = {168.5452, 152.0054, 162.2269, 487.7006};
        Path file = Xml.write(
                folder,
                IntStream.range(0, 4)
                        .mapToObj(i -> Xml.component("c" + i, "law='dn' cv='1' mean='" + means[i] + " h'"))
                        .collect(Collectors.joining()),
                Xml.diagram(Xml.block("KOutOfN", "k='2' voter='c3'", Xml.part("c0"), Xml.part("c1"), Xml.part("c2"))));
        assertDigits("173.644", Run.analyze(file, "-a", "physical").value("mttf"));
    }

    @Test
    void onSampledParameters() {
        List<JsonArray> sampled = Simulated.run(VOTED, "runs=100 repair=false").rows("parameters");
        double channels = 2
                / Math.sqrt(3)
                * sampled.stream()
                        .limit(3)
                        .mapToDouble(row -> row.get(3).getAsDouble())
                        .average()
                        .orElseThrow();
        assertRelative(
                1 / Math.hypot(1 / channels, 1 / sampled.get(3).get(3).getAsDouble()),
                Run.analyze(VOTED, "-a", "physical", "-o", "runs=100").value("mttf"),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "SERIES, 4, 75, 37.5",
        "PARALLEL, 2, 212.1320, 225",
        "K_OUT_OF_N, 3, 173.2051, 125",
        "QUASI_BRIDGE, 3, 122.4745, 105",
        "COLD_STANDBY, 3, 450, 450"
    })
    void eachSchemeOfTheWizard(Scheme scheme, String count, String physical, String lambda) {
        Model model = ModelFile.create();
        BlockDiagram diagram = (BlockDiagram) new Creation(model).diagram(HoldfastPackage.Literals.BLOCK_DIAGRAM);
        scheme.draw(
                new Scheme.Data("dn", List.of(List.of("Channel", count, "150", "1", "", "")), "2", false),
                diagram,
                new Creation(model));
        Path file = folder.resolve("scheme.holdfast");
        ModelFile.save(model, file);
        assertDigits(physical, Run.analyze(file, "-a", "physical").value("mttf"));
        assertDigits(lambda, Run.analyze(file, "-a", "lambda").value("mttf"));
    }

    @Test
    void aBridgeHasNoFormula() {
        Run.of("analyze", Run.example("bridge.holdfast"), "-a", "physical").assertRefused();
    }
}
