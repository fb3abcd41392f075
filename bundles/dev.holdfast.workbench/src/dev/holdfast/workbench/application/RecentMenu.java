package dev.holdfast.workbench.application;

import dev.holdfast.report.TextFormat;
import dev.holdfast.workbench.RecentFiles;
import dev.holdfast.workbench.editor.ModelEditor;
import dev.holdfast.workbench.widgets.Actions;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;

/** The items of File, Open Recent. */
final class RecentMenu {
    private RecentMenu() {}

    static MenuManager create() {
        MenuManager menu = new MenuManager("Open &Recent");
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(RecentMenu::fill);
        return menu;
    }

    private static void fill(IMenuManager menu) {
        List<Path> files = RecentFiles.list();
        for (Path file : files) {
            String name =
                    LegacyActionTools.escapeMnemonics(TextFormat.inert(file.getFileName() + " — " + file.getParent()));
            // An action takes what follows the last tab, or else the last @, for its shortcut.
            menu.add(Actions.of("&" + (files.indexOf(file) + 1) + " " + name + "\t", () -> ModelEditor.open(file)));
        }
        menu.add(new Separator());
        Action clear = Actions.of(files.isEmpty() ? "No Recent Files" : "&Clear This List", RecentFiles::clear);
        clear.setEnabled(!files.isEmpty());
        menu.add(clear);
    }
}
