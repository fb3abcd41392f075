package dev.holdfast.workbench.session;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.document.Document;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.Disk;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.workbench.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a document and its file in step, and never lets either overwrite the other unasked. */
public final class Storage {
    private final Document document = new Document(ModelFile.create());
    private final Runnable changed;
    private Path file;
    private byte[] known = new byte[0];
    private String stamp = "";
    private boolean readable;
    private @Nullable Notice notice;

    /** Reads the file, and any unsaved work on it that a crash left behind. */
    Storage(Path file, Runnable changed) {
        this.file = file;
        this.changed = changed;
        Optional<Recovery> recovery = Recovery.of(file);
        poll();
        recovery.filter(unsaved -> !Arrays.equals(unsaved.content(), known)).ifPresent(this::recover);
    }

    private void recover(Recovery unsaved) {
        boolean moved = unsaved.base() != Recovery.checksum(known);
        try {
            document.replace("Recover", ModelFile.parse(unsaved.content(), "the unsaved work"));
        } catch (InputException | LimitException e) {
            Path aside = Folders.state().resolve(UUID.randomUUID() + ModelFile.EXTENSION);
            Disk.write(aside, unsaved.content());
            announce(new Notice(
                    "Unsaved work could not be recovered, and is kept as " + aside + ". In " + e.getMessage(),
                    List.of()));
            return;
        }
        Notice.Choice keep = new Notice.Choice("Keep It", () -> announce(null));
        announce(new Notice(
                "Unsaved work was recovered." + (moved ? " The file has changed since that work began." : ""),
                readable ? List.of(keep, new Notice.Choice("Go Back to the File", this::reload)) : List.of(keep)));
        known = moved ? new byte[0] : known;
        readable = true;
    }

    /** Looks whether the file has changed. */
    void poll() {
        String now = stampOf(file);
        if (now.equals(stamp)) {
            return;
        }
        stamp = now;
        if (!readable) {
            reload();
        } else if (!Files.exists(file)) {
            known = new byte[0];
            document.markUnsaved();
            announce(new Notice("The file has been deleted or moved. Save to write it again.", List.of()));
        } else if (isChangedOnDisk()) {
            announce(new Notice(
                    "The file has changed on disk."
                            + (document.isDirty()
                                    ? " You have unsaved edits; after a reload, Undo brings them back."
                                    : ""),
                    List.of(new Notice.Choice("Reload", this::reload), new Notice.Choice("Keep Mine", () -> {
                        document.markUnsaved();
                        announce(null);
                    }))));
        } else {
            announce(null);
        }
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "missing";
        }
    }

    /** Whether saving would replace something that the user has not seen. */
    public boolean isChangedOnDisk() {
        try {
            return Files.exists(file) && !Arrays.equals(known, Disk.read(file));
        } catch (InputException | LimitException e) {
            return true;
        }
    }

    private void reload() {
        try {
            byte[] bytes = Disk.read(file);
            Model model = ModelFile.parse(bytes, file.toString());
            known = bytes;
            if (readable) {
                document.replace("Reload", model);
            } else {
                readable = true;
                document.start(model);
            }
            document.markSaved();
            announce(null);
        } catch (InputException | LimitException e) {
            announce(new Notice(e.getMessage() + ". The file is left as it is.", List.of()));
        }
    }

    /** Writes the model to the file, which becomes this document's. Throws {@link InputException} or {@link LimitException}. */
    public void saveTo(Path target) {
        byte[] bytes = ModelFile.serialize(document.model());
        // What could not be read back must not replace what can.
        ModelFile.parse(bytes, target.toString());
        ModelFile.save(document.model(), target);
        Recovery.drop(file);
        file = target;
        known = bytes;
        stamp = stampOf(target);
        document.markSaved();
        announce(null);
    }

    /** Backs the snapshot up if it is unsaved work. */
    void backUp(Snapshot snapshot, Consumer<String> failure) {
        if (document.isDirty()) {
            new Recovery(file, Recovery.checksum(known), snapshot.bytes()).keep(failure);
        } else {
            Recovery.drop(file);
        }
    }

    private void announce(@Nullable Notice news) {
        notice = news;
        changed.run();
    }

    Document document() {
        return document;
    }

    /** The file. */
    public Path file() {
        return file;
    }

    /** Whether there is a model to edit. */
    public boolean isReadable() {
        return readable;
    }

    /** What the user should know. */
    public Optional<Notice> notice() {
        return Optional.ofNullable(notice);
    }
}
