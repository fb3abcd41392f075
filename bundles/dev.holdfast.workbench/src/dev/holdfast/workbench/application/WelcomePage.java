package dev.holdfast.workbench.application;

import dev.holdfast.analysis.InputException;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.workbench.Folders;
import dev.holdfast.workbench.Pictures;
import dev.holdfast.workbench.RecentFiles;
import dev.holdfast.workbench.editor.ModelEditor;
import dev.holdfast.workbench.widgets.Scroller;
import dev.holdfast.workbench.widgets.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;

/** What a first start shows: New, Open, Import, the recent files and the examples. */
public final class WelcomePage extends EditorPart {
    private static final String ID = "dev.holdfast.workbench.welcome";
    private static final int MOST_RECENT = 4;
    private static final IEditorInput INPUT = new Input();

    private @Nullable Scroller page;

    static void open() {
        try {
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage().openEditor(INPUT, ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        Scroller scroller = new Scroller(parent, 2);
        page = scroller;
        Composite body = scroller.body();
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(24, 10)
                .spacing(16, 6)
                .applyTo(body);
        Texts.heading(body, "Holdfast", 2).setFont(JFaceResources.getHeaderFont());
        Texts.wrapping(
                body,
                "Draw a system, and learn how likely it is to work, what its weak link is, and what to duplicate.",
                2);
        FileHandler commands = new FileHandler();
        entry(body, "New Model…", "Start a block diagram, a fault tree or a state graph.", () -> commands.run("new"));
        entry(
                body,
                "Import…",
                "Make a model of a parts table (CSV or XLSX), or of an Open-PSA fault tree.",
                () -> commands.run("import"));
        entry(body, "Open…", "Open a .holdfast file.", () -> commands.run("open"));
        Composite recent = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .indent(0, 10)
                .applyTo(recent);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 4).applyTo(recent);
        listRecent(recent);
        // Afterwards, since one of these buttons may be what changes the list.
        RecentFiles.follow(
                recent,
                () -> recent.getDisplay().asyncExec(() -> {
                    if (!recent.isDisposed()) {
                        listRecent(recent);
                        scroller.reflow();
                    }
                }));
        ((GridData) Texts.heading(body, "Examples", 2).getLayoutData()).verticalIndent = 10;
        Composite examples = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(examples);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 4).applyTo(examples);
        for (Path example : Folders.list(Folders.examples())) {
            if (ModelFile.isModel(example)) {
                example(examples, example);
            }
        }
    }

    private static void listRecent(Composite list) {
        List<Path> files = RecentFiles.list();
        Texts.clear(list);
        Texts.heading(list, "Recent files", 2);
        files.stream()
                .limit(MOST_RECENT)
                .forEach(file -> entry(
                        list,
                        file.getFileName().toString(),
                        file.getParent().toString(),
                        () -> ModelEditor.open(file)));
        Texts.setShown(list, !files.isEmpty());
    }

    private static void example(Composite body, Path file) {
        try {
            Model model = ModelFile.load(file);
            entry(
                    body,
                    Objects.requireNonNullElse(model.getName(), Inputs.stem(file)),
                    Objects.toString(model.getDescription(), ""),
                    () -> FileHandler.openExample(file));
        } catch (InputException e) {
            Texts.wrapping(body, e.getMessage(), 2);
        }
    }

    private static void entry(Composite body, String title, String description, Runnable action) {
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(Texts.button(body, title, action));
        Texts.wrapping(body, description, 1);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(page).setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        throw new UnsupportedOperationException("the page is never dirty");
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("the page cannot be saved");
    }

    private static final class Input extends PlatformObject implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Pictures.named("model");
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public String getToolTipText() {
            return "";
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }
    }
}
