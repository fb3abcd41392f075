package dev.holdfast.workbench.application;

import dev.holdfast.model.file.Disk;
import dev.holdfast.workbench.Folders;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Shell;

/** How a second start asks the running window to open files. */
final class Inbox {
    private static final int POLL_MILLIS = 500;

    private Inbox() {}

    private static Path folder() {
        return Folders.state().resolve("inbox");
    }

    static void post(List<Path> files) {
        Disk.write(
                Folders.create(folder()).resolve(UUID.randomUUID().toString()),
                files.stream()
                        .map(file -> file.toUri() + "\n")
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.UTF_8));
    }

    /** Keeps looking for as long as the shell lasts. */
    static void watch(Shell shell) {
        if (shell.isDisposed()) {
            return;
        }
        for (Path letter : Folders.list(folder())) {
            List<String> addresses = new String(Disk.read(letter), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            if (letter.toFile().delete()) {
                shell.setMinimized(false);
                shell.forceActive();
                FileHandler.open(addresses.stream()
                        .map(address -> Path.of(URI.create(address)))
                        .toList());
            }
        }
        shell.getDisplay().timerExec(POLL_MILLIS, () -> watch(shell));
    }
}
