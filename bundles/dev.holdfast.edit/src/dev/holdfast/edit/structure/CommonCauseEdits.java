package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.file.Libraries;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.ItemCounts;
import dev.holdfast.model.meaning.Names;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes common-cause groups, and changes their members. */
public final class CommonCauseEdits {
    private final Creation creation;

    /** Edits the model of the creation. */
    public CommonCauseEdits(Creation creation) {
        this.creation = creation;
    }

    /** The components that the blocks or events stand for or hold, without those of other diagrams. */
    public static List<Component> componentsOf(List<? extends Element> chosen) {
        Set<Element> seen = new LinkedHashSet<>();
        for (Element element : chosen) {
            Dependencies.walk(
                    element,
                    each -> each instanceof Diagram ? List.of() : Dependencies.of(each),
                    seen,
                    each -> {},
                    cycle -> {});
        }
        return seen.stream()
                .filter(element -> element instanceof Component && element.eResource() != null)
                .map(Component.class::cast)
                .toList();
    }

    /** A new group, whose factor is yet to be given. One component will do if it has copies. */
    public CommonCauseGroup make(List<Component> members) {
        requireFree(members);
        CommonCauseGroup group = creation.commonCause(members);
        if (!tiesAnything(group)) {
            throw new InputException(
                    "A common cause needs at least two components, or copies of one. Select them all.");
        }
        return group;
    }

    /** Adds those that are not yet members. */
    public void add(CommonCauseGroup group, List<Component> components) {
        List<Component> fresh = components.stream()
                .filter(each -> !group.getMembers().contains(each))
                .toList();
        requireFree(fresh);
        group.getMembers().addAll(fresh);
    }

    /** Takes them out, and deletes the group if that leaves it nothing to tie together. */
    public void remove(CommonCauseGroup group, List<Component> components) {
        Libraries.requireOwn(group);
        group.getMembers().removeAll(components);
        if (!tiesAnything(group)) {
            creation.model().getCommonCauseGroups().remove(group);
        }
    }

    private boolean tiesAnything(CommonCauseGroup group) {
        return group.getMembers().size() > 1
                || creation.model().getDiagrams().stream().anyMatch(diagram -> new ItemCounts(diagram).of(group) > 1);
    }

    private void requireFree(List<Component> components) {
        for (CommonCauseGroup group : creation.model().getCommonCauseGroups()) {
            group.getMembers().stream().filter(components::contains).findFirst().ifPresent(member -> {
                throw new InputException(
                        "\"" + Names.of(member) + "\" is in the common-cause group \"" + Names.of(group)
                                + "\", and can be in only one. Remove it there first, or add the others to that group.");
            });
        }
    }
}
