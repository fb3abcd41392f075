package dev.holdfast.workbench.application;

import dev.holdfast.workbench.views.ExplorerView;
import dev.holdfast.workbench.views.ProblemsView;
import dev.holdfast.workbench.views.PropertiesView;
import dev.holdfast.workbench.views.ResultsView;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Projects and the outline on the left, properties on the right, results and problems below the editor. */
public final class Perspective implements IPerspectiveFactory {
    /** On a narrower screen, as one at 200% may be, properties and the outline share one wider column. */
    private static final int LEAST_FOR_TWO_SIDES = 1100;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        boolean narrow = Display.getCurrent().getPrimaryMonitor().getClientArea().width < LEAST_FOR_TWO_SIDES;
        IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, narrow ? 0.66f : 0.8f, editor);
        right.addView(PropertiesView.ID);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.76f, editor);
        bottom.addView(ResultsView.ID);
        bottom.addView(ProblemsView.ID);
        if (narrow) {
            right.addView(IPageLayout.ID_OUTLINE);
            right.addPlaceholder(ExplorerView.ID);
        } else {
            layout.addView(ExplorerView.ID, IPageLayout.LEFT, 0.19f, editor);
            layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.38f, ExplorerView.ID);
        }
    }
}
