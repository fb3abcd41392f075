package dev.holdfast.workbench.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A column of controls that takes the width that there is, and scrolls up and down. */
public final class Scroller extends ScrolledComposite {
    private final Composite body = new Composite(this, SWT.NONE);

    /** A scroller whose body is a grid of that many columns. */
    public Scroller(Composite parent, int columns) {
        super(parent, SWT.V_SCROLL);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(10, 8)
                .spacing(8, 4)
                .applyTo(body);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        addListener(SWT.Resize, event -> reflow());
    }

    /** Where the controls go. */
    public Composite body() {
        return body;
    }

    /** The same as {@link #reflow}, for a change that a layout has brought about. */
    void reflowSoon() {
        getDisplay().asyncExec(() -> {
            if (!isDisposed()) {
                reflow();
            }
        });
    }

    /** Call after the controls have changed. */
    public void reflow() {
        if (getClientArea().width > 0) {
            setMinHeight(body.computeSize(getClientArea().width, SWT.DEFAULT, true).y);
            body.layout(true);
        }
    }
}
