package dev.holdfast.tests.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.holdfast.model.file.Disk;
import dev.holdfast.tests.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded mutations of sound input. The environment's HOLDFAST_FUZZ sets how many each sample gets. */
class FuzzTest {
    private static final int ROUNDS =
            Integer.parseInt(Objects.requireNonNullElse(System.getenv("HOLDFAST_FUZZ"), "100"));
    private static final Duration HANG = Duration.ofMinutes(2);

    @TempDir
    private Path folder;

    /** Each seed's command gives a result or a clear error, and both happen. */
    private static void fuzz(Function<Mutations, Run> command) {
        Map<String, Integer> faults = new LinkedHashMap<>();
        Set<Boolean> refused = new HashSet<>();
        for (int seed : IntStream.range(0, ROUNDS).toArray()) {
            Run run = assertTimeoutPreemptively(HANG, () -> command.apply(new Mutations(seed)), "seed " + seed);
            Sanity.faultsOf(run).forEach(fault -> faults.putIfAbsent(fault, seed));
            refused.add(run.code() >= 2);
        }
        assertEquals(Map.of(), faults);
        assertEquals(Set.of(true, false), refused);
    }

    private Run analyze(String name, byte[] content) {
        Disk.write(folder.resolve(name), content);
        return Run.of("analyze", folder.resolve(name), "-f", "json");
    }

    private void fuzzText(String name, String text) {
        fuzz(mutations -> analyze(
                name,
                mutations.any(List.of(1, 2, 3, 4, 5, 6)) == 1
                        ? mutations.of(text.getBytes(StandardCharsets.UTF_8))
                        : mutations.of(text).getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "150e-5 /h",
                "1,5·10^-6 1/ч",
                "120 FIT",
                "=2 * (1e-6 /h + sqrt(4e-12)) / 3",
                "=ite(lt(1, 2), lognormal-deviate(1e-6, 3, 0.95), 0)"
            })
    void quantities(String quantity) {
        fuzz(mutations -> Run.of(
                "analyze",
                Run.example("bridge.holdfast"),
                "-a",
                "exact",
                "-f",
                "json",
                "--set",
                "tie.failure-rate=" + mutations.of(quantity)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tables/voted-channels.csv",
                "tables/rescue-device.csv",
                "tables/shelter-air-supply.csv",
                "bridge.holdfast",
                "fire.holdfast",
                "building.holdfast",
                "control-unit.holdfast",
                "repairable-pair.holdfast",
                "rescue-device.holdfast"
            })
    void examples(String name) throws IOException {
        fuzzText(Path.of(name).getFileName().toString(), Files.readString(Run.example(name)));
    }

    @Test
    void aModelWithEveryKindOfElement() throws IOException {
        fuzzText(
                "m.holdfast",
                Files.readString(Run.ROOT.resolve("tests/formats/version-1.holdfast"))
                        .replaceAll(" *<library.*\n", ""));
    }

    @Test
    void openPsaFiles() throws IOException {
        fuzzText("m.xml", Files.readString(Run.example("cooling.xml")));
    }

    @Test
    void workbooks() throws IOException {
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(book, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Parts");
            sheet.value(0, 0, "name");
            sheet.value(0, 1, "count");
            sheet.value(0, 2, "failure rate (1/h)");
            sheet.value(1, 0, "Pump");
            sheet.value(1, 1, 2);
            sheet.value(1, 2, 1e-4);
        }
        Path sound = Files.write(folder.resolve("sound.xlsx"), book.toByteArray());
        fuzz(mutations -> analyze(
                "m.xlsx",
                mutations.any(List.of(1, 2, 3)) == 1 ? mutations.of(book.toByteArray()) : repacked(sound, mutations)));
    }

    /** The archive is sound, and one of the files in it is not. */
    private static byte[] repacked(Path book, Mutations mutations) {
        String damaged = mutations.any(
                List.of("sheet1.xml", "sheet1.xml", "workbook.xml", "sharedStrings.xml", "styles.xml", ".rels"));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(book.toFile());
                ZipOutputStream out = new ZipOutputStream(packed)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                String text = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith(damaged) ? mutations.of(text) : text)
                        .getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
