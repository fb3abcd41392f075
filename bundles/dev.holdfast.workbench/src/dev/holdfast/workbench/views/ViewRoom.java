package dev.holdfast.workbench.views;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;

/** Lets a view that lies below the editor take more of the height for a time. A height that the user has set meanwhile stays. */
final class ViewRoom {
    /** The platform's weights of the parts of a sash add up to this. */
    private static final int WHOLE = 10_000;

    private static final double GREATEST_SHARE = 0.62;

    /** The view's weights before and after it took room, kept with the layout. */
    private static final String BEFORE = "dev.holdfast.weightBefore";

    private static final String TAKEN = "dev.holdfast.weightTaken";

    private final MUIElement stack;
    private final MUIElement other;

    private ViewRoom(MUIElement stack, MUIElement other) {
        this.stack = stack;
        this.other = other;
    }

    /** Empty if the view has been moved to where it shares no height with one neighbour. */
    static Optional<ViewRoom> of(IWorkbenchPartSite site) {
        MPart part = site.getService(MPart.class);
        MUIElement stack = Objects.<MUIElement>requireNonNullElse(part.getCurSharedRef(), part)
                .getParent();
        return stack != null
                        && (MUIElement) stack.getParent() instanceof MPartSashContainer sash
                        && !sash.isHorizontal()
                        && sash.getChildren().size() == 2
                ? Optional.of(new ViewRoom(
                        stack, sash.getChildren().get(sash.getChildren().get(0) == stack ? 1 : 0)))
                : Optional.empty();
    }

    /** Makes the view that high, as far as its share allows, unless it has taken room already. */
    void take(int height) {
        if (!stack.getPersistedState().containsKey(TAKEN)
                && stack.getWidget() instanceof Control folder
                && folder.getSize().y > 0) {
            int before = (int) ((long) WHOLE * weightOf(stack) / (weightOf(stack) + weightOf(other)));
            int wanted =
                    Math.max(before, Math.min((int) (GREATEST_SHARE * WHOLE), before * height / folder.getSize().y));
            stack.getPersistedState().putAll(Map.of(BEFORE, Integer.toString(before), TAKEN, Integer.toString(wanted)));
            weigh(wanted);
        }
    }

    /** Gives back what it took. */
    void giveBack() {
        if (Integer.toString(weightOf(stack)).equals(stack.getPersistedState().get(TAKEN))) {
            stack.getPersistedState().remove(TAKEN);
            weigh(Integer.parseInt(stack.getPersistedState().remove(BEFORE)));
        }
    }

    private void weigh(int weight) {
        other.setContainerData(Integer.toString(WHOLE - weight));
        stack.setContainerData(Integer.toString(weight));
        if (stack.getWidget() instanceof Control folder) {
            folder.requestLayout();
        }
    }

    private static int weightOf(MUIElement element) {
        String weight = Objects.toString(element.getContainerData(), "");
        return weight.matches("[1-9]\\d{0,8}") ? Integer.parseInt(weight) : WHOLE / 2;
    }
}
