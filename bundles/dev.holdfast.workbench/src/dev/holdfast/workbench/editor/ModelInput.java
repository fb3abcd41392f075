package dev.holdfast.workbench.editor;

import dev.holdfast.workbench.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;

/** A model's file, as the input of an editor. */
public record ModelInput(Path file) implements IPathEditorInput, IPersistableElement {
    /** Takes the real path where there is one, so that one file has one editor. */
    public ModelInput {
        try {
            file = file.toRealPath();
        } catch (IOException e) {
            file = file.toAbsolutePath().normalize();
        }
    }

    @Override
    public IPath getPath() {
        return IPath.fromPath(file);
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Pictures.named("model");
    }

    @Override
    public String getName() {
        return file.getFileName().toString();
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public String getFactoryId() {
        return "dev.holdfast.workbench.input";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString("file", file.toString());
    }

    /** Opens again what was open when the window closed. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new ModelInput(Path.of(memento.getString("file")));
        }
    }
}
