package dev.holdfast.sirius;

import dev.holdfast.model.Model;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.jspecify.annotations.Nullable;

/** Follows a model that Sirius edits: it keeps the model's problems until it changes, and tells others when it does. */
final class Watch extends EContentAdapter {
    private final Model model;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile @Nullable List<Problem> problems;

    private Watch(Model model) {
        this.model = model;
    }

    static synchronized Watch of(Model model) {
        return model.eAdapters().stream()
                .filter(Watch.class::isInstance)
                .map(Watch.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    Watch watch = new Watch(model);
                    model.eAdapters().add(watch);
                    return watch;
                });
    }

    List<Runnable> listeners() {
        return listeners;
    }

    List<Problem> problems() {
        List<Problem> known = problems;
        if (known == null) {
            known = Validator.check(model);
            problems = known;
        }
        return known;
    }

    @Override
    public void notifyChanged(Notification notification) {
        super.notifyChanged(notification);
        if (!notification.isTouch()) {
            problems = null;
            listeners.forEach(Runnable::run);
        }
    }
}
