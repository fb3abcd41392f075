package dev.holdfast.edit;

import dev.holdfast.edit.form.StudyForm;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Dependencies;
import java.util.Map;
import java.util.Set;

/** Makes a new study of a system with repairs or tests work on unavailability, where its analysis offers that. */
final class StudyBasis {
    /** For each option that decides it, the choice that takes repairs and tests into account. */
    private static final Map<String, String> WITH_REPAIR =
            Map.of("basis", "unavailability", "goal", "mean-availability");

    private StudyBasis() {}

    /** The study must be in its model, and have a subject. */
    static void choose(Study study) {
        if (!isMaintained(study.getSubject(), (Model) study.eContainer())) {
            return;
        }
        StudyForm.declared(study).stream()
                .filter(option -> option.choices().contains(WITH_REPAIR.getOrDefault(option.name(), "")))
                .forEach(option -> StudyForm.setOption(study, option.name(), WITH_REPAIR.get(option.name())));
    }

    private static boolean isMaintained(Diagram diagram, Model model) {
        Set<Element> used = Dependencies.closure(diagram);
        return used.stream()
                        .anyMatch(element -> element instanceof Component component
                                && (component.getRepair() != null || component.getTest() != null))
                || model.getCommonCauseGroups().stream()
                        .anyMatch(group -> group.getRepair() != null
                                && group.getMembers().stream().anyMatch(used::contains));
    }
}
