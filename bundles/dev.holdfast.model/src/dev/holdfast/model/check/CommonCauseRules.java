package dev.holdfast.model.check;

import dev.holdfast.analysis.system.CommonCause;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.ItemCounts;
import dev.holdfast.model.meaning.Subjects;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Each common-cause group has a meaning in each diagram that uses it. Copies make its number of items differ between them. */
final class CommonCauseRules {
    private final Model model;
    private final Findings findings;

    CommonCauseRules(Model model, Findings findings) {
        this.model = model;
        this.findings = findings;
    }

    /** Run this after the rules for values: a group with faulty data is passed over. */
    void check(Set<Element> nested) {
        if (model.getCommonCauseGroups().isEmpty()) {
            return;
        }
        Set<Element> faulty = findings.faulty();
        Subjects subjects = new Subjects(model);
        Map<CommonCauseGroup, Map<Long, List<Diagram>>> uses = new HashMap<>();
        for (Diagram diagram : model.getDiagrams()) {
            ItemCounts items = new ItemCounts(diagram);
            model.getCommonCauseGroups().stream()
                    .filter(items::uses)
                    .forEach(group -> uses.computeIfAbsent(group, key -> new LinkedHashMap<>())
                            .computeIfAbsent(items.of(group), key -> new ArrayList<>())
                            .add(diagram));
        }
        Set<Element> parts = mereParts(nested);
        for (CommonCauseGroup group : model.getCommonCauseGroups()) {
            if (!faulty.contains(group)
                    && group.getMembers().stream()
                            .noneMatch(member -> member.eResource() == null || faulty.contains(member))) {
                check(group, subjects.commonCause(group), uses.getOrDefault(group, Map.of()), parts);
            }
        }
    }

    /** The diagrams that are within others, and that nothing asks to have analysed alone. */
    private Set<Element> mereParts(Set<Element> nested) {
        Set<Element> parts = new HashSet<>(nested);
        model.getStudies().forEach(study -> parts.remove(study.getSubject()));
        model.getDiagrams().stream().limit(1).forEach(parts::remove);
        return parts;
    }

    private void check(CommonCauseGroup group, CommonCause data, Map<Long, List<Diagram>> uses, Set<Element> parts) {
        long members = group.getMembers().size();
        if (uses.isEmpty()) {
            // It may wait in a library for a model that makes copies of its members.
            data.faultWith(members == 0 ? 0 : Math.max(members, ItemCounts.statedBy(group)))
                    .ifPresent(fault -> findings.error(group, fault));
        }
        uses.forEach((items, diagrams) -> data.faultWith(items).ifPresent(fault -> {
            Optional<Diagram> whole = diagrams.stream()
                    .filter(diagram -> !parts.contains(diagram))
                    .findFirst();
            if (whole.isEmpty() && items == 1) {
                return;
            }
            String id = whole.orElse(diagrams.get(0)).getId();
            String place = whole.isEmpty()
                    ? "\"" + id + "\" cannot be analysed alone, since there "
                    : uses.size() > 1 ? "in \"" + id + "\" " : "";
            findings.add(new Problem(group, whole.isPresent(), place + fault, diagrams));
        }));
    }
}
