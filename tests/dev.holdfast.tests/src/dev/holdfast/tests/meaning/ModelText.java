package dev.holdfast.tests.meaning;

import dev.holdfast.tests.meaning.Design.Cause;
import dev.holdfast.tests.meaning.Design.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a design as a model file, whose first diagram is the system. */
final class ModelText {
    /** The ways to write one system. */
    enum Style {
        PLAIN,
        /** Components, groups, and the members of all but standby groups, in another order. */
        REORDERED,
        /** Other ids, which sort the other way round, and one name for all components. */
        RENAMED,
        /** A fault tree, which transfers to a diagram of its own for each standby group. */
        TREE
    }

    private final Design design;
    private final Style style;
    private final List<String> events = new ArrayList<>();
    private final List<String> diagrams = new ArrayList<>();
    private int ids;

    private ModelText(Design design, Style style) {
        this.design = design;
        this.style = style;
    }

    /** The file, with those studies at its end. */
    static String of(Design design, Style style, String studies) {
        return new ModelText(design, style).write(studies);
    }

    private String write(String studies) {
        List<String> content = new ArrayList<>();
        content.addAll(ordered(IntStream.range(0, design.parts().size())
                .mapToObj(this::component)
                .toList()));
        content.addAll(ordered(design.causes().stream().map(this::cause).toList()));
        if (design.tree() || style == Style.TREE) {
            String top = event(design.root());
            content.add(element("diagram", "xsi:type='hf:FaultTree' id='system' top='" + top + "'", ordered(events)));
        } else {
            content.add(element("diagram", "xsi:type='hf:BlockDiagram' id='system'", List.of(block(design.root()))));
        }
        content.addAll(diagrams);
        if (!studies.isEmpty()) {
            content.add(studies);
        }
        String head = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:hf='urn:holdfast:model'";
        return element("hf:Model", head + " formatVersion='2' missionTime='" + Design.MISSION + " h'", content)
                .replace('\'', '"');
    }

    private <T> List<T> ordered(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        if (style == Style.REORDERED) {
            Collections.shuffle(copy, new Random(list.size()));
            if (copy.equals(list)) {
                Collections.reverse(copy);
            }
        }
        return copy;
    }

    private String id(String kind, int number) {
        return style == Style.RENAMED ? "x" + (900 - number) + "-" + kind : kind + "-" + number;
    }

    private String part(int index) {
        return id("part", index);
    }

    private static String element(String tag, String attributes, List<String> content) {
        return "<" + tag + " " + attributes
                + (content.isEmpty() ? "/>" : ">\n" + String.join("\n", content).indent(2) + "</" + tag + ">");
    }

    private String component(int index) {
        Part part = design.parts().get(index);
        List<String> content =
                new ArrayList<>(List.of("<lifetime " + part.life().attributes() + "/>"));
        part.repair().ifPresent(law -> content.add("<repair " + law.attributes() + "/>"));
        part.test()
                .ifPresent(test -> content.add("<test interval='" + test.interval() + " h'"
                        + (test.offset() == test.interval() ? "" : " offset='" + test.offset() + " h'")
                        + (test.duration() == 0 ? "" : " duration='" + test.duration() + " h'")
                        + (test.coverage() == 1 ? "" : " coverage='" + test.coverage() + "'") + "/>"));
        return element(
                "component",
                "id='" + part(index) + "'" + (style == Style.RENAMED ? " name='Pump'" : "")
                        + (part.hidden() ? " detection='hidden'" : ""),
                content);
    }

    private String cause(Cause cause) {
        List<String> content = new ArrayList<>();
        cause.factors().forEach(factor -> content.add("<factor value='" + factor + "'/>"));
        cause.repair().ifPresent(law -> content.add("<repair " + law.attributes() + "/>"));
        String members = ordered(cause.members()).stream().map(this::part).collect(Collectors.joining(" "));
        return element(
                "commonCause",
                "id='" + id("cause", ids++) + "' kind='" + cause.kind() + "' members='" + members + "'"
                        + (cause.splitsProbability() ? " split='probability'" : ""),
                content);
    }

    private String block(Block block) {
        return block(block, id("block", ids++));
    }

    private String block(Block block, String id) {
        if (block instanceof Block.Use use) {
            return block("Part", id, " component='" + part(use.part()) + "'", List.of());
        }
        if (block instanceof Block.Bridge bridge) {
            return network(bridge, id);
        }
        List<String> members = block.members().stream().map(this::block).toList();
        if (block instanceof Block.Copies copies) {
            return block("Copies", id, " count='" + copies.count() + "'", members);
        }
        if (block instanceof Block.Standby group) {
            String attributes = (group.k() == 1 ? "" : " k='" + group.k() + "'")
                    + (group.switchBack() ? " switchBack='true'" : "")
                    + (group.dormantRate() == 0 ? "" : " dormantRate='" + group.dormantRate() + " /h'")
                    + (group.switchReliability() == 1 ? "" : " switchReliability='" + group.switchReliability() + "'");
            return block("Standby", id, attributes, members);
        }
        Block.Vote vote = (Block.Vote) block;
        String extras = (vote.voter() < 0 ? "" : " voter='" + part(vote.voter()) + "'")
                + (vote.reconfiguration() ? " reconfiguration='true'" : "");
        return extras.isEmpty() && (vote.k() == 1 || vote.k() == vote.width())
                ? block(vote.k() == 1 ? "Parallel" : "Series", id, "", ordered(members))
                : block("KOutOfN", id, " k='" + vote.k() + "'" + extras, ordered(members));
    }

    private static String block(String type, String id, String attributes, List<String> content) {
        return element("block", "xsi:type='hf:" + type + "' id='" + id + "'" + attributes, content);
    }

    private String network(Block.Bridge bridge, String id) {
        List<String> blocks = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            blocks.add(block(bridge.members().get(i), id + "-" + i));
        }
        for (String junction : List.of("in", "a", "b", "out")) {
            blocks.add(block("Junction", id + "-" + junction, "", List.of()));
        }
        List<String> content = ordered(blocks);
        for (String link :
                ordered(List.of("in 0", "in 1", "0 a", "1 b", "a 4", "4 b", "a 2", "b 3", "2 out", "3 out"))) {
            content.add("<link from='" + id + "-" + link.replace(" ", "' to='" + id + "-") + "'"
                    + (bridge.twoWay() && link.contains("4") ? " twoWay='true'/>" : "/>"));
        }
        return block("Network", id, " input='" + id + "-in' output='" + id + "-out'", content);
    }

    /** Adds the event that the block is down, and returns its id. */
    private String event(Block block) {
        if (block instanceof Block.Use use) {
            return event("BasicEvent", "component='" + part(use.part()) + "'");
        }
        if (block instanceof Block.Standby) {
            String id = id("diagram", ids++);
            diagrams.add(element("diagram", "xsi:type='hf:BlockDiagram' id='" + id + "'", List.of(block(block))));
            return event("Transfer", "diagram='" + id + "'");
        }
        List<String> inputs = block.members().stream().map(this::event).toList();
        if (block instanceof Block.Copies copies) {
            return event("EventCopies", "count='" + copies.count() + "' unit='" + inputs.get(0) + "'");
        }
        if (block instanceof Block.Parity parity) {
            String odd = inputs.size() == 1 ? inputs.get(0) : gate("kind='xor'", inputs);
            return parity.negated() ? gate("kind='not'", List.of(odd)) : odd;
        }
        if (block instanceof Block.Bridge bridge) {
            List<String> cuts = new ArrayList<>();
            for (String cut : List.of("01", "23", bridge.twoWay() ? "034" : "03", "124")) {
                cuts.add(gate(
                        "kind='and'",
                        cut.chars().mapToObj(digit -> inputs.get(digit - '0')).toList()));
            }
            return gate("kind='or'", cuts);
        }
        Block.Vote vote = (Block.Vote) block;
        int fatal = vote.width() - (vote.reconfiguration() ? 1 : vote.k()) + 1;
        String group = gate(
                fatal == 1 ? "kind='or'" : fatal == vote.width() ? "kind='and'" : "kind='at-least' k='" + fatal + "'",
                inputs);
        return vote.voter() < 0 ? group : gate("kind='or'", List.of(group, event(new Block.Use(vote.voter()))));
    }

    private String gate(String kind, List<String> inputs) {
        return event("Gate", kind + " inputs='" + String.join(" ", ordered(inputs)) + "'");
    }

    private String event(String type, String attributes) {
        String id = id("event", ids++);
        events.add("<event xsi:type='hf:" + type + "' id='" + id + "' " + attributes + "/>");
        return id;
    }
}
