package dev.holdfast.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The XML comments that people typed before an element and at its end, kept so that saving does not lose them. */
final class Comments extends AdapterImpl {
    private final List<String> before = new ArrayList<>();
    private final List<String> atEnd = new ArrayList<>();

    static Optional<Comments> find(EObject object) {
        return Optional.ofNullable((Comments) EcoreUtil.getExistingAdapter(object, Comments.class));
    }

    static Comments of(EObject object) {
        return find(object).orElseGet(() -> {
            Comments comments = new Comments();
            object.eAdapters().add(comments);
            return comments;
        });
    }

    List<String> before() {
        return before;
    }

    List<String> atEnd() {
        return atEnd;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Comments.class;
    }
}
