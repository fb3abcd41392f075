package dev.holdfast.workbench.application;

import dev.holdfast.report.Release;
import dev.holdfast.workbench.Pictures;
import dev.holdfast.workbench.editor.DiagramHandler;
import dev.holdfast.workbench.views.ExplorerView;
import dev.holdfast.workbench.views.ProblemsView;
import dev.holdfast.workbench.views.PropertiesView;
import dev.holdfast.workbench.views.ResultsView;
import dev.holdfast.workbench.widgets.Actions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menus and the tool bar: Holdfast's own commands, and no others. */
final class MenuBar extends ActionBarAdvisor {
    private static final String OWN = "dev.holdfast.workbench.";

    private final IWorkbenchWindow window;

    MenuBar(IActionBarConfigurer bars) {
        super(bars);
        window = bars.getWindowConfigurer().getWindow();
    }

    @Override
    protected void makeActions(IWorkbenchWindow ignored) {
        register(ActionFactory.SAVE_AS.create(window));
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(
                "&File",
                "new",
                "open",
                "import",
                "library",
                "-",
                "file.save",
                "file.saveAs",
                "report",
                "export",
                "exportMef",
                "-",
                "file.close",
                "file.exit");
        file.insertAfter(OWN + "open", RecentMenu.create());
        bar.add(file);
        bar.add(menu(
                "&Edit",
                "edit.undo",
                "edit.redo",
                "-",
                "edit.cut",
                "edit.copy",
                "edit.paste",
                "pasteRepeated",
                "edit.delete",
                "-",
                "edit.selectAll",
                "edit.rename",
                "properties",
                "edit.findReplace"));
        MenuManager diagram = menu(
                "&Diagram",
                "newBlockDiagram",
                "newFaultTree",
                "newStateGraph",
                "duplicateDiagram",
                "-",
                "zoomIn",
                "zoomOut",
                "zoomActual",
                "zoomFit",
                "-");
        diagram.add(Actions.toggle("Colour by Importance", DiagramHandler.isColouring(), DiagramHandler::setColouring));
        bar.add(diagram);
        MenuManager analysis = menu("&Analysis", "run", "cancel", "-", "sweep", "compare", "-");
        AnalysisMenu.questions().forEach(analysis::add);
        bar.add(analysis);
        bar.add(windowMenu());
        bar.add(helpMenu());
    }

    private MenuManager windowMenu() {
        MenuManager views = menu("&Window");
        Stream.of(ExplorerView.ID, IPageLayout.ID_OUTLINE, PropertiesView.ID, ResultsView.ID, ProblemsView.ID)
                .forEach(id -> {
                    CommandContributionItemParameter item = item(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW);
                    item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, id);
                    item.label =
                            window.getWorkbench().getViewRegistry().find(id).getLabel();
                    views.add(new CommandContributionItem(item));
                });
        views.add(new Separator());
        views.add(Actions.of("Reset Layout", () -> window.getActivePage().resetPerspective()));
        Action dark =
                Actions.toggle("Dark Theme", Theme.chosen().isDark(), on -> (on ? Theme.DARK : Theme.LIGHT).choose());
        views.addMenuListener(menu -> dark.setChecked(Theme.chosen().isDark()));
        views.add(dark);
        views.add(Actions.of("&Preferences…", () -> new PreferencesDialog(window.getShell()).open()));
        return views;
    }

    private MenuManager helpMenu() {
        MenuManager help = menu("&Help", "welcome");

        help.add(Actions.of(
                "About Holdfast",
                () -> MessageDialog.openInformation(
                        window.getShell(),
                        "About Holdfast",
                        Release.NAME + "\nAn open workbench for reliability engineering.")));
        return help;
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        for (String name : List.of("new", "open", "file.save", "edit.undo", "edit.redo", "run")) {
            CommandContributionItemParameter item = named(name);
            item.mode = name.equals("run") ? CommandContributionItem.MODE_FORCE_TEXT : 0;
            tools.add(new CommandContributionItem(item));
        }
        bar.add(new ToolBarContributionItem(tools, OWN + "tools"));
    }

    /** A name with a point is a command of the platform's, and a hyphen is a separator. */
    private MenuManager menu(String title, String... names) {
        MenuManager menu = new MenuManager(title, OWN + title.substring(1).toLowerCase(Locale.ROOT));
        Stream.of(names)
                .forEach(name ->
                        menu.add(name.equals("-") ? new Separator() : new CommandContributionItem(named(name))));
        return menu;
    }

    private CommandContributionItemParameter named(String name) {
        CommandContributionItemParameter item = item((name.contains(".") ? "org.eclipse.ui." : OWN) + name);
        if (List.of("file.save", "edit.undo", "edit.redo").contains(name)) {
            item.icon = Pictures.named(name.substring(name.indexOf('.') + 1));
        }
        item.label = name.equals("edit.findReplace") ? "Find" : name.equals("file.saveAs") ? "Save As…" : null;
        return item;
    }

    private CommandContributionItemParameter item(String command) {
        return new CommandContributionItemParameter(window, command, command, CommandContributionItem.STYLE_PUSH);
    }
}
