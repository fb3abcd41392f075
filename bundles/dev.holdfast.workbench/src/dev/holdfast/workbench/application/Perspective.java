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
    /** On a narrower screen, as one at 200% may be, properties and the outline share one wider column, and results have the whole width. */
    private static final int LEAST_FOR_TWO_SIDES = 1100;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        boolean narrow = Display.getCurrent().getPrimaryMonitor().getClientArea().width < LEAST_FOR_TWO_SIDES;
        if (narrow) {
            addResults(layout);
            IFolderLayout side = layout.createFolder("side", IPageLayout.RIGHT, 0.66f, editor);
            side.addView(PropertiesView.ID);
            side.addView(IPageLayout.ID_OUTLINE);
            side.addPlaceholder(ExplorerView.ID);
        } else {
            layout.addView(PropertiesView.ID, IPageLayout.RIGHT, 0.8f, editor);
            addResults(layout);
            layout.addView(ExplorerView.ID, IPageLayout.LEFT, 0.19f, editor);
            layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.38f, ExplorerView.ID);
        }
    }

    private static void addResults(IPageLayout layout) {
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.76f, layout.getEditorArea());
        bottom.addView(ResultsView.ID);
        bottom.addView(ProblemsView.ID);
    }
}
