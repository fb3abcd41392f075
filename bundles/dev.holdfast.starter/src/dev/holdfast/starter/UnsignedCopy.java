package dev.holdfast.starter;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Copies a jar without its signature, because class-data sharing leaves out the classes of a signed jar. */
public final class UnsignedCopy {
    private UnsignedCopy() {}

    /** Takes the jar and the name of its copy. */
    public static void main(String[] arguments) throws IOException {
        Path copy = Files.copy(Path.of(arguments[0]), Path.of(arguments[1]));
        try (FileSystem zip = FileSystems.newFileSystem(copy);
                Stream<Path> entries = Files.list(zip.getPath("META-INF"))) {
            for (Path signature : entries.filter(entry -> entry.toString().matches(".*\\.(SF|RSA)"))
                    .toList()) {
                Files.delete(signature);
            }
        }
    }
}
