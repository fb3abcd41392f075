package dev.holdfast.solver;

import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import java.util.List;
import java.util.stream.Stream;

/**
 * A component with all its copies, a standby group or a common cause, and how much it matters.
 *
 * @param elements the ids of the model's elements that it stands for
 * @param criticality the share by which the system's probability of being down would fall, were it never down
 */
public record WeakLink(String name, Kind kind, List<String> elements, double criticality) {
    /** Copies the list. */
    public WeakLink {
        elements = List.copyOf(elements);
    }

    /** What a weak link is. Later releases may add kinds. */
    public enum Kind {
        /** A component, with its copies and its tests, and without its common causes. */
        COMPONENT,
        /** A standby group as a whole. */
        STANDBY,
        /** The common failures of one group. */
        COMMON_CAUSE,
        /** A down state of a state graph. */
        STATE
    }

    /** The table of them, which the window ties to the diagram. */
    public static Table table(List<WeakLink> links) {
        return table("Weak links", links);
    }

    /** The same, with a title that says what they are the weak links of. */
    public static Table table(String title, List<WeakLink> links) {
        return new Table(
                "weak-links",
                title,
                Stream.of("Weak link", "Criticality", "Kind")
                        .map(Table.Column::new)
                        .toList(),
                links.stream()
                        .map(link -> List.<Object>of(
                                link.name,
                                link.criticality,
                                switch (link.kind) {
                                    case COMPONENT -> "component";
                                    case STANDBY -> "standby group";
                                    case COMMON_CAUSE -> "common cause";
                                    case STATE -> "down state";
                                }))
                        .toList(),
                links.stream().map(WeakLink::elements).toList(),
                Table.Picture.BARS);
    }

    /** The advice that names it as the first thing to improve, for a system's "unavailability" or its like. */
    public Verdict advice(String quantity) {
        return new Verdict(
                Verdict.Status.ADVICE,
                "The weak link is " + name + ": without its failures the " + quantity + " would be "
                        + Digits.of(100 * criticality, 3) + "% lower.");
    }
}
