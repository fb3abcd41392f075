package dev.holdfast.diagram;

import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Element;
import dev.holdfast.model.Gate;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.State;
import dev.holdfast.model.meaning.Names;
import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;

/** The pictures of stencils and tools. */
public final class Icons {
    private Icons() {}

    /** The picture of the stencil. */
    public static ImageDescriptor of(Stencil stencil) {
        return named(stencil.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** The picture of the stencil that makes such an element. */
    public static ImageDescriptor of(Element element) {
        if (element instanceof Gate gate) {
            return of(Stencil.valueOf(gate.getKind().getName()));
        }
        if (element instanceof State state) {
            return of(state.isDown() ? Stencil.DOWN_STATE : Stencil.UP_STATE);
        }
        return named(
                switch (element.eClass().getClassifierID()) {
                    case HoldfastPackage.PARALLEL, HoldfastPackage.BLOCK_DIAGRAM, HoldfastPackage.COMMON_CAUSE_GROUP ->
                        "parallel";
                    case HoldfastPackage.KOUT_OF_N -> "k-out-of-n";
                    case HoldfastPackage.SERIES, HoldfastPackage.COPIES, HoldfastPackage.EVENT_COPIES -> "subdiagram";
                    case HoldfastPackage.FAULT_TREE -> "or";
                    case HoldfastPackage.STATE_GRAPH -> "up-state";
                    case HoldfastPackage.LINK, HoldfastPackage.TRANSITION -> "connect";
                    case HoldfastPackage.PART, HoldfastPackage.COMPONENT -> "block";
                    default -> Names.kindOf(element).replace(' ', '-');
                });
    }

    static ImageDescriptor named(String name) {
        return ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + name + ".svg"));
    }
}
