package dev.holdfast.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.tests.Figures;
import dev.holdfast.tests.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the built product, as whole processes. */
class LauncherTest {
    @TempDir
    private Path folder;

    private Process start(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(Run.ROOT.resolve("holdfast").toString()), Stream.of(arguments))
                        .toList());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "LC_ALL", "LC_CTYPE", "LANG"));
        try {
            return builder.directory(folder.toFile()).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(
                process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    @Test
    void severalCommandsRunAtOnceFromAnyFolderWithoutADisplayOrARebuild() throws IOException, InterruptedException {
        Files.copy(Run.example("shelter-air-supply.holdfast"), folder.resolve("my $HOME; убежище.holdfast"));
        finish(start("--version"));
        for (Process process : Stream.generate(() -> start("analyze", "my $HOME; убежище.holdfast", "-f", "json"))
                .limit(4)
                .toList()) {
            Run run = finish(process);
            assertEquals("", run.err());
            assertEquals(0, run.code());
            Figures.assertDigits("0.84136378", run.value("success-improved"));
        }
    }

    @Test
    void exitCodesComeThrough() throws IOException, InterruptedException {
        assertEquals(
                1,
                finish(start("analyze", Run.example("relay-unit.holdfast").toString(), "-t", "200"))
                        .code());
        finish(start("analyze", "missing.holdfast")).assertRefused("missing.holdfast", "no such file");
    }

    @Test
    void theWindowSaysThatItNeedsADisplay() throws IOException, InterruptedException {
        finish(start()).assertRefused("no display");
    }
}
