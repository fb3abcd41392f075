package dev.holdfast.workbench.application;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;

/** Light or dark, for the whole window. */
final class Theme {
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";

    private Theme() {}

    /** What the user last chose, or else what the system has. */
    static boolean isDark() {
        return InstanceScope.INSTANCE
                .getNode("org.eclipse.e4.ui.css.swt.theme")
                .get("themeid", Display.isSystemDarkTheme() ? DARK : LIGHT)
                .equals(DARK);
    }

    static void choose(IWorkbenchWindow window, boolean dark) {

        window.getService(IThemeEngine.class).setTheme(dark ? DARK : LIGHT, true);
    }
}
