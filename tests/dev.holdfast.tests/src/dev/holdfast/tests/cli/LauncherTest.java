package dev.holdfast.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.tests.Figures;
import dev.holdfast.tests.Launcher;
import dev.holdfast.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the built product, as whole processes. */
class LauncherTest {
    @TempDir
    private Path folder;

    private Process start(String... arguments) {
        return Launcher.start(folder, "", arguments);
    }

    @Test
    void eightCommandsRunAtOnceFromAnyFolderWithoutADisplayOrARebuild() throws IOException, InterruptedException {
        Files.copy(Run.example("shelter-air-supply.holdfast"), folder.resolve("my $HOME; убежище.holdfast"));
        Launcher.finish(start("--version"));
        for (Process process : Stream.generate(() -> start("analyze", "my $HOME; убежище.holdfast", "-f", "json"))
                .limit(8)
                .toList()) {
            Run run = Launcher.finish(process);
            assertEquals("", run.err());
            assertEquals(0, run.code());
            Figures.assertDigits("0.84136378", run.value("success-improved"));
        }
    }

    @Test
    void exitCodesComeThrough() throws IOException, InterruptedException {
        assertEquals(
                1,
                Launcher.finish(start(
                                "analyze", Run.example("relay-unit.holdfast").toString(), "-t", "200"))
                        .code());
        Launcher.finish(start("analyze", "missing.holdfast")).assertRefused("missing.holdfast", "no such file");
    }

    @Test
    void theWindowSaysThatItNeedsADisplay() throws IOException, InterruptedException {
        Launcher.finish(start()).assertRefused("no display");
    }
}
