package dev.holdfast.workbench.views;

import dev.holdfast.exchange.Inputs;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.workbench.Folders;
import dev.holdfast.workbench.Pictures;
import dev.holdfast.workbench.application.FileHandler;
import dev.holdfast.workbench.widgets.Actions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The user's project folders, with the models and parts tables in them. */
public final class ExplorerView extends ViewPart implements ITreeContentProvider {
    /** Its id. */
    public static final String ID = "dev.holdfast.workbench.explorer";

    private static final int POLL_MILLIS = 1500;

    private @Nullable TreeViewer viewer;
    private List<Object> listed = List.of();

    @Override
    public void createPartControl(Composite parent) {
        TreeViewer tree = new TreeViewer(parent, SWT.SINGLE);
        viewer = tree;
        ResourceManager images = Pictures.ownedBy(parent);
        tree.setContentProvider(this);
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                file -> Objects.requireNonNullElse(((Path) file).getFileName(), file)
                        .toString(),
                file -> images.create(Pictures.named(
                        Files.isDirectory((Path) file)
                                ? "folder"
                                : ModelFile.isModel((Path) file) ? "model" : "table"))));
        tree.setInput(this);
        tree.addOpenListener(event -> selected().ifPresent(file -> {
            if (Files.isDirectory(file)) {
                tree.setExpandedState(file, !tree.getExpandedState(file));
            } else {
                FileHandler.open(List.of(file));
            }
        }));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
        poll(tree);
    }

    /** Looks at the folders that are open, and no others. */
    private void poll(TreeViewer tree) {
        if (tree.getTree().isDisposed()) {
            return;
        }
        List<Object> now = Stream.concat(
                        Folders.projects().stream(),
                        Stream.of(tree.getExpandedElements()).flatMap(folder -> Stream.of(getChildren(folder))))
                .toList();
        if (!now.equals(listed)) {
            tree.refresh();
            Folders.projects().stream()
                    .filter(project -> !listed.contains(project))
                    .forEach(project -> tree.setExpandedState(project, true));
            listed = now;
        }
        tree.getTree().getDisplay().timerExec(POLL_MILLIS, () -> poll(tree));
    }

    private Optional<Path> selected() {
        return Optional.ofNullable(
                (Path) Objects.requireNonNull(viewer).getStructuredSelection().getFirstElement());
    }

    private void fill(IMenuManager menu) {
        Optional<Path> file = selected();
        menu.add(Actions.of(
                "New Model…",
                () -> FileHandler.create(file.map(path -> Files.isDirectory(path) ? path : path.getParent())
                        .orElse(Folders.models()))));
        menu.add(Actions.of(
                "Add Folder…",
                () -> Optional.ofNullable(new DirectoryDialog(getSite().getShell()).open())
                        .map(Path::of)
                        .ifPresent(Folders::addProject)));
        file.filter(Folders.projects()::contains)
                .ifPresent(
                        project -> menu.add(Actions.of("Remove from This List", () -> Folders.removeProject(project))));
    }

    @Override
    public Object[] getElements(Object input) {
        return Folders.projects().toArray();
    }

    @Override
    public Object[] getChildren(Object folder) {
        return Folders.list((Path) folder).stream()
                .filter(file -> ModelFile.isModel(file)
                        || Inputs.isTable(file)
                        || Inputs.isMef(file)
                        || Files.isDirectory(file))
                .toArray();
    }

    @Override
    public @Nullable Object getParent(Object file) {
        return null;
    }

    @Override
    public boolean hasChildren(Object file) {
        return Files.isDirectory((Path) file);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(viewer).getTree().setFocus();
    }
}
