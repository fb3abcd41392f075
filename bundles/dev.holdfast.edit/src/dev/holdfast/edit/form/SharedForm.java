package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/** The form of several objects. A field of it sets the like field of each. */
final class SharedForm {
    private static final String DIFFERENT = "Values differ";

    private SharedForm() {}

    /** Tells apart fields with one label, such as a diagram's description and its model's. */
    private record Key(String label, Field.Kind kind, int occurrence) {}

    private record Member(EObject object, String section, Field field) {}

    static List<Section> of(List<? extends EObject> objects) {
        Map<Key, List<Member>> alike = new LinkedHashMap<>();
        for (EObject object : objects) {
            Map<String, Integer> seen = new HashMap<>();
            for (Section section : Forms.of(object)) {
                section.fields().stream()
                        .filter(field -> field.scope() != Field.Scope.INDIVIDUAL)
                        .forEach(field -> alike.computeIfAbsent(
                                        new Key(
                                                field.label(),
                                                field.kind(),
                                                seen.merge(field.label(), 1, Integer::sum)),
                                        key -> new ArrayList<>())
                                .add(new Member(object, section.title(), field)));
            }
        }
        alike.values().removeIf(members -> members.size() < objects.size());
        String heading = objects.size()
                + (alike.isEmpty() ? " selected elements have no field in common" : " selected elements");
        Map<String, List<Field>> sections = new LinkedHashMap<>(Map.of(heading, new ArrayList<>()));
        alike.values()
                .forEach(members -> sections.computeIfAbsent(
                                agreed(members, Member::section).orElse(heading), title -> new ArrayList<>())
                        .add(joined(members)));
        return sections.entrySet().stream()
                .map(entry -> new Section(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static <T> Optional<T> agreed(List<Member> members, Function<Member, T> aspect) {
        T first = aspect.apply(members.get(0));
        return Optional.of(first).filter(any -> members.stream().map(aspect).allMatch(first::equals));
    }

    private static Field joined(List<Member> members) {
        Field first = members.get(0).field;
        Supplier<Optional<String>> value =
                () -> agreed(members, member -> member.field.getter().get());
        boolean mixed = value.get().isEmpty();
        return new Field(
                first.label(),
                mixed ? DIFFERENT : first.hint(),
                first.kind(),
                first.choices(),
                () -> value.get().orElse(""),
                text -> members.forEach(member -> set(member, text)),
                agreed(members, member -> member.field.help()).orElse(""),
                mixed ? Field.Scope.MIXED : Field.Scope.SHARED,
                agreed(members, member -> member.field.target()).flatMap(target -> target));
    }

    private static void set(Member member, String text) {
        try {
            member.field.setter().accept(text);
        } catch (InputException e) {
            throw new InputException("Nothing was changed. "
                    + (member.object instanceof Element element ? ElementTitles.standalone(element) + ": " : "")
                    + e.getMessage());
        }
    }
}
