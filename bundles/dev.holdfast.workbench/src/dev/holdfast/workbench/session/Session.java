package dev.holdfast.workbench.session;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.document.Document;
import dev.holdfast.edit.structure.Removal;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** One open model, and all that the editor and the views share about it. It is used on the UI thread only. */
public final class Session {
    private static final int POLL_MILLIS = 1000;

    private final Display display = Display.getCurrent();
    private final List<Consumer<Topic>> listeners = new CopyOnWriteArrayList<>();
    private final Consumer<String> statusLine;
    private final Storage storage;
    private final Checks checks = new Checks(this);
    private final Runs runs = new Runs(this);
    private List<Spot> selection = List.of();
    private Set<Element> highlighted = Set.of();
    private @Nullable Diagram shown;
    private Object lastState;
    private boolean closed;

    /** Opens the file. If it cannot be read, the storage says why. */
    public Session(Path file, Consumer<String> statusLine) {
        this(session -> new Storage(file, () -> session.fire(Topic.FILE)), statusLine);
    }

    /** A session on a document that another editor has loaded from that file. */
    public Session(Path file, Document hosted, Consumer<String> statusLine) {
        this(session -> new Storage(file, hosted), statusLine);
    }

    private Session(Function<Session, Storage> opening, Consumer<String> statusLine) {
        this.statusLine = statusLine;
        storage = opening.apply(this);
        lastState = document().state();
        document().listen(this::changed);
        checks.schedule();
        display.timerExec(POLL_MILLIS, this::poll);
    }

    private void poll() {
        if (!closed) {
            storage.poll();
            display.timerExec(POLL_MILLIS, this::poll);
        }
    }

    private void changed() {
        if (lastState != document().state()) {
            lastState = document().state();
            selection = selection.stream().filter(spot -> holds(spot.element())).toList();
            fire(Topic.MODEL);
        }
        checks.schedule();
        fire(Topic.FILE);
    }

    /** Whether the object is part of the model as it is now. */
    public boolean holds(EObject object) {
        return EcoreUtil.getRootContainer(object) == model();
    }

    /** Tells the listener of every change, for as long as the widget lasts. */
    public void listen(Widget owner, Consumer<Topic> listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    void fire(Topic topic) {
        for (Consumer<Topic> listener : listeners) {
            if (listeners.contains(listener)) {
                listener.accept(topic);
            }
        }
    }

    /** Runs it on the UI thread, unless the model has been closed by then. Any thread may call this. */
    void later(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!closed) {
                    action.run();
                }
            });
        }
    }

    /** Makes one edit and returns its result; if it is refused, tells the user why and returns nothing. */
    public <T> Optional<T> edit(String label, Function<Creation, T> operation) {
        try {
            statusLine.accept("");
            if (!storage.isReadable()) {
                throw new InputException("The file could not be read, so it cannot be edited.");
            }
            return Optional.ofNullable(document().edit(label, operation));
        } catch (InputException | LimitException e) {
            statusLine.accept(Names.capitalised(e.getMessage()));
            display.beep();
            return Optional.empty();
        }
    }

    /** Deletes the elements, as one edit. */
    public void delete(List<Spot> spots) {
        edit("Delete", creation -> {
            new Removal(creation).delete(spots);
            return spots;
        });
    }

    /** Shows a passing message. */
    public void tell(String message) {
        statusLine.accept(message);
    }

    /** Records what the user has selected; with REVEAL the editor goes there too. */
    public void select(List<Spot> spots, Topic how) {
        selection = spots.stream().filter(spot -> holds(spot.element())).toList();
        fire(how);
    }

    /** Selects the element, and makes the editor show it. */
    public void reveal(Element element) {
        select(List.of(Spot.of(element)), Topic.REVEAL);
    }

    /** Marks the elements in the diagrams. */
    public void highlight(Set<Element> elements) {
        highlighted = elements;
        fire(Topic.HIGHLIGHT);
    }

    /** Records which diagram is on show, so that its values are kept up to date and its results are shown. */
    public void setShown(Diagram diagram) {
        if (shown != diagram) {
            shown = diagram;
            checks.forgetValues();
            checks.schedule();
        }
        runs.follow(diagram);
    }

    /** The diagram that was last on show. */
    public Optional<Diagram> shown() {
        return Optional.ofNullable(shown).filter(this::holds);
    }

    /** Stops all work, and forgets what is unsaved: the user has been asked by now. */
    public void close() {
        closed = true;
        checks.cancel();
        runs.cancel();
        storage.dropBackUp();
    }

    /** The model with its history. */
    public Document document() {
        return storage.document();
    }

    /** The model. */
    public Model model() {
        return document().model();
    }

    /** The file. */
    public Storage storage() {
        return storage;
    }

    /** The problems and the live values. */
    public Checks checks() {
        return checks;
    }

    /** The results. */
    public Runs runs() {
        return runs;
    }

    /** What is selected. */
    public List<Spot> selection() {
        return selection;
    }

    /** What a result points at. */
    public Set<Element> highlighted() {
        return highlighted;
    }

    /** What has changed. */
    public enum Topic {
        MODEL,
        FILE,
        CHECKS,
        SELECTION,
        REVEAL,
        HIGHLIGHT,
        RESULTS,
        PROGRESS
    }
}
