package dev.holdfast.workbench.session;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.file.Disk;
import dev.holdfast.workbench.Folders;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * Unsaved work, kept on disk so that it outlives a crash.
 *
 * @param base the checksum of the file when the work began
 */
public record Recovery(Path file, long base, byte[] content) {
    /** One thread, so that a late write never follows the deletion that was asked for after it. */
    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Holdfast recovery");
        thread.setDaemon(true);
        return thread;
    });

    private static Path folder() {
        return Folders.state().resolve("recovery");
    }

    private static Path placeOf(Path file) {
        return folder().resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + ".unsaved");
    }

    /** Everything that is kept. */
    public static List<Recovery> all() {
        return Folders.list(folder()).stream()
                .flatMap(place -> read(place).stream())
                .toList();
    }

    static Optional<Recovery> of(Path file) {
        return read(placeOf(file));
    }

    private static Optional<Recovery> read(Path place) {
        try {
            String[] parts = Files.readString(place).split("\n", 3);
            return parts.length == 3
                    ? Optional.of(new Recovery(
                            Path.of(URI.create(parts[0])),
                            Long.parseLong(parts[1]),
                            parts[2].getBytes(StandardCharsets.UTF_8)))
                    : Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static long checksum(byte[] bytes) {
        java.util.zip.CRC32 sum = new java.util.zip.CRC32();
        sum.update(bytes);
        return sum.getValue();
    }

    /** Writes it in the background; the listener is told, on that thread, if it cannot. */
    void keep(Consumer<String> failure) {
        WRITER.execute(() -> {
            try {
                Folders.create(folder());
                Disk.write(
                        placeOf(file),
                        (file.toUri() + "\n" + base + "\n" + new String(content, StandardCharsets.UTF_8))
                                .getBytes(StandardCharsets.UTF_8));
            } catch (InputException e) {
                failure.accept("Unsaved work could not be backed up: " + e.getMessage());
            }
        });
    }

    /** Returns when it is gone. */
    static void drop(Path file) {
        CompletableFuture.runAsync(() -> placeOf(file).toFile().delete(), WRITER)
                .join();
    }
}
