package dev.holdfast.ui.tests;

import static dev.holdfast.ui.tests.Hands.click;
import static dev.holdfast.ui.tests.Hands.press;
import static dev.holdfast.ui.tests.Hands.type;
import static dev.holdfast.ui.tests.Hands.xdotool;
import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.await;
import static dev.holdfast.ui.tests.Screen.field;
import static dev.holdfast.ui.tests.Screen.middle;
import static dev.holdfast.ui.tests.Screen.poll;
import static dev.holdfast.ui.tests.Screen.pressButton;
import static dev.holdfast.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.model.file.ModelFile;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import dev.holdfast.workbench.Folders;
import dev.holdfast.workbench.editor.ModelEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Neither the user's edits nor the file's content is lost without the user saying so. */
class NothingLostTest extends WindowCase {
    private static void renameSpark() {
        click(at("Spark"));
        press("F2");
        name("Arc");
    }

    @Test
    void closingAsksAndCanSave() throws IOException {
        Path file = openExample("fire");
        renameSpark();
        press("ctrl+w");
        pressButton("Save");
        await("the editor to close", () -> ModelEditor.active().isEmpty());
        assertEquals(
                Files.readString(Run.example("fire.holdfast")).replace("name=\"Spark\"", "name=\"Arc\""),
                Files.readString(file));
    }

    @Test
    void savingTakesWhatIsStillBeingTyped() throws IOException {
        Path file = openExample("fire");
        click(at("Spark"));
        click(middle(field("Probability")));
        press("ctrl+a");
        type("7 %");
        press("ctrl+s");
        assertTrue(Files.readString(file).contains("probability=\"7 %\""));
    }

    @Test
    void aChangeOnDiskIsOfferedAndTheReloadCanBeUndone() throws IOException {
        Path file = openExample("fire");
        renameSpark();
        String mine = text();
        String theirs = Files.readString(file).replace("0.05", "0.5");
        Files.writeString(file, theirs);
        read("changed on disk");
        press("ctrl+s");
        pressButton("Cancel");
        assertEquals(theirs, Files.readString(file));
        pressButton("Reload");
        assertEquals(theirs, text());
        press("ctrl+z");
        assertEquals(mine, text());
    }

    @Test
    void aConflictThatAppearsOnDiskIsNotOverwrittenEvenOnRequest() throws IOException {
        Path file = openExample("fire");
        renameSpark();
        String conflicted = Files.readString(file).replace("  <study", "<<<<<<< HEAD\n  <study");
        Files.writeString(file, conflicted);
        press("ctrl+s");
        pressButton("Replace");
        read("not overwritten");
        press("Escape");
        assertEquals(conflicted, Files.readString(file));
        assertTrue(ask(() -> session().document().isDirty()));
    }

    @Test
    void aNewerFormatIsRefusedWithTheReasonAndOpensOnceItIsMended() throws IOException {
        String readable = Files.readString(Run.example("fire.holdfast"));
        Path file =
                open(Xml.file(folder(), "m.holdfast", readable.replace("formatVersion=\"1\"", "formatVersion=\"99\"")));
        read("use a newer Holdfast");
        press("ctrl+s");
        assertTrue(Files.readString(file).contains("formatVersion=\"99\""));
        Files.writeString(file, readable);
        await("the diagram", () -> ModelEditor.active().orElseThrow().pane().isPresent());
        awaitValue("0.001442774");
    }

    @Test
    void theProductRecoversUnsavedWorkAfterAKill() throws IOException, InterruptedException {
        Path file = Files.copy(Run.example("relay-unit.holdfast"), folder().resolve("m.holdfast"));
        Process first = launch(file.toString());
        try {
            poll("a backup", () -> {
                press("ctrl+a", "Delete");
                return !Folders.list(folder().resolve(".holdfast/recovery")).isEmpty();
            });
        } finally {
            first.destroyForcibly().waitFor();
        }
        assertEquals(-1, Files.mismatch(Run.example("relay-unit.holdfast"), file));
        Process second = launch();
        try {
            poll("the recovered model to be saved", () -> {
                press("ctrl+s");
                return ModelFile.load(file).getDiagrams().get(0).eContents().isEmpty();
            });
        } finally {
            second.destroyForcibly().waitFor();
        }
        assertFalse(Files.exists(folder().resolve(".holdfast/.metadata/.log")), "the product logged something");
    }

    private Process launch(String... files) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(Run.ROOT.resolve("holdfast").toString()), Stream.of(files))
                        .toList());
        builder.environment().put("HOLDFAST_JAVA_OPTIONS", "-Duser.home=" + folder());
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        xdotool(
                "search",
                "--sync",
                "--all",
                "--onlyvisible",
                "--pid",
                process.pid(),
                "--name",
                "Holdfast",
                "windowactivate");
        return process;
    }
}
