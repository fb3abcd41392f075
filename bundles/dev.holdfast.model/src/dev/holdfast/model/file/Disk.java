package dev.holdfast.model.file;

import dev.holdfast.analysis.InputException;
import dev.holdfast.math.LimitException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Reads and writes whole files, with errors in the user's terms. */
public final class Disk {
    private static final long LARGEST = 256L << 20;
    private static final Set<PosixFilePermission> WRITING = PosixFilePermissions.fromString("-w--w--w-");

    private Disk() {}

    /** The file's bytes. */
    public static byte[] read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file + ": this is a folder, not a file");
            }
            if (Files.size(file) > LARGEST) {
                throw new LimitException(file + ": the file is larger than " + (LARGEST >> 20) + " MiB");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + reason(e));
        }
    }

    /** Replaces the file in one step: whatever happens, it holds all of the old content or all of the new. */
    public static void write(Path file, byte[] content) {
        try {
            boolean exists = Files.exists(file);
            // Through a symbolic link, the file that it points to is the one to replace.
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                throw new InputException(file + ": cannot be written: it is not a plain file");
            }
            boolean posix = exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null;
            // The superuser may write any file, but a file that was made read-only is meant to stay as it is.
            if (exists && !Files.isWritable(target)
                    || posix && Collections.disjoint(Files.getPosixFilePermissions(target), WRITING)) {
                throw new AccessDeniedException(file.toString());
            }
            removeLeftovers(target.getParent());
            Path temporary = target.resolveSibling(".holdfast-" + UUID.randomUUID() + ".tmp");
            try {
                writeThrough(temporary, content);
                if (posix) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + reason(e));
        }
    }

    /** Whether both names lead to one file that exists. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw new InputException(other + ": cannot be read: " + reason(e));
        }
    }

    /** Removes what a killed process left half written. A recent file may belong to a save that still goes on. */
    private static void removeLeftovers(Path folder) {
        long old = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
        Stream.ofNullable(folder.toFile()
                        .listFiles((parent, name) ->
                                name.startsWith(".holdfast-") && name.matches("\\.holdfast-[-0-9a-f]{36}\\.tmp")))
                .flatMap(Stream::of)
                .filter(leftover -> leftover.lastModified() < old)
                .forEach(File::delete);
    }

    private static void writeThrough(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Objects.requireNonNullElse(
                e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage(),
                "input or output failed");
    }
}
