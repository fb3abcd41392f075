package dev.holdfast.workbench.widgets;

import dev.holdfast.analysis.Progress;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;

/** Runs long work in the background, under a dialog that can cancel it. */
public final class Waiting {
    private Waiting() {}

    /** Empty if the user cancels. Throws what the work throws. */
    public static <T> Optional<T> on(String title, Function<Progress, T> work) {
        List<T> done = new ArrayList<>();
        try {
            new ProgressMonitorDialog(FileChooser.shell()).run(true, true, monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                done.add(work.apply(new Progress() {
                    @Override
                    public boolean isRequested() {
                        return monitor.isCanceled();
                    }

                    @Override
                    public void report(String stage, double share) {
                        monitor.subTask(stage);
                    }
                }));
            });
        } catch (InterruptedException e) {
            return Optional.empty();
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
            }
        }
        return done.stream().findFirst();
    }
}
