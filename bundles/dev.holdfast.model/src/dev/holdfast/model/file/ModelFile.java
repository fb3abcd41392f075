package dev.holdfast.model.file;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.Model;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Loads and saves models. Every fault of a file comes out as an {@link InputException} that names it. */
public final class ModelFile {
    /** How the name of a model file ends. */
    public static final String EXTENSION = ".holdfast";

    private ModelFile() {}

    /** Whether the file is named as a model. */
    public static boolean isModel(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** An empty model of the current format. */
    public static Model create() {
        Model model = HoldfastFactory.eINSTANCE.createModel();
        model.setFormatVersion(Migrations.RELEASED.currentVersion());
        resource("model", Libraries.Source.NONE).getContents().add(model);
        return model;
    }

    /** Reads a file. The model may still be invalid. */
    public static Model load(Path file) {
        return parse(Disk.read(file), file.toString(), Libraries.Source.beside(file));
    }

    /** Reads the content of the named file, which uses no library. */
    public static Model parse(byte[] content, String file) {
        return parse(content, file, Libraries.Source.NONE);
    }

    /** The same, with its libraries from that source. */
    public static Model parse(byte[] content, String file, Libraries.Source libraries) {
        Resource resource = resource(file, libraries);
        try {
            resource.load(new ByteArrayInputStream(content), null);
        } catch (IOException e) {
            throw Origin.error(file, 0, "cannot be read: " + e.getMessage());
        }
        return (Model) resource.getContents().get(0);
    }

    /** The bytes that {@link #save} would write. */
    public static byte[] serialize(Model model) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            // Not save: that would tell an editor which owns the resource that there is nothing left to save.
            HoldfastResource resource = (HoldfastResource) model.eResource();
            resource.doSave(bytes, resource.getDefaultSaveOptions());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Writes the file in one step. It never replaces a file that it cannot read: that may be somebody's newer work. */
    public static void save(Model model, Path file) {
        byte[] existing = Files.isRegularFile(file) ? Disk.read(file) : new byte[0];
        try {
            if (existing.length > 0) {
                ModelText.prepare(existing, file.toString());
            }
        } catch (InputException e) {
            throw new InputException(e.getMessage() + ". It was not overwritten.");
        }
        Libraries.rebase(model, file);
        Disk.write(file, serialize(model));
    }

    private static Resource resource(String file, Libraries.Source libraries) {
        return new HoldfastResource(URI.createURI("model" + EXTENSION), file, libraries);
    }

    /** An empty resource for a model in that file, for editors that load and save through EMF. */
    public static Resource resource(URI uri, Path file) {
        return new HoldfastResource(uri, file.toString(), Libraries.Source.beside(file));
    }

    /** A copy that shares nothing with the model. */
    public static Model copy(Model model) {
        Model copy = EcoreUtil.copy(model);
        create().eResource().getContents().set(0, copy);
        return copy;
    }
}
