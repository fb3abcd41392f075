package dev.holdfast.workbench.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.jspecify.annotations.Nullable;

/** A handler of several commands, each of which is named after the colon in its declaration. */
public abstract class NamedHandler extends AbstractHandler implements IExecutableExtension {
    private String name = "";

    @Override
    public final void setInitializationData(IConfigurationElement declaration, String attribute, Object data) {
        name = (String) data;
    }

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        run(name);
        return null;
    }

    @Override
    public final void setEnabled(Object context) {
        setBaseEnabled(canRun(name));
    }

    /** Runs the command. */
    protected abstract void run(String command);

    /** Whether it can run now. */
    protected boolean canRun(String command) {
        return true;
    }
}
