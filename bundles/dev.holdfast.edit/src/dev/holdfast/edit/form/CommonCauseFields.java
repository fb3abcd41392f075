package dev.holdfast.edit.form;

import dev.holdfast.edit.Creation;
import dev.holdfast.edit.Property;
import dev.holdfast.edit.structure.CommonCauseEdits;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.model.Factor;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Names;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The fields of a common-cause group that are not plain properties. */
final class CommonCauseFields {
    private static final String NONE = "(none)";

    private CommonCauseFields() {}

    static Field factors(CommonCauseGroup group) {
        return Field.typed("Factors", "0.1; 0.3", () -> factorsOf(group), text -> {
            group.getFactors().clear();
            Stream.of(text.split(";")).filter(value -> !value.isBlank()).forEach(value -> {
                Factor factor = HoldfastFactory.eINSTANCE.createFactor();
                group.getFactors().add(factor);
                Property.named(factor, "value").set(value);
            });
        });
    }

    private static String factorsOf(CommonCauseGroup group) {
        return group.getFactors().stream()
                .map(factor -> Objects.toString(factor.getValue(), ""))
                .collect(Collectors.joining("; "));
    }

    /** Chooses the group that the component is in. There is no such field in a model without groups. */
    static Optional<Field> membership(Component member) {
        Model model = (Model) EcoreUtil.getRootContainer(member);
        if (model.getCommonCauseGroups().isEmpty()) {
            return Optional.empty();
        }
        Map<String, CommonCauseGroup> groups = titled(model);
        Optional<CommonCauseGroup> now = groupsOf(member, model).stream().findFirst();
        return Optional.of(new Field(
                        "Common cause",
                        "",
                        Field.Kind.CHOICE,
                        () -> Stream.concat(Stream.of(NONE), groups.keySet().stream())
                                .toList(),
                        () -> groups.entrySet().stream()
                                .filter(entry -> entry.getValue().getMembers().contains(member))
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .orElse(NONE),
                        text -> move(
                                member,
                                text.isBlank() || text.equals(NONE)
                                        ? List.of()
                                        : List.of(ReferenceFields.find(
                                                groups, HoldfastPackage.Literals.COMMON_CAUSE_GROUP, text)),
                                model))
                .withHelp(now.filter(group -> !group.getFactors().isEmpty())
                        .map(group -> PropertyFields.of(group, "kind").getter().get() + ": " + factorsOf(group))
                        .orElse(""))
                .leadingTo(now.map(Element.class::cast)));
    }

    private static Map<String, CommonCauseGroup> titled(Model model) {
        return ElementTitles.distinct(model.getCommonCauseGroups(), Names::of);
    }

    private static List<CommonCauseGroup> groupsOf(Component member, Model model) {
        return model.getCommonCauseGroups().stream()
                .filter(group -> group.getMembers().contains(member))
                .toList();
    }

    private static void move(Component member, List<CommonCauseGroup> wanted, Model model) {
        groupsOf(member, model).stream()
                .filter(group -> !wanted.contains(group))
                .forEach(group -> new CommonCauseEdits(new Creation(model)).remove(group, List.of(member)));
        wanted.forEach(group -> group.getMembers().add(member));
    }
}
