package dev.holdfast.diagram.actions;

import dev.holdfast.diagram.DiagramPane;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The context menu of a diagram. */
public final class Menus {
    private static final List<String> EDIT_COMMANDS = List.of(
            IWorkbenchCommandConstants.FILE_RENAME,
            IWorkbenchCommandConstants.EDIT_CUT,
            IWorkbenchCommandConstants.EDIT_COPY,
            IWorkbenchCommandConstants.EDIT_PASTE,
            IWorkbenchCommandConstants.EDIT_DELETE);

    private Menus() {}

    /** A menu that is filled each time that it opens. */
    public static MenuManager contextMenu(DiagramPane pane) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            fill(shown, pane);
            EDIT_COMMANDS.forEach(id -> shown.add(new CommandContributionItem(new CommandContributionItemParameter(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                    null,
                    id,
                    CommandContributionItem.STYLE_PUSH))));
        });
        return menu;
    }

    /** Adds what can be done to the pane's selection. */
    private static void fill(IMenuManager menu, DiagramPane pane) {
        for (List<Offer> group : Offers.of(pane)) {
            Map<String, IMenuManager> submenus = new HashMap<>(Map.of("", menu));
            for (Offer offer : group) {
                Action action =
                        new Action(offer.label()
                                + (offer.keys() == 0 ? "" : "\t" + Action.convertAccelerator(offer.keys()))) {
                            @Override
                            public void run() {
                                offer.action().run();
                            }
                        };
                submenus.computeIfAbsent(offer.submenu(), title -> {
                            MenuManager submenu = new MenuManager(title);
                            menu.add(submenu);
                            return submenu;
                        })
                        .add(action);
            }
            menu.add(new Separator());
        }
    }
}
