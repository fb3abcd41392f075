package dev.holdfast.workbench.editor;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.workbench.Folders;
import dev.holdfast.workbench.RecentFiles;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Session.Topic;
import dev.holdfast.workbench.session.Storage;
import dev.holdfast.workbench.widgets.FieldRow;
import dev.holdfast.workbench.widgets.FileChooser;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The editor of one .holdfast file. */
public final class ModelEditor extends EditorPart {
    /** Its id. */
    public static final String ID = "dev.holdfast.workbench.editor";

    private @Nullable Session session;
    private @Nullable Pages pages;
    private @Nullable FindBar findBar;

    /** Opens the file, or brings its editor to the front. */
    public static ModelEditor open(Path file) {
        try {
            ModelInput input = new ModelInput(file);
            remember(input.file());
            return (ModelEditor) PlatformUI.getWorkbench()
                    .getActiveWorkbenchWindow()
                    .getActivePage()
                    .openEditor(input, ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void remember(Path file) {
        Folders.addProject(file.getParent());
        RecentFiles.add(file);
    }

    /** The one that is in front. */
    public static Optional<ModelEditor> active() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .filter(editor -> editor instanceof ModelEditor model && model.pages != null)
                .map(ModelEditor.class::cast);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IPathEditorInput located)) {
            throw new PartInitException("Holdfast opens only files on disk");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        session = new Session(located.getPath().toPath(), this::tell);
    }

    /** The editor's own status line shows only while the editor has the focus, and a message may come of a view. */
    private void tell(String message) {
        IStatusLineManager line = getEditorSite().getActionBars().getStatusLineManager();
        line.setMessage(LegacyActionTools.escapeMnemonics(message));
        if (line instanceof SubStatusLineManager own
                && own.getParent() instanceof IStatusLineManager shared
                && active().equals(Optional.of(this))) {
            shared.setMessage(LegacyActionTools.escapeMnemonics(message));
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        getSite().getService(IContextService.class).activateContext("dev.holdfast.workbench.model");
        new NoticeBar(parent).follow(session());
        findBar = new FindBar(parent, session(), this::setFocus);
        pages = new Pages(parent, session());
        Control tabs = pages().control();
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
        tabs.setVisible(session().storage().isReadable());
        session().listen(parent, topic -> {
            if (topic == Topic.FILE) {
                tabs.setVisible(session().storage().isReadable());
                firePropertyChange(PROP_DIRTY);
                getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
            }
        });
    }

    /** The open model. */
    public Session session() {
        return Objects.requireNonNull(session);
    }

    /** The diagram's editor, if a diagram is on show. */
    public Optional<DiagramPane> pane() {
        return pages().pane();
    }

    Pages pages() {
        return Objects.requireNonNull(pages);
    }

    void find() {
        getSite().getPage().activate(this);
        Objects.requireNonNull(findBar).open();
    }

    @Override
    public void setFocus() {
        pages().setFocus();
    }

    @Override
    public boolean isDirty() {
        return session().document().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return session().storage().isReadable();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Storage storage = session().storage();
        boolean allowed = !storage.isChangedOnDisk()
                || MessageDialog.open(
                                MessageDialog.WARNING,
                                getSite().getShell(),
                                "Save",
                                "The file has changed on disk since it was read. Replace it with your version?",
                                SWT.NONE,
                                "Cancel",
                                "Replace")
                        == 1;
        monitor.setCanceled(!allowed || !saveTo(storage.file()));
    }

    @Override
    public void doSaveAs() {
        FieldRow.commitFocused();
        Path file = session().storage().file();
        FileChooser.forWriting("Save As", file, ModelFile.EXTENSION)
                .map(ModelInput::new)
                .ifPresent(input -> {
                    IEditorPart other = getSite().getPage().findEditor(input);
                    if (other != null && other != this) {
                        MessageDialog.openError(
                                getSite().getShell(),
                                "Not Saved",
                                "That file is open in another editor. Close it first.");
                    } else if (saveTo(input.file())) {
                        setInputWithNotify(input);
                        setPartName(input.getName());
                        remember(input.file());
                    }
                });
    }

    private boolean saveTo(Path file) {
        return FileChooser.attempt("Not Saved", () -> session().storage().saveTo(file));
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == IContentOutlinePage.class
                ? type.cast(new Outline(session()))
                : type == Session.class ? type.cast(session) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (session != null) {
            session.close();
        }
        super.dispose();
    }
}
