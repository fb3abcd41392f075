package dev.holdfast.workbench.application;

import dev.holdfast.workbench.editor.EditHandler;
import dev.holdfast.workbench.editor.ModelEditor;
import dev.holdfast.workbench.session.Recovery;
import dev.holdfast.workbench.views.ProblemsView;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets the workbench and its window up. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;

    Advisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "dev.holdfast.workbench.perspective";
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        OutlineMessage.keepIn(window.getActivePage());
        Theme.followSystem(window.getShell().getDisplay());
        Recovery.all().forEach(unsaved -> ModelEditor.open(unsaved.file()));
        if (files.isEmpty() && window.getActivePage().getEditorReferences().length == 0) {
            WelcomePage.open();
        }
        window.getShell().getDisplay().asyncExec(() -> {
            FileHandler.open(files);
            // A view that is not in front is not made until it is asked for, and this one counts problems in its tab.
            Optional.ofNullable(window.getActivePage().findViewReference(ProblemsView.ID))
                    .ifPresent(view -> view.getView(true));
            Inbox.watch(window.getShell());
        });
    }

    @Override
    public boolean preShutdown() {
        EditHandler.finishTyping();
        return true;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(1560, screen.width), Math.min(980, screen.height)));
                window.setTitle("Holdfast");
                window.setShowCoolBar(true);
                window.setShowStatusLine(true);
                window.setShowProgressIndicator(false);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new MenuBar(bars);
            }
        };
    }
}
