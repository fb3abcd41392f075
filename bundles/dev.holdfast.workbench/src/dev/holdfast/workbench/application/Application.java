package dev.holdfast.workbench.application;

import dev.holdfast.analysis.InputException;
import dev.holdfast.workbench.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The window. It asks for no workspace; a second start hands its files to the first, and ends. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        List<Path> files = Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .map(name -> Path.of(name).toAbsolutePath())
                .filter(Files::isRegularFile)
                .toList();
        try {
            if (!Platform.getInstanceLocation()
                    .set(Folders.create(Folders.state()).toFile().toURI().toURL(), true)) {
                Inbox.post(files);
                return EXIT_OK;
            }
        } catch (InputException e) {
            System.err.println("holdfast: " + e.getMessage());
            return 2;
        }
        return run(files);
    }

    /** Opens the window with the files, and returns when it has closed. */
    public static Integer run(List<Path> files) {
        Display.setAppName("Holdfast");
        DropIns.install().forEach(fault -> System.err.println("holdfast: " + fault));
        Display display = PlatformUI.createDisplay();
        try {

            PlatformUI.createAndRunWorkbench(display, new Advisor(files));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        // Being stopped from outside is like being killed: unsaved work is recovered at the next start.
    }
}
