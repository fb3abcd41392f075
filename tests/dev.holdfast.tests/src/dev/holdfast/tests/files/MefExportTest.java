package dev.holdfast.tests.files;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.exchange.Inputs;
import dev.holdfast.model.CommonCauseSplit;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.tests.RandomSystem;
import dev.holdfast.tests.Run;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An export is read back, and compared with what the original is known to give. */
class MefExportTest {
    private static final String RATE = "rate='1e-3 /h'";

    @TempDir
    private Path folder;

    private Run export(Path model) {
        return Run.of("convert", model, folder.resolve("out.xml"));
    }

    private Run readBack(String... flags) {
        return Run.analyze(folder.resolve("out.xml"), flags);
    }

    @Test
    void randomTreesKeepTheirProbability() {
        for (int seed = 0; seed < 60; seed++) {
            RandomSystem system = RandomSystem.faultTree(new Random(seed * 7919L), true);
            IntToDoubleFunction down = i -> 0.05 + 0.1 * i;
            assertEquals(
                    0,
                    export(write(folder, RandomSystem.components(down), system.xml()))
                            .code());
            assertRelative(system.unreliability(down), readBack().value("unreliability"), 1e-12);
        }
    }

    @Test
    void aBlockDiagramBecomesItsTreeAndLossesAreTold() {
        Run run = export(Run.example("shelter-air-supply.holdfast"));
        assertTrue(run.err().contains("no place for repairs, studies, the mission time of 42 h"), run.err());
        assertDigits("0.53035961", readBack("-t", "42").value("reliability"));
    }

    @Test
    void parametersDeviatesCommonCausesAndDescriptionsComeBack() {
        String lifetime = "><lifetime probability='q'/></component>";
        export(write(
                folder,
                "<parameter id='q' value='=uniform-deviate(0.05, 0.15)'/>",
                "<component id='a'" + lifetime,
                "<component id='b'" + lifetime,
                "<commonCause id='g' description='A &lt;b> &amp; c&#xA;room: 12' kind='beta' members='a b'><factor value='0.2'/></commonCause>",
                diagram(block("Parallel", "", part("a"), part("b")))));
        assertRelative(0.02 + 0.98 * 0.08 * 0.08, readBack().value("unreliability"), 1e-14);
        Model model = Inputs.read(List.of(folder.resolve("out.xml")), warning -> {});
        assertEquals(
                "=uniform-deviate(0.05, 0.15)", model.getParameters().get(0).getValue());
        assertEquals("A <b> & c\nroom: 12", model.getCommonCauseGroups().get(0).getDescription());
    }

    @Test
    void aLawThatTheFormatLacksIsToldAndAStandbyGroupIsRefused() {
        String pump = component("a", "law='dn' mean='8760 h' cv='1'");
        assertTrue(export(write(folder, pump, diagram(part("a")))).err().contains("holds for that time alone"));
        assertDigits("0.6681020012", readBack().value("unreliability"));
        export(write(folder, pump, diagram(block("Standby", "", copies(2, part("a"))))))
                .assertRefused("standby group");
        assertDigits("0.6681020012", readBack().value("unreliability"));
    }

    private static String pair(String first, String second, String attributes, String content, String block) {
        return component("a", first) + component("b", second) + "<commonCause id='g' kind='beta' members='a b' "
                + attributes + "><factor value='0.2'/>" + content + "</commonCause>"
                + diagram(block("Parallel", "", block, part("b")));
    }

    private Model imported() {
        return Inputs.read(List.of(folder.resolve("out.xml")), warning -> {});
    }

    @Test
    void aGroupThatSplitsTheHazardIsToldAndComesBackSplittingTheProbability() {
        assertTrue(export(write(folder, pair(RATE, RATE, "", "", part("a"))))
                .err()
                .contains("other tools will split their probability"));
        assertEquals(
                CommonCauseSplit.PROBABILITY,
                imported().getCommonCauseGroups().get(0).getSplit());
        assertEquals(
                "",
                export(write(folder, pair(RATE, RATE, "split='probability'", "", part("a"))))
                        .err());
        assertEquals(
                "",
                export(write(folder, pair("probability='0.1'", "probability='0.1'", "", "", part("a"))))
                        .err());
        assertTrue(new String(ModelFile.serialize(imported()), StandardCharsets.UTF_8).contains("formatVersion=\"1\""));
    }

    @Test
    void aGroupThatTheFormatCannotHoldIsRefusedByName() {
        export(write(folder, pair(RATE, RATE, "", "", copies(2, part("a")))))
                .assertRefused("group \"g\"", "has copies");
        export(write(folder, pair(RATE, "rate='2e-3 /h'", "", "", part("a"))))
                .assertRefused("group \"g\"", "the same lifetime law");
        export(write(folder, pair(RATE, RATE, "", "<repair mean='8 h'/>", part("a"))))
                .assertRefused("group \"g\"", "a repair of its own");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scale='2000 h'", "mean='1872.453850905516 h'"})
    void aWeibullLocationGoesOutAndComesBack(String form) {
        assertEquals(
                "",
                export(write(
                                folder,
                                component("a", "law='weibull' shape='2' location='100 h' " + form),
                                diagram(part("a"))))
                        .err());
        assertEquals("100 h", imported().getComponents().get(0).getLifetime().getLocation());
        assertRelative(-Math.expm1(-0.45 * 0.45), readBack("-t", "1000").value("unreliability"), 1e-12);
    }
}
