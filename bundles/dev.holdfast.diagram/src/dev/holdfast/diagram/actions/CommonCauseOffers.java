package dev.holdfast.diagram.actions;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.scene.CommonCauseTags;
import dev.holdfast.edit.structure.CommonCauseEdits;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** What can be done about the common causes of the selected blocks or events. */
record CommonCauseOffers(DiagramPane pane) {
    private static final String MENU = "Common Cause";
    private static final int MOST_LISTED = 8;

    List<Offer> all() {
        List<Component> chosen = CommonCauseEdits.componentsOf(
                pane.selection().stream().map(Spot::element).toList());
        List<Offer> offers = new ArrayList<>();
        if (chosen.isEmpty() || !(pane.scene().diagram().eContainer() instanceof Model model)) {
            return offers;
        }
        CommonCauseTags tags = pane.scene().commonCauses();
        List<CommonCauseGroup> own = chosen.stream()
                .flatMap(each -> tags.groupOf(each).stream())
                .distinct()
                .toList();
        if (own.isEmpty()) {
            offers.add(new Offer(MENU, "New Group", 0, () -> make(chosen)));
        }
        // A component can be in only one group.
        List<CommonCauseGroup> open = own.isEmpty()
                ? model.getCommonCauseGroups()
                : own.size() == 1 && !own.get(0).getMembers().containsAll(chosen) ? own : List.of();
        if (open.size() > MOST_LISTED) {
            offers.add(new Offer(MENU, "Add to Group…", 0, () -> choose(open).ifPresent(group -> add(group, chosen))));
        } else {
            open.forEach(group -> offers.add(offer("Add to ", group, () -> add(group, chosen))));
        }
        own.stream().limit(MOST_LISTED).forEach(group -> {
            offers.add(offer("Remove from ", group, () -> remove(group, chosen)));
            offers.add(offer("Properties of ", group, () -> pane.host().showProperties(group)));
        });
        return offers;
    }

    /** In a menu, what follows the last tab, or else the last at sign, is taken for a key. */
    private Offer offer(String verb, CommonCauseGroup group, Runnable action) {
        String tag = pane.scene().commonCauses().all().get(group);
        String name = LegacyActionTools.escapeMnemonics(Names.of(group).replaceAll("\\p{Cc}", " "));
        return new Offer(
                MENU,
                verb + name + (tag == null ? "" : " (" + tag + ")") + (name.contains("@") ? "\t" : ""),
                0,
                action);
    }

    private void make(List<Component> members) {
        pane.host()
                .edit("New Common-Cause Group", creation -> new CommonCauseEdits(creation).make(members))
                .ifPresent(pane.host()::showProperties);
    }

    private void add(CommonCauseGroup group, List<Component> members) {
        pane.edit("Add to Common-Cause Group", creation -> {
            new CommonCauseEdits(creation).add(group, members);
            return List.of();
        });
    }

    private void remove(CommonCauseGroup group, List<Component> members) {
        boolean done = pane.edit("Remove from Common-Cause Group", creation -> {
            new CommonCauseEdits(creation).remove(group, members);
            return List.of();
        });
        if (done && group.eContainer() == null) {
            pane.host()
                    .tell("The group \"" + Names.of(group) + "\" had nothing left to tie together, so it was deleted.");
        }
    }

    private Optional<CommonCauseGroup> choose(List<CommonCauseGroup> groups) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                pane.getShell(), LabelProvider.createTextProvider(group -> Names.of((Element) group)));
        dialog.setTitle("Add to Common-Cause Group");
        dialog.setHelpAvailable(false);
        dialog.setElements(groups.toArray());
        return dialog.open() == Window.OK && dialog.getFirstResult() instanceof CommonCauseGroup group
                ? Optional.of(group)
                : Optional.empty();
    }
}
