package dev.holdfast.diagram;

import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.model.Element;
import dev.holdfast.model.Gate;
import dev.holdfast.model.State;
import dev.holdfast.model.meaning.ElementKind;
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
        return switch (ElementKind.of(element)) {
            case GATE -> of(Stencil.of(((Gate) element).getKind()));
            case STATE -> of(((State) element).isDown() ? Stencil.DOWN_STATE : Stencil.UP_STATE);
            case PARALLEL, BLOCK_DIAGRAM, COMMON_CAUSE_GROUP -> of(Stencil.PARALLEL);
            case K_OUT_OF_N -> of(Stencil.K_OUT_OF_N);
            case SERIES, COPIES, EVENT_COPIES, SUBDIAGRAM -> of(Stencil.SUBDIAGRAM);
            case FAULT_TREE -> of(Stencil.OR);
            case STATE_GRAPH -> of(Stencil.UP_STATE);
            case LINK, TRANSITION -> named("connect");
            case PART, COMPONENT -> of(Stencil.BLOCK);
            case STANDBY,
                    NETWORK,
                    JUNCTION,
                    BASIC_EVENT,
                    UNDEVELOPED_EVENT,
                    HOUSE_EVENT,
                    TRANSFER,
                    PARAMETER,
                    STUDY,
                    NOTE -> named(Names.kindOf(element).replace(' ', '-'));
        };
    }

    static ImageDescriptor named(String name) {
        return ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + name + ".svg"));
    }
}
