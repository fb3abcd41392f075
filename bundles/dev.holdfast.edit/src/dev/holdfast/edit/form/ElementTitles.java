package dev.holdfast.edit.form;

import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.model.Block;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Element;
import dev.holdfast.model.EventCopies;
import dev.holdfast.model.Group;
import dev.holdfast.model.Junction;
import dev.holdfast.model.Link;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.Network;
import dev.holdfast.model.Study;
import dev.holdfast.model.Transition;
import dev.holdfast.model.meaning.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** How lists call an element. One that has no name is told by what it joins or holds. */
public final class ElementTitles {
    private ElementTitles() {}

    /** Its title where what it holds is listed beside it. */
    public static String of(Element element) {
        if (element instanceof Link link && link.getFrom() != null && link.getTo() != null) {
            return of(link.getFrom()) + (link.isTwoWay() ? " ↔ " : " → ") + of(link.getTo());
        }
        if (element instanceof Transition transition && transition.getFrom() != null && transition.getTo() != null) {
            return of(transition.getFrom()) + " → " + of(transition.getTo());
        }
        if (element instanceof Multiple copies) {
            return Objects.toString(copies.getCount(), "?") + " copies";
        }
        if (element.getName() == null
                && element instanceof Junction
                && element.eContainer() instanceof Network network) {
            return junction(element, network);
        }
        if (element.getName() == null && element instanceof Study study) {
            return InstalledAnalysis.all().stream()
                    .filter(analysis -> analysis.id().equals(study.getAnalysis()))
                    .map(InstalledAnalysis::name)
                    .findFirst()
                    .orElse(Names.of(study));
        }
        return Names.of(element);
    }

    private static String junction(Element junction, Network network) {
        if (junction == network.getInput() || junction == network.getOutput()) {
            return junction == network.getInput() ? "Input" : "Output";
        }
        List<Block> inner = network.getNodes().stream()
                .filter(node -> node instanceof Junction && node != network.getInput() && node != network.getOutput())
                .toList();
        return "Junction " + (inner.indexOf(junction) + 1);
    }

    /** Its title where it stands alone: a group or copies without a name also tell their first part. */
    public static String standalone(Element element) {
        Optional<Element> part = element.getName() == null ? firstPart(element) : Optional.empty();
        return part.map(first -> Names.of(element) + " of " + of(first)).orElseGet(() -> of(element));
    }

    private static Optional<Element> firstPart(Element whole) {
        Optional<? extends Element> inner = whole instanceof Group group
                ? group.getMembers().stream().findFirst()
                : whole instanceof Copies copies
                        ? Optional.ofNullable(copies.getUnit())
                        : whole instanceof EventCopies events
                                ? Optional.ofNullable(events.getUnit()).filter(unit -> !(unit instanceof EventCopies))
                                : Optional.empty();
        return inner.map(part -> part.getName() == null ? firstPart(part).orElse(part) : part);
    }

    /** The items by their titles, in order. Where titles are alike, the later ones are numbered. */
    public static <T> Map<String, T> distinct(List<? extends T> items, Function<T, String> title) {
        Map<String, T> titled = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (T item : items) {
            String plain = title.apply(item);
            String free = plain;
            while (titled.putIfAbsent(free, item) != null) {
                free = plain + " (" + counts.merge(plain, 2, (last, second) -> last + 1) + ")";
            }
        }
        return titled;
    }
}
