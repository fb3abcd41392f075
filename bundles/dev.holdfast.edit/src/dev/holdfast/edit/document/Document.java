package dev.holdfast.edit.document;

import dev.holdfast.edit.Creation;
import dev.holdfast.edit.Ids;
import dev.holdfast.model.Model;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.jspecify.annotations.Nullable;

/** A model with its history, which has no limit. It is for one thread; others work on a {@link Snapshot}. */
public final class Document {
    private final Deque<Entry> done = new ArrayDeque<>();
    private final Deque<Entry> undone = new ArrayDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Model model;
    private Recorder recorder;
    private Object start = new Object();
    private Object savedState = start;

    private final Optional<Host> host;

    /** Another editor that owns the model and its history, and in whose transactions every edit must run. */
    public interface Host {
        /** Runs the edit now. It returns what it changed, for the host to undo. */
        void transact(String label, Supplier<Optional<ChangeDescription>> edit);
    }

    /** A document that has no changes. */
    public Document(Model model) {
        this(model, null);
    }

    /** The same, or with a host, a view of that host's model. */
    public Document(Model model, @Nullable Host host) {
        this.model = model;
        this.host = Optional.ofNullable(host);
        recorder = new Recorder(model);
    }

    /** Makes one edit of a model that has no document. If it throws, nothing has changed. */
    public static void editOnce(Model model, Consumer<Creation> operation) {
        Recorder once = new Recorder(model);
        try {
            once.record(() -> new Creation(model).run(creation -> {
                operation.accept(creation);
                return model;
            }));
        } finally {
            once.dispose();
        }
    }

    /** Tells the document that its host has changed the model. */
    public void changedElsewhere() {
        start = new Object();
        savedState = start;
        listeners.forEach(Runnable::run);
    }

    /** The model. After {@link #replace} it is another object. */
    public Model model() {
        return model;
    }

    /** Calls the listener after each edit, undo, redo and save. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** Runs the operation as one edit, and returns its result. If it throws, nothing has changed. */
    public <T> T edit(String label, Function<Creation, T> operation) {
        List<T> result = new ArrayList<>();
        Supplier<Optional<ChangeDescription>> edit =
                () -> recorder.record(() -> result.add(new Creation(model).run(operation)));
        if (host.isEmpty()) {
            edit.get().ifPresent(change -> push(new Entry(label, change::applyAndReverse)));
            return result.get(0);
        }
        // A host would log a refusal and swallow it.
        List<RuntimeException> refusals = new ArrayList<>();
        host.get().transact(label, () -> {
            try {
                return edit.get();
            } catch (RuntimeException e) {
                refusals.add(e);
                return Optional.empty();
            }
        });
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
        return result.get(0);
    }

    /** Begins again with that model, and no history. */
    public void start(Model first) {
        model = first;
        recorder = new Recorder(first);
        done.clear();
        undone.clear();
        start = new Object();
        markSaved();
    }

    /** Puts another model in this one's place, as an edit that can be undone. */
    public void replace(String label, Model replacement) {
        Model before = model;
        Recorder recorderBefore = recorder;
        Recorder recorderAfter = new Recorder(replacement);
        Runnable swap = () -> {
            recorder = model == before ? recorderAfter : recorderBefore;
            model = model == before ? replacement : before;
        };
        swap.run();
        push(new Entry(label, swap));
    }

    private void push(Entry entry) {
        done.push(entry);
        undone.clear();
        listeners.forEach(Runnable::run);
    }

    /** The label of the edit that {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(Entry::label);
    }

    /** The label of the edit that {@link #redo} would make again. */
    public Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(Entry::label);
    }

    /** Takes back the last edit, if there is one. */
    public void undo() {
        toggle(done, undone);
    }

    /** Makes the last undone edit again, if there is one. */
    public void redo() {
        toggle(undone, done);
    }

    private void toggle(Deque<Entry> from, Deque<Entry> to) {
        if (!from.isEmpty()) {
            to.push(from.pop());
            to.element().toggle().run();
            listeners.forEach(Runnable::run);
        }
    }

    /** A token that is the same object whenever the history is at the same point. */
    public Object state() {
        return done.isEmpty() ? start : done.element();
    }

    /** Whether the model differs from what was last loaded or saved. */
    public boolean isDirty() {
        return state() != savedState;
    }

    /** Records that the file now holds this model. */
    public void markSaved() {
        savedState = state();
        Ids.settle(model);
        listeners.forEach(Runnable::run);
    }

    /** Records that the file holds something else than any model in the history. */
    public void markUnsaved() {
        savedState = new Object();
        listeners.forEach(Runnable::run);
    }

    private record Entry(String label, Runnable toggle) {}
}
