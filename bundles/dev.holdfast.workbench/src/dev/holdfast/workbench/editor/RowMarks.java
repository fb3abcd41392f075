package dev.holdfast.workbench.editor;

import dev.holdfast.model.Component;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.workbench.Pictures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The names in the sheet, each with the mark of its component's worst problem, and the reasons as its tooltip. */
final class RowMarks extends ColumnLabelProvider {
    private final ResourceManager images;
    private final Function<Object, String> names;
    private Map<Component, List<Problem>> problems = Map.of();

    RowMarks(Control owner, Function<Object, String> names) {
        images = Pictures.ownedBy(owner);
        this.names = names;
    }

    /** Takes the model's problems, errors first. Returns whether any mark is now another. */
    boolean update(List<Problem> all) {
        Map<Component, List<Problem>> before = problems;
        problems = new LinkedHashMap<>();
        all.forEach(problem -> Elements.enclosing(problem.object(), Component.class)
                .ifPresent(component -> problems.computeIfAbsent(component, key -> new ArrayList<>())
                        .add(problem)));
        return !problems.equals(before);
    }

    /** That component, if it has a problem; or else the first that has an error. */
    Optional<Component> toExplain(Optional<Component> current) {
        return current.filter(problems::containsKey)
                .or(() -> problems.keySet().stream().findFirst().filter(this::hasError));
    }

    boolean hasError(Object component) {
        return problems.getOrDefault(component, List.of()).stream().anyMatch(Problem::error);
    }

    @Override
    public String getText(Object component) {
        return names.apply(component);
    }

    /** A sound row has a blank one, so that the names do not shift when the first mark comes. */
    @Override
    public Image getImage(Object component) {
        return images.create(
                Pictures.named(hasError(component) ? "error" : problems.containsKey(component) ? "warning" : "blank"));
    }

    @Override
    public @Nullable String getToolTipText(Object component) {
        return problems.containsKey(component)
                ? problems.get(component).stream()
                        .map(problem -> Names.capitalised(problem.message()) + ".")
                        .collect(Collectors.joining(" "))
                : null;
    }
}
