package dev.holdfast.workbench.analysis;

import org.eclipse.swt.widgets.Composite;

/**
 * What the Results view shows for one analysis, in place of the usual page. It is contributed through the
 * extension point {@code dev.holdfast.workbench.analysisViews}, and needs a public constructor without arguments.
 */
public interface AnalysisView {
    /** Builds the view's controls on the UI thread. The parent is empty, and lets one child fill it. */
    void create(Composite parent, ResultSite site);
}
