package dev.holdfast.workbench.widgets;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.file.Disk;
import dev.holdfast.workbench.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Asks for files, and tells the user when work on one fails. */
public final class FileChooser {
    private static final int MOST_WARNINGS = 10;

    private FileChooser() {}

    /** The active window's shell. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Existing files with one of the extensions; none if the user cancels. */
    public static List<Path> forReading(String title, List<String> extensions) {
        FileDialog dialog = new FileDialog(shell(), SWT.OPEN | SWT.MULTI);
        dialog.setText(title);
        dialog.setFilterExtensions(extensions.stream()
                .map(extension -> "*" + extension + ";*" + extension.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";")));
        dialog.setFilterNames(String.join(", ", extensions));
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    /** Shows the first of the warnings, if there are any. */
    public static void warn(String title, List<String> warnings) {
        if (!warnings.isEmpty()) {
            MessageDialog.openWarning(
                    shell(),
                    title,
                    LegacyActionTools.escapeMnemonics(
                            warnings.stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n\n"))
                                    + (warnings.size() > MOST_WARNINGS
                                            ? "\n\nThere are " + (warnings.size() - MOST_WARNINGS) + " more."
                                            : "")));
        }
    }

    /** A file to write. If its name has none of the extensions, it gets the chosen one. */
    public static Optional<Path> forWriting(String title, Path proposal, String... extensions) {
        FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(proposal.getParent().toString());
        dialog.setFileName(proposal.getFileName().toString());
        dialog.setFilterExtensions(
                Stream.of(extensions).map(extension -> "*" + extension).toArray(String[]::new));
        String name = dialog.open();
        if (name == null || Stream.of(extensions).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
            return Optional.ofNullable(name).map(Path::of);
        }
        return Optional.of(Path.of(name + extensions[Math.max(0, dialog.getFilterIndex())]))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openConfirm(
                                shell(), title, "Replace " + LegacyActionTools.escapeMnemonics(file.toString()) + "?"));
    }

    /** Gives the control a menu that writes its content to a file, and returns what that menu does. */
    public static Runnable offerExport(
            Control control,
            String label,
            Supplier<String> name,
            Function<Path, byte[]> content,
            String... extensions) {
        Runnable export = () -> forWriting(
                        label.replace("…", " as " + String.join(" or ", extensions)),
                        Folders.models().resolve(name.get().replaceAll("[^\\p{L}\\p{N}-]", "-") + extensions[0]),
                        extensions)
                .ifPresent(file -> attempt("Not Exported", () -> Disk.write(file, content.apply(file))));
        MenuManager menu = new MenuManager();
        menu.add(Actions.of(label, export));
        control.setMenu(menu.createContextMenu(control));
        return export;
    }

    /** Does the work, or shows why it was refused. Returns whether it was done. */
    public static boolean attempt(String title, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException | LimitException | AnalysisFault e) {
            MessageDialog.openError(shell(), title, LegacyActionTools.escapeMnemonics(e.getMessage()));
            return false;
        }
    }
}
