package dev.holdfast.sirius;

import dev.holdfast.model.file.ModelFile;
import java.nio.file.Path;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets EMF load and save model files just as Holdfast does. */
public final class Resources implements Resource.Factory {

    @Override
    public Resource createResource(URI uri) {
        return ModelFile.resource(uri, fileOf(uri));
    }

    static Path fileOf(URI uri) {
        URI located = CommonPlugin.resolve(uri);
        return Path.of(located.isFile() ? located.toFileString() : located.lastSegment());
    }
}
