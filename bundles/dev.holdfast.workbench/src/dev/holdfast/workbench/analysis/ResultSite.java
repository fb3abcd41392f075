package dev.holdfast.workbench.analysis;

import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Result;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What an {@link AnalysisView} may ask of the window. Call it on the UI thread, where it also calls back. Do not implement it. */
public interface ResultSite {
    /** What the study asked. */
    Request request();

    /** The result on show, which may be an interim one. */
    Result result();

    /** Calls the listener now, and whenever another result is on show. */
    void follow(Consumer<Result> listener);

    /** Puts another result on show. */
    void show(Result result);

    /**
     * Runs the study again in the background, on the same system, with these options in place of its own. It cancels the
     * earlier such run. The model does not change.
     *
     * @param done is given each interim result, and then the final one
     * @param refused is given the reason if there is no result
     */
    void calculate(Map<String, String> options, Consumer<Result> done, Consumer<String> refused);

    /** Writes the options into the study, as one edit that can be undone, and runs the studies again. */
    void keep(Map<String, String> options);

    /** Brings the charts and the tables with these ids to the front. */
    void reveal(List<String> ids);

    /** All of the result on show, as an analysis without a view has it: in the window, the summary with tabs for the rest. */
    default Control page(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        summary(sash);
        working(sash);
        charts(sash);
        return sash;
    }

    /** Its verdicts, measures, notes and proposals alone. */
    Control summary(Composite parent);

    /** Its steps and tables. */
    Control working(Composite parent);

    /** Its charts: those of the curves and tables with these ids, or all if none is named. */
    Control charts(Composite parent, String... ids);
}
