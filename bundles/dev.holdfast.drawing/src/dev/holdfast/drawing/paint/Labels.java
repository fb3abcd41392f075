package dev.holdfast.drawing.paint;

import dev.holdfast.model.Block;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.EventCopies;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Group;
import dev.holdfast.model.HouseEvent;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Model;
import dev.holdfast.model.Series;
import dev.holdfast.model.Standby;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words on a diagram. */
public final class Labels {
    private Labels() {}

    /** The title of a group's frame. */
    public static String title(Element group) {
        if (group instanceof Copies copies) {
            return "× " + count(copies.getCount())
                    + (copies.eContainer() instanceof Group parent && !(parent instanceof Series) ? " branches" : "");
        }
        String kind = group instanceof KOutOfN voted
                ? vote(voted).replace("/", " out of ") + (voted.isReconfiguration() ? ", reconfigured" : "")
                : group instanceof Standby standby
                        ? standby.getDormantRate() == null ? "Cold standby" : "Standby"
                        : Names.of(group);
        return group.getName() == null
                ? kind
                : group.getName()
                        + (group instanceof KOutOfN voted && voted.isReconfiguration() ? ", reconfigured" : "");
    }

    /** The line under the title: how a standby group uses its members, or how many of one's copies run. Otherwise empty. */
    public static String subtitle(Element group) {
        if (group instanceof Standby standby) {
            return standby.getK() + " of " + Dependencies.count(standby.getMembers()) + " running"
                    + (standby.isSwitchBack() ? ", switch-back" : "");
        }
        return group instanceof Copies copies ? duty(copies) : "";
    }

    /** Whether a member of a standby group runs or waits at the start; empty for any other block. */
    public static String duty(Block member) {
        if (!(member.eContainer() instanceof Standby group)) {
            return "";
        }
        long count = Dependencies.count(List.of(member));
        long running = group.getK()
                - Dependencies.count(
                        group.getMembers().subList(0, group.getMembers().indexOf(member)));
        return running <= 0
                ? "waiting"
                : running >= count ? "running" : running + " running, " + (count - running) + " waiting";
    }

    /** As in "2/3". */
    public static String vote(KOutOfN group) {
        return count(group.getK()) + "/" + Dependencies.count(group.getMembers());
    }

    /** What is written inside an event's symbol. */
    public static String inside(Event event) {
        if (event instanceof Gate gate && Dependencies.takesK(gate.getKind())) {
            return count(gate.getK()) + "/" + Dependencies.count(gate.getInputs());
        }
        if (event instanceof EventCopies copies) {
            return "× " + count(copies.getCount());
        }
        return event instanceof HouseEvent house ? house.isOccurs() ? "on" : "off" : "";
    }

    private static String count(@Nullable Integer count) {
        return Objects.toString(count, "?");
    }

    /** All that is known of the element, a fact a line, for a tooltip. */
    public static String about(Element element, Marks marks) {
        List<String> lines = new ArrayList<>(
                List.of(Names.of(element) + (element instanceof Gate gate ? " (" + gate.getKind() + " gate)" : "")));
        Element described =
                element.getDescription() == null ? Objects.requireNonNullElse(Names.target(element), element) : element;
        lines.add(Objects.toString(described.getDescription(), ""));
        lines.addAll(new ValueFacts(element, marks).lines());
        marks.problem(element)
                .ifPresent(problem -> lines.add((problem.error() ? "Error: " : "Warning: ") + problem.message()));
        return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    /** The common-cause group of a component, or of the one that a block or an event stands for. */
    public static Optional<CommonCauseGroup> commonCauseOf(Element element) {
        Element member = Objects.requireNonNullElse(Names.target(element), element);
        return member.eContainer() instanceof Model model
                ? model.getCommonCauseGroups().stream()
                        .filter(group -> group.getMembers().contains(member))
                        .findFirst()
                : Optional.empty();
    }
}
