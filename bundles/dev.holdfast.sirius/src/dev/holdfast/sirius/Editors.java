package dev.holdfast.sirius;

import dev.holdfast.edit.document.Document;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.workbench.session.Session;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;

/** Gives each Sirius editor of a Holdfast diagram a session, so that Holdfast's views and F5 follow it and its selection. */
public final class Editors implements IAdapterFactory, IStartup {
    private static final Map<IEditorPart, Session> SESSIONS = new HashMap<>();

    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                        .forEach(window -> {
                            window.getPartService().addPartListener(new IPartListener2() {
                                @Override
                                public void partActivated(IWorkbenchPartReference part) {
                                    Adapters.adapt(part.getPart(false), Session.class);
                                }
                            });
                            Adapters.adapt(window.getPartService().getActivePart(), Session.class);
                        }));
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {Session.class};
    }

    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> kind) {
        IEditorPart editor = (IEditorPart) adaptable;
        if (!SESSIONS.containsKey(editor)
                && elementOf(call(editor, "getRepresentation")).orElse(null) instanceof Diagram diagram) {
            SESSIONS.put(editor, open(editor, diagram));
        }
        return kind.cast(SESSIONS.get(editor));
    }

    private static @Nullable Object call(Object owner, String getter) {
        try {
            return owner.getClass().getMethod(getter).invoke(owner);
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    /** An edit part has a view as its model, the view an element of Sirius's, and that one of ours as its target. */
    private static Optional<Element> elementOf(@Nullable Object shown) {
        if (shown == null || shown instanceof Element) {
            return Optional.ofNullable((Element) shown);
        }
        return shown instanceof EObject view
                ? Stream.of("element", "target")
                        .map(view.eClass()::getEStructuralFeature)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .flatMap(feature -> elementOf(view.eGet(feature)))
                : elementOf(call(shown, "getModel"));
    }

    private static Session open(IEditorPart editor, Diagram diagram) {
        Model model = (Model) diagram.eContainer();
        Document document = new Document(
                model,
                (label, edit) -> AdapterFactoryEditingDomain.getEditingDomainFor(model)
                        .getCommandStack()
                        .execute(new Transaction(label, edit)));
        Session session = new Session(
                Resources.fileOf(model.eResource().getURI()),
                document,
                editor.getEditorSite().getActionBars().getStatusLineManager()::setMessage);
        Display display = Display.getCurrent();
        AtomicBoolean due = new AtomicBoolean();
        Runnable changed = () -> {
            if (!due.getAndSet(true)) {
                display.asyncExec(() -> {
                    due.set(false);
                    document.changedElsewhere();
                });
            }
        };
        Watch.of(model).listeners().add(changed);
        session.setShown(diagram);
        editor.getSite().getSelectionProvider().addSelectionChangedListener(event -> {
            if (event.getSelection() instanceof IStructuredSelection selected) {
                session.select(
                        Stream.of(selected.toArray())
                                .flatMap(each -> elementOf(each).stream())
                                .map(Spot::of)
                                .toList(),
                        Session.Topic.SELECTION);
            }
        });
        editor.getSite().getService(IContextService.class).activateContext("dev.holdfast.sirius.editing");
        editor.getSite().getPage().addPartListener(new IPartListener2() {
            @Override
            public void partClosed(IWorkbenchPartReference part) {
                if (part.getPart(false) == editor) {
                    part.getPage().removePartListener(this);
                    Watch.of(model).listeners().remove(changed);
                    SESSIONS.remove(editor);
                    session.close();
                }
            }
        });
        return session;
    }

    /** An edit from one of Holdfast's views, on Sirius's own stack of commands. */
    private static final class Transaction extends AbstractCommand {
        private final Supplier<Optional<ChangeDescription>> edit;
        private Optional<ChangeDescription> change = Optional.empty();

        Transaction(String label, Supplier<Optional<ChangeDescription>> edit) {
            super(label);
            this.edit = edit;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            change = edit.get();
        }

        @Override
        public void undo() {
            change.ifPresent(ChangeDescription::applyAndReverse);
        }

        @Override
        public void redo() {
            undo();
        }
    }
}
