package dev.holdfast.workbench;

import dev.holdfast.diagram.Icons;
import dev.holdfast.model.Element;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.Study;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.widgets.Control;

/** The window's icons. */
public final class Pictures {
    private Pictures() {}

    /** The icon of that name. */
    public static ImageDescriptor named(String name) {
        return ImageDescriptor.createFromURL(Pictures.class.getResource("/icons/" + name + ".svg"));
    }

    /** The icon of an element. */
    public static ImageDescriptor of(Element element) {
        return element instanceof Study
                ? named("run")
                : element instanceof Parameter ? named("parameter") : Icons.of(element);
    }

    /** Makes images that last as long as the control. */
    public static ResourceManager ownedBy(Control control) {
        return new LocalResourceManager(JFaceResources.getResources(), control);
    }
}
