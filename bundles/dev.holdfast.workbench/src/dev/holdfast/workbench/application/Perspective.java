package dev.holdfast.workbench.application;

import dev.holdfast.workbench.views.ExplorerView;
import dev.holdfast.workbench.views.ProblemsView;
import dev.holdfast.workbench.views.PropertiesView;
import dev.holdfast.workbench.views.ResultsView;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Projects and the outline on the left, properties on the right, results and problems below the editor. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.addView(PropertiesView.ID, IPageLayout.RIGHT, 0.8f, editor);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.62f, editor);
        bottom.addView(ResultsView.ID);
        bottom.addView(ProblemsView.ID);
        layout.addView(ExplorerView.ID, IPageLayout.LEFT, 0.19f, editor);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.38f, ExplorerView.ID);
    }
}
