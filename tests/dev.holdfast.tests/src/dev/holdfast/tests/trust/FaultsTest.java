package dev.holdfast.tests.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.model.file.Disk;
import dev.holdfast.tests.Launcher;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever befalls a save, the file holds all of the old content or all of the new. */
class FaultsTest {
    @TempDir
    private Path folder;

    private Path model;
    private String old;
    private String whole;

    @BeforeEach
    void writeTableAndOldModel() throws IOException {
        Path table = Xml.file(
                folder,
                "parts.csv",
                "name,failure rate (1/h)\n"
                        + IntStream.range(0, 2000)
                                .mapToObj(i -> "Part " + i + ",1e-6\n")
                                .collect(Collectors.joining()));
        model = folder.resolve("m.holdfast");
        assertEquals(0, Run.of("convert", table, model).code());
        old = Files.readString(model);
        Files.writeString(table, Files.readString(table).replace("1e-6", "25e-7"));
        assertEquals(0, Run.of("convert", table, model).code());
        whole = Files.readString(model);
        assertNotEquals(old, whole);
        Files.writeString(model, old);
    }

    private Process convert(String before) {
        return Launcher.start(folder, before, "convert", "parts.csv", "m.holdfast");
    }

    private Set<String> files() {
        return Set.of(folder.toFile().list());
    }

    @Test
    void aKillInTheMiddleOfASave() throws IOException, InterruptedException {
        Process saving = convert("");
        while (saving.isAlive() && files().size() == 2 && Files.size(model) == old.length()) {
            Thread.onSpinWait();
        }
        saving.destroyForcibly().waitFor();
        assertTrue(List.of(old, whole).contains(Files.readString(model)));
    }

    @Test
    void whatAKillLeftBehindGoesWithALaterSave() {
        Path leftover = Xml.file(folder, ".holdfast-" + new UUID(1, 2) + ".tmp", "half");
        Path recent = Xml.file(folder, ".holdfast-" + new UUID(1, 3) + ".tmp", "half");
        assertTrue(leftover.toFile().setLastModified(1000));
        Run.of("convert", folder.resolve("parts.csv"), model);
        assertEquals(Set.of("parts.csv", "m.holdfast", recent.getFileName().toString()), files());
    }

    /** A quota on the size of files stands in for the full disk, which only the superuser can set up. */
    @Test
    void noRoomToWrite() throws IOException, InterruptedException {
        Launcher.finish(Launcher.start(folder, "", "--version"));
        Launcher.finish(convert("ulimit -f 50")).assertRefused("m.holdfast", "cannot be written");
        assertEquals(old, Files.readString(model));
        assertEquals(Set.of("parts.csv", "m.holdfast"), files());
    }

    @Test
    void noRoomForTheOutput() throws IOException, InterruptedException {
        Launcher.finish(Launcher.start(folder, "exec >/dev/full", "analyses")).assertRefused("could not be written");
    }

    @Test
    void aReadOnlyFile() throws IOException {
        assertTrue(model.toFile().setReadOnly());
        Run.of("convert", folder.resolve("parts.csv"), model).assertRefused("m.holdfast", "permission denied");
        assertEquals(old, Files.readString(model));
    }

    @Test
    void eightSavesAtOnceAreNeverSeenHalfDone() {
        List<byte[]> versions = Stream.of(old, whole)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
        ExecutorService savers = Executors.newFixedThreadPool(8);
        List<CompletableFuture<byte[]>> seen = IntStream.range(0, 80)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> {
                            Disk.write(model, versions.get(i % 2));
                            return Disk.read(model);
                        },
                        savers))
                .toList();
        savers.shutdown();
        seen.forEach(read -> assertTrue(versions.stream().anyMatch(version -> Arrays.equals(version, read.join()))));
        assertEquals(Set.of("parts.csv", "m.holdfast"), files());
    }
}
