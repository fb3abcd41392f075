package dev.holdfast.drawing.paint;

import dev.holdfast.edit.document.LiveValue;
import dev.holdfast.edit.document.LiveValues;
import dev.holdfast.model.Block;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.State;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.meaning.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a tooltip says of an element's value and criticality. */
record ValueFacts(Element element, Marks marks) {
    private static final int FULL = 10;

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (element instanceof Diagram) {
            lines.add(marks.remark(FULL));
        } else {
            addValue(lines);
            addCriticality(lines);
        }
        marks.live()
                .system()
                .filter(system -> system.provenance().accuracy() > 0
                        && marks.live().values().containsKey(element))
                .ifPresent(system -> lines.add("Solved numerically: trust four digits of the unavailability."));
        return lines;
    }

    private void addValue(List<String> lines) {
        LiveValues live = marks.live();
        LiveValue value = live.values().get(element);
        if (value != null) {
            lines.add(marks.bracketed(live.symbol() + " " + ValueText.whole(value.value(), value.interval(), FULL)));
            lines.add(value.interval().isPresent() ? "It is simulated." : "");
            lines.add(value.asIfRunning() ? "That is as if it ran from the start, outside its standby group." : "");
        } else if (live.system().isPresent() && !marks.isStale()) {
            lines.add(element instanceof State ? "It has no value, since it is never reached." : "");
            boolean logical = (element instanceof Block || element instanceof Event) && !(element instanceof Multiple);
            lines.add(logical ? "It has no value of its own in this system." : "");
        }
    }

    private void addCriticality(List<String> lines) {
        Element subject = Objects.requireNonNullElse(Names.target(element), element);
        marks.importance(element)
                .ifPresent(own -> lines.add(marks.bracketed((subject instanceof Component
                                ? "Criticality of its own failures, in all copies: "
                                : "Criticality: ")
                        + ValueText.percent(own))));
        Optional<CommonCauseGroup> group = Labels.commonCauseOf(element);
        group.ifPresent(cause -> lines.add("Common cause: " + described(cause)));
        group.flatMap(marks::problem)
                .filter(Problem::error)
                .ifPresent(problem -> lines.add("Error in the common cause: " + problem.message()));
        Optional.ofNullable(marks.live().criticalities().greatest().get(element))
                .filter(link -> link != subject && link != group.orElse(null))
                .ifPresent(link ->
                        lines.add((subject instanceof Component ? "Part of the weak link: " : "Weakest link in it: ")
                                + described(link)));
    }

    private String described(Element link) {
        return Names.of(link)
                + marks.importance(link)
                        .map(share -> ", " + marks.bracketed("criticality " + ValueText.percent(share)))
                        .orElse("");
    }
}
