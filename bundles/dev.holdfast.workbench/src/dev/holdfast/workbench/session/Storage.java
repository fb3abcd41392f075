package dev.holdfast.workbench.session;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.document.Document;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.Disk;
import dev.holdfast.model.file.Libraries;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps a document and its file in step, and never lets either overwrite the other unasked. */
public final class Storage {
    private final Document document;
    private final boolean hosted;
    private final Runnable changed;
    private Path file;
    private byte[] known = new byte[0];
    private String stamp = "";
    private String libraryStamps = "";
    private boolean readable;
    private @Nullable Notice notice;

    /** For a document that another editor loads and saves. */
    Storage(Path file, Document document) {
        this.file = file;
        this.document = document;
        changed = () -> {};
        hosted = true;
        readable = true;
    }

    /** Reads the file, and any unsaved work on it that a crash left behind. */
    Storage(Path file, Runnable changed) {
        this.file = file;
        this.changed = changed;
        document = new Document(ModelFile.create());
        hosted = false;
        Optional<Recovery> recovery = Recovery.of(file);
        poll();
        recovery.filter(unsaved -> !Arrays.equals(unsaved.content(), known)).ifPresent(this::recover);
    }

    private void recover(Recovery unsaved) {
        boolean moved = unsaved.base() != Recovery.checksum(known);
        try {
            document.replace(
                    "Recover", ModelFile.parse(unsaved.content(), "the unsaved work", Libraries.Source.beside(file)));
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
        if (hosted) {
            return;
        }
        pollLibraries();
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

    /** Results must not rest on a library's old data unnoticed. */
    private void pollLibraries() {
        List<Libraries.Content> read = Libraries.contentsOf(document.model());
        String now = read.stream().map(content -> stampOf(content.file())).collect(Collectors.joining());
        if (!now.equals(libraryStamps) && notice == null) {
            libraryStamps = now;
            read.stream()
                    .filter(content -> differs(content.file(), content.bytes()))
                    .findFirst()
                    .ifPresent(content -> announce(new Notice(
                            "The library " + content.file().getFileName()
                                    + " has changed; the model still has its old data.",
                            List.of(new Notice.Choice("Read It Again", this::readLibraries)))));
        }
    }

    private void readLibraries() {
        boolean dirty = document.isDirty();
        document.replace(
                "Read Libraries",
                ModelFile.parse(ModelFile.serialize(document.model()), file.toString(), Libraries.Source.beside(file)));
        if (!dirty) {
            document.markSaved();
        }
        announce(null);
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
        return Files.exists(file) && differs(file, known);
    }

    private static boolean differs(Path file, byte[] content) {
        try {
            return !Arrays.equals(content, Disk.read(file));
        } catch (InputException | LimitException e) {
            return true;
        }
    }

    private void reload() {
        try {
            byte[] bytes = Disk.read(file);
            Model model = ModelFile.parse(bytes, file.toString(), Libraries.Source.beside(file));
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
        Libraries.rebase(document.model(), target);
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
            dropBackUp();
        }
    }

    void dropBackUp() {
        if (!hosted) {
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
