package dev.holdfast.workbench;

import dev.holdfast.analysis.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Control;

/** Where the window keeps things, and which folders are the user's projects. */
public final class Folders {
    private static final String PROJECTS = "projects";

    private Folders() {}

    /** Window layout, preferences and unsaved work. */
    public static Path state() {
        return Path.of(System.getProperty("user.home"), ".holdfast");
    }

    /** Where new models go unless the user says otherwise. */
    public static Path models() {
        return Path.of(System.getProperty("user.home"), "Holdfast");
    }

    /** The examples that come with the product. */
    public static Path examples() {
        return Path.of(System.getProperty("holdfast.examples", "examples"));
    }

    /** The window's preferences. */
    public static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("dev.holdfast.workbench");
    }

    /** Sets a preference, and writes it at once. */
    public static void remember(String key, String value) {
        preferences().put(key, value);
        flush(preferences());
    }

    /** Writes the preferences now, so that a crash does not lose them. */
    public static void flush(IEclipsePreferences preferences) {
        try {
            preferences.flush();
        } catch (org.osgi.service.prefs.BackingStoreException e) {
            ILog.get().warn("A preference could not be saved", e);
        }
    }

    /** Runs the action after each change of the preference, for as long as the control lasts. */
    static void follow(String key, Control owner, Runnable action) {
        IPreferenceChangeListener listener = event -> {
            if (event.getKey().equals(key) && !owner.isDisposed()) {
                action.run();
            }
        };
        preferences().addPreferenceChangeListener(listener);
        owner.addDisposeListener(event -> preferences().removePreferenceChangeListener(listener));
    }

    /** The folders that the explorer lists. */
    public static List<Path> projects() {
        return preferences()
                .get(PROJECTS, "")
                .lines()
                .map(Path::of)
                .filter(Files::isDirectory)
                .toList();
    }

    /** Lists the folder, unless one that is listed holds it. */
    public static void addProject(Path folder) {
        if (projects().stream().noneMatch(folder::startsWith)) {
            setProjects(Stream.concat(projects().stream(), Stream.of(folder)));
        }
    }

    /** Takes the folder off the list; its files stay. */
    public static void removeProject(Path folder) {
        setProjects(projects().stream().filter(listed -> !listed.equals(folder)));
    }

    private static void setProjects(Stream<Path> folders) {
        remember(PROJECTS, folders.map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** What is in the folder, folders first, without hidden files; nothing if it cannot be read. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing((Path file) -> !Files.isDirectory(file))
                            .thenComparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Makes the folder if it is missing, or throws {@link InputException}. */
    public static Path create(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(folder + ": this folder cannot be made");
        }
    }
}
