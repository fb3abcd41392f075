package dev.holdfast.workbench.views;

import java.util.Objects;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;

/** Lets a view that lies below the editor take more of the height. */
final class ViewRoom {
    /** The platform's weights of the parts of a sash add up to this. */
    private static final int WHOLE = 10_000;

    private static final double GREATEST_SHARE = 0.62;

    private ViewRoom() {}

    /** Makes the view that high, as far as its share allows. That is done once for a layout, and then the height is the user's. */
    static void make(IWorkbenchPartSite site, int height) {
        MPart part = site.getService(MPart.class);
        MUIElement stack = Objects.<MUIElement>requireNonNullElse(part.getCurSharedRef(), part)
                .getParent();
        if (stack != null
                && (MUIElement) stack.getParent() instanceof MPartSashContainer sash
                && !sash.isHorizontal()
                && sash.getChildren().size() == 2
                && stack.getWidget() instanceof Control folder
                && folder.getSize().y > 0
                && stack.getTransientData().put(ViewRoom.class.getName(), true) == null) {
            MPartSashContainerElement other =
                    sash.getChildren().get(sash.getChildren().get(0) == stack ? 1 : 0);
            double share = (double) weightOf(stack) / (weightOf(stack) + weightOf(other));
            double wanted = Math.min(GREATEST_SHARE, share * height / folder.getSize().y);
            if (wanted > share) {
                other.setContainerData(Integer.toString((int) (WHOLE * (1 - wanted))));
                stack.setContainerData(Integer.toString((int) (WHOLE * wanted)));
                folder.getParent().layout();
            }
        }
    }

    private static int weightOf(MUIElement element) {
        String weight = Objects.toString(element.getContainerData(), "");
        return weight.matches("[1-9]\\d{0,8}") ? Integer.parseInt(weight) : WHOLE / 2;
    }
}
