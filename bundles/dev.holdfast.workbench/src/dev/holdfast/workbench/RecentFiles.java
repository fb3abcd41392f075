package dev.holdfast.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;

/** The models that were opened last. */
public final class RecentFiles {
    private static final String KEY = "recent";
    private static final int MOST = 9;

    private RecentFiles() {}

    /** The latest first. One that is missing now is left out but not forgotten, since its drive may come back. */
    public static List<Path> list() {
        return remembered().filter(Files::isRegularFile).toList();
    }

    private static Stream<Path> remembered() {
        return Folders.preferences().get(KEY, "").lines().map(Path::of);
    }

    /** Puts the file first. */
    public static void add(Path file) {
        Folders.remember(
                KEY,
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), remembered())
                        .distinct()
                        .limit(MOST)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    /** Empties the list; the files stay. */
    public static void clear() {
        Folders.remember(KEY, "");
    }

    /** Runs the action after each change of the list, for as long as the control lasts. */
    public static void follow(Control owner, Runnable action) {
        Folders.follow(KEY, owner, action);
    }
}
