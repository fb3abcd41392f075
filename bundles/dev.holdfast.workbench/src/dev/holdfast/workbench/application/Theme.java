package dev.holdfast.workbench.application;

import dev.holdfast.workbench.Folders;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The colours of the whole window. */
public enum Theme {
    /** Light or dark, as the desktop is. */
    SYSTEM("As the system"),
    /** Dark text on white. */
    LIGHT("Light"),
    /** Light text on dark grey. */
    DARK("Dark");

    private static final String DARK_ID = "org.eclipse.e4.ui.css.theme.e4_dark";
    private static final String LIGHT_ID = "org.eclipse.e4.ui.css.theme.e4_default";

    /** The platform reads this preference at the start, and follows the desktop if there is none. */
    private static final String KEY = "themeid";

    /** Marks a control that sets its own colours. */
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private final String title;

    Theme(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.eclipse.e4.ui.css.swt.theme");
    }

    /** What the user last chose. */
    public static Theme chosen() {
        String id = preferences().get(KEY, "");
        return id.isEmpty() ? SYSTEM : id.equals(DARK_ID) ? DARK : LIGHT;
    }

    boolean isDark() {
        return this == SYSTEM ? Display.isSystemDarkTheme() : this == DARK;
    }

    /** Keeps the window in step with the desktop's colours. On GTK they also change shortly after another theme is chosen. */
    static void followSystem(Display display) {
        if (Display.isSystemDarkTheme()) {
            engine().registerStylesheet(
                            "platform:/plugin/dev.holdfast.workbench/css/light-on-dark-desktop.css", LIGHT_ID);
            // A theme reads its style sheets only when it takes another's place.
            engine().setTheme(DARK_ID, false);
            chosen().apply();
        }
        List<Object> known = new ArrayList<>(desktop(display));
        display.addListener(SWT.Settings, event -> {
            if (!known.equals(desktop(display))) {
                known.clear();
                known.addAll(desktop(display));
                display.asyncExec(() -> chosen().apply());
            }
        });
    }

    private static List<Object> desktop(Display display) {
        return List.of(
                Display.isSystemDarkTheme(),
                display.getSystemColor(SWT.COLOR_WIDGET_FOREGROUND).getRGB());
    }

    /** Shows this theme now, and at later starts. */
    public void choose() {
        if (this == SYSTEM) {
            preferences().remove(KEY);
        } else {
            preferences().put(KEY, id());
        }
        Folders.flush(preferences());
        apply();
    }

    private String id() {
        return isDark() ? DARK_ID : LIGHT_ID;
    }

    private static IThemeEngine engine() {
        return PlatformUI.getWorkbench().getService(IThemeEngine.class);
    }

    private void apply() {
        IThemeEngine engine = engine();
        if (engine.getActiveTheme() == null || !engine.getActiveTheme().getId().equals(id())) {
            engine.setTheme(id(), false);
        }
        for (Shell shell : Display.getCurrent().getShells()) {
            uncolour(shell);
            engine.applyStyles(shell, true);
            shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
        }
    }

    /** A style sheet sets only the colours that it names, so the last theme's would stay wherever the next names none. */
    private static void uncolour(Control control) {
        if (control.getData(UNSTYLED) != null) {
            return;
        }
        reset(control::setForeground, control.getForeground());
        reset(control::setBackground, control.getBackground());
        if (control instanceof Table table) {
            reset(table::setHeaderForeground, table.getHeaderForeground());
            reset(table::setHeaderBackground, table.getHeaderBackground());
        } else if (control instanceof Tree tree) {
            reset(tree::setHeaderForeground, tree.getHeaderForeground());
            reset(tree::setHeaderBackground, tree.getHeaderBackground());
        } else if (control instanceof CTabFolder tabs) {
            tabs.setSelectionForeground(null);
            tabs.setSelectionBackground((Color) null);
            tabs.setBackground(null, null);
            for (CTabItem tab : tabs.getItems()) {
                tab.setForeground(null);
                tab.setSelectionForeground(null);
            }
        } else if (control instanceof ToolBar tools) {
            for (ToolItem tool : tools.getItems()) {
                tool.setForeground(null);
                tool.setBackground(null);
            }
        }
        if (control instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(Theme::uncolour);
        }
    }

    /** GTK keeps the default that held when a colour was taken away, and looks again only if there is one to take. */
    private static void reset(Consumer<@Nullable Color> colour, Color now) {
        colour.accept(new Color(now.getRed() ^ 1, now.getGreen(), now.getBlue()));
        colour.accept(null);
    }
}
