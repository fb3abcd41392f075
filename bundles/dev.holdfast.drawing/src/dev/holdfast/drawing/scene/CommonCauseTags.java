package dev.holdfast.drawing.scene;

import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The common-cause groups of one diagram, each with the short tag that its members carry. */
public final class CommonCauseTags {
    private final Map<CommonCauseGroup, String> tags = new LinkedHashMap<>();
    private final Map<Element, CommonCauseGroup> groups = new HashMap<>();

    /** Those with a member in or below the diagram. They are numbered within the model, so a tag is the same in every diagram. */
    public CommonCauseTags(Diagram diagram) {
        if (diagram.eContainer() instanceof Model model
                && !model.getCommonCauseGroups().isEmpty()) {
            Set<Element> drawn = new HashSet<>();
            for (Element element : Elements.within(diagram, Element.class)) {
                Dependencies.walk(element, Dependencies::of, drawn, each -> {}, cycle -> {});
            }
            int number = 0;
            for (CommonCauseGroup group : model.getCommonCauseGroups()) {
                number++;
                if (group.getMembers().stream().anyMatch(drawn::contains)) {
                    tags.put(group, "CC" + number);
                    group.getMembers().forEach(member -> groups.putIfAbsent(member, group));
                }
            }
        }
    }

    /** Each group with its tag, in the model's order. */
    public Map<CommonCauseGroup, String> all() {
        return Collections.unmodifiableMap(tags);
    }

    /** The group of a component, or of the one that a block or an event stands for. */
    public Optional<CommonCauseGroup> groupOf(Element element) {
        return Optional.ofNullable(groups.get(element instanceof Component ? element : Names.target(element)));
    }
}
