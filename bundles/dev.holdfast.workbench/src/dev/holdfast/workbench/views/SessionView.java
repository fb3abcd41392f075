package dev.holdfast.workbench.views;

import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.Texts;
import java.util.Objects;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** A view of whichever model is in front. Its content is made anew for each. */
abstract class SessionView extends ViewPart implements IPartListener2 {
    private @Nullable Composite body;
    private @Nullable Session session;

    /** Fills the composite, which has a fill layout, and listens to the session for as long as that lasts. */
    abstract void create(Composite parent, Session shown);

    @Override
    public final void createPartControl(Composite parent) {
        body = parent;
        getSite().getPage().addPartListener(this);
        follow();
    }

    private void follow() {
        Session current = Adapters.adapt(getSite().getPage().getActiveEditor(), Session.class);
        Composite parent = Objects.requireNonNull(body);
        if (parent.isDisposed() || current == session && parent.getChildren().length > 0) {
            return;
        }
        session = current;
        Texts.clear(parent);
        Composite content = new Composite(parent, SWT.NONE);
        if (current == null) {
            GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(content);
            Texts.wrapping(content, "No model is open.", 1);
        } else {
            content.setLayout(new FillLayout());
            create(content, current);
        }
        parent.layout(true, true);
    }

    /** Shows the view with that id. */
    static IViewPart show(String id, int mode) {
        try {
            return PlatformUI.getWorkbench()
                    .getActiveWorkbenchWindow()
                    .getActivePage()
                    .showView(id, null, mode);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Display.getCurrent().asyncExec(() -> {
            if (!Objects.requireNonNull(body).isDisposed()) {
                follow();
            }
        });
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(body).setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        super.dispose();
    }
}
