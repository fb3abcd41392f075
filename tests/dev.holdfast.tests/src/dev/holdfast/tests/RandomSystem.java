package dev.holdfast.tests;

import static dev.holdfast.tests.Xml.basic;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small random structure over the components c0, c1 and so on, both as a model's text and as plain logic.
 *
 * @param works whether the system works, given a bit for each component that has failed
 */
public record RandomSystem(String xml, IntPredicate works) {
    /** How many components there are. */
    public static final int SIZE = 7;

    /** Nested groups and networks, in which components repeat. */
    public static RandomSystem blockDiagram(Random random) {
        RandomSystem root = randomBlock(random, 3, "", new int[1]);
        return new RandomSystem(diagram(root.xml), root.works);
    }

    private static RandomSystem randomBlock(Random random, int depth, String id, int[] serial) {
        if (depth == 0 || depth < 3 && random.nextInt(3) == 0) {
            int component = random.nextInt(SIZE);
            return new RandomSystem(
                    block("Part", id + " component='c" + component + "'"), failed -> (failed >> component & 1) == 0);
        }
        int kind = random.nextInt(4);
        if (kind == 3) {
            return network(random, depth, id, serial);
        }
        List<RandomSystem> members = Stream.generate(() -> randomBlock(random, depth - 1, "", serial))
                .limit(2 + random.nextInt(3))
                .toList();
        int needed = kind == 0 ? members.size() : kind == 1 ? 1 : 1 + random.nextInt(members.size());
        return new RandomSystem(
                block(
                        List.of("Series", "Parallel", "KOutOfN").get(kind),
                        id + (kind == 2 ? " k='" + needed + "'" : ""),
                        members.stream().map(RandomSystem::xml).toArray(String[]::new)),
                failed -> members.stream()
                                .filter(member -> member.works.test(failed))
                                .count()
                        >= needed);
    }

    private static RandomSystem network(Random random, int depth, String id, int[] serial) {
        String prefix = "n" + serial[0]++ + "-";
        int size = 3 + random.nextInt(4);
        List<RandomSystem> nodes = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            String nodeId = "id='" + prefix + i + "'";
            nodes.add(
                    i == 0 || i == size - 1
                            ? new RandomSystem(block("Junction", nodeId), failed -> true)
                            : randomBlock(random, Math.min(1, depth - 1), nodeId, serial));
        }
        StringBuilder content =
                new StringBuilder(nodes.stream().map(RandomSystem::xml).collect(Collectors.joining()));
        boolean[][] linked = new boolean[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (to == from + 1 || to != from && Math.abs(to - from) < size - 1 && random.nextInt(4) == 0) {
                    boolean twoWay = random.nextInt(3) == 0;
                    linked[from][to] = true;
                    linked[to][from] |= twoWay;
                    content.append(
                            "<link from='" + prefix + from + "' to='" + prefix + to + "' twoWay='" + twoWay + "'/>");
                }
            }
        }
        return new RandomSystem(
                block(
                        "Network",
                        id + " input='" + prefix + "0' output='" + prefix + (size - 1) + "'",
                        content.toString()),
                failed -> reaches(0, linked, node -> nodes.get(node).works.test(failed), new boolean[size]));
    }

    private static boolean reaches(int node, boolean[][] linked, IntPredicate works, boolean[] seen) {
        if (seen[node] || !works.test(node)) {
            return false;
        }
        seen[node] = true;
        return node == seen.length - 1
                || IntStream.range(0, seen.length)
                        .anyMatch(next -> linked[node][next] && reaches(next, linked, works, seen));
    }

    /** Gates over shared inputs; with negation, NOT and XOR gates too. */
    public static RandomSystem faultTree(Random random, boolean negation) {
        Map<String, IntPredicate> occurs = new LinkedHashMap<>();
        List<String> events = new ArrayList<>();
        IntStream.range(0, SIZE).forEach(component -> {
            events.add(basic("c" + component));
            occurs.put("ec" + component, failed -> (failed >> component & 1) == 1);
        });
        if (negation) {
            boolean house = random.nextBoolean();
            events.add(event("HouseEvent", "house", "occurs='" + house + "'"));
            occurs.put("house", failed -> house);
        }
        String previous = "ec0";
        for (int left = 1 + random.nextInt(8); left >= 0; left--) {
            String kind =
                    List.of("or", "and", "at-least", "inhibit", "not", "xor").get(random.nextInt(negation ? 6 : 4));
            List<String> others = new ArrayList<>(occurs.keySet());
            others.remove(previous);
            Collections.shuffle(others, random);
            others.add(random.nextInt(2), previous);
            List<String> inputs =
                    others.subList(0, kind.equals("not") ? 1 : kind.equals("inhibit") ? 2 : 2 + random.nextInt(3));
            int k = 1 + random.nextInt(inputs.size());
            previous = left == 0 ? "top" : "g" + left;
            events.add(event(
                    "Gate",
                    previous,
                    "kind='" + kind + "' inputs='" + String.join(" ", inputs)
                            + (kind.equals("at-least") ? "' k='" + k + "'" : "'")));
            occurs.put(
                    previous,
                    failed -> fires(
                            kind,
                            k,
                            inputs.size(),
                            inputs.stream()
                                    .filter(input -> occurs.get(input).test(failed))
                                    .count()));
        }
        return new RandomSystem(
                tree(events.toArray(String[]::new)), occurs.get("top").negate());
    }

    /** Whether a gate of the kind occurs, when that many of its inputs have. */
    public static boolean fires(String kind, int k, int inputs, long occurred) {
        return switch (kind) {
            case "or" -> occurred > 0;
            case "at-least" -> occurred >= k;
            case "not" -> occurred == 0;
            case "xor" -> occurred % 2 == 1;
            default -> occurred == inputs;
        };
    }

    /** The probability that the system is down, by enumerating every state of the components. */
    public double unreliability(IntToDoubleFunction down) {
        return IntStream.range(0, 1 << SIZE)
                .filter(works.negate())
                .mapToDouble(failed -> weight(failed, down))
                .sum();
    }

    /** The components, each with the fixed probability that the function gives it. */
    public static String components(IntToDoubleFunction down) {
        return IntStream.range(0, SIZE)
                .mapToObj(i -> Xml.component("c" + i, "probability='" + down.applyAsDouble(i) + "'"))
                .collect(Collectors.joining());
    }

    /** The probability of one state. */
    public static double weight(int failed, IntToDoubleFunction down) {
        return IntStream.range(0, SIZE)
                .mapToDouble(i -> (failed >> i & 1) == 1 ? down.applyAsDouble(i) : 1 - down.applyAsDouble(i))
                .reduce(1, (a, b) -> a * b);
    }
}
