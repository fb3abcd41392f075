package dev.holdfast.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedCodeTest {
    private static final String ADVICE = "src-gen does not match holdfast.ecore; run releng/generate-model";

    @Test
    void committedCodeIsWhatTheEcoreGenerates(@TempDir Path scratch) throws IOException {
        Path bundle = Path.of(System.getProperty("holdfast.root"), "bundles", "dev.holdfast.model");
        Path committed = bundle.resolve("src-gen");
        Path fresh = ModelGenerator.generate(bundle, scratch);

        assertFalse(files(fresh).isEmpty());
        assertEquals(files(fresh), files(committed), ADVICE);
        for (Path file : files(fresh)) {
            assertEquals(Files.readAllLines(fresh.resolve(file)), Files.readAllLines(committed.resolve(file)), ADVICE);
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }
}
