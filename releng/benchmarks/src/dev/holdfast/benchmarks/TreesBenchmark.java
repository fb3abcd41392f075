package dev.holdfast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times Holdfast and SCRAM on the same Open-PSA trees, and fails if their answers differ. */
public final class TreesBenchmark {
    private static final int PROBABILITY_SECONDS = 150;
    private static final int CUT_SET_SECONDS = 40;

    private TreesBenchmark() {}

    /** Takes a folder of trees, and the names of files in it to leave out. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> trees;
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            trees = files.filter(file -> file.toString().endsWith(".xml")
                            && !List.of(arguments).contains(file.getFileName().toString()))
                    .map(Path::toString)
                    .sorted()
                    .toList();
        }
        List<String> disguised = new ArrayList<>();
        for (String tree : trees) {
            disguised.add(Disguise.write(Path.of(tree), Path.of(".build/benchmarks/disguised"))
                    .toString());
        }
        for (List<String> set : List.of(trees, disguised)) {
            System.out.println(set == trees ? "As they are" : "Renamed, shuffled and with other probabilities");
            probabilities(set);
            cutSets(set);
        }
    }

    private static List<Answer> each(String analysis, List<String> trees) throws IOException, InterruptedException {
        return Answer.ofHoldfast(
                analysis, Stream.concat(Stream.of("--each"), trees.stream()).toList());
    }

    private static void probabilities(List<String> trees) throws IOException, InterruptedException {
        List<Answer> ours = each("exact", trees);
        double total = 0;
        for (int i = 0; i < trees.size(); i++) {
            // The probability is exact whatever the limit on the order, which spares SCRAM the cut sets.
            Answer theirs = Answer.ofScram(
                    PROBABILITY_SECONDS, "--probability", "true", "--ccf", "true", "-l", "1", trees.get(i));
            boolean finished = !Double.isNaN(theirs.probability());
            require(!finished || ours.get(i).hasProbability(theirs.probability()), trees.get(i), ours.get(i), theirs);
            total += theirs.seconds();
            if (theirs.seconds() > 1) {
                print(
                        Path.of(trees.get(i)).getFileName() + (finished ? "" : ", SCRAM stopped"),
                        each("exact", trees.subList(i, i + 1)).get(0).seconds(),
                        theirs.seconds());
            }
        }
        print(trees.size() + " probabilities", ours.get(0).seconds(), total);
    }

    private static void cutSets(List<String> trees) throws IOException, InterruptedException {
        List<Answer> ours = each("cut-sets", trees);
        List<String> finished = new ArrayList<>();
        double total = 0;
        for (int i = 0; i < trees.size(); i++) {
            Answer theirs = Answer.ofScram(CUT_SET_SECONDS, "--ccf", "true", "-l", "1000", trees.get(i));
            if (Double.isNaN(theirs.cutSets())) {
                System.out.printf(
                        Locale.ROOT,
                        "  %s has %.0f cut sets; SCRAM stopped%n",
                        Path.of(trees.get(i)).getFileName(),
                        ours.get(i).cutSets());
            } else {
                require(ours.get(i).cutSets() == theirs.cutSets(), trees.get(i), ours.get(i), theirs);
                finished.add(trees.get(i));
                total += theirs.seconds();
            }
        }
        System.out.printf(
                Locale.ROOT,
                "  All %d cut-set counts: %.2f s%n",
                trees.size(),
                ours.get(0).seconds());
        if (!finished.isEmpty()) {
            print(
                    finished.size() + " cut-set counts that SCRAM finds",
                    each("cut-sets", finished).get(0).seconds(),
                    total);
        }
    }

    private static void require(boolean agreement, String tree, Answer ours, Answer theirs) {
        if (!agreement) {
            throw new IllegalStateException(tree + ": Holdfast has " + ours + " and SCRAM " + theirs);
        }
    }

    private static void print(String what, double ours, double theirs) {
        System.out.printf(
                Locale.ROOT,
                "  %-40s Holdfast %6.2f s, SCRAM %6.2f s, ratio %.2f%n",
                what,
                ours,
                theirs,
                ours / theirs);
    }
}
