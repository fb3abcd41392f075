package dev.holdfast.analytic.internal.repairable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The handbook's rule: while success is below the aim, duplicate the elements with the highest rate, ties together. */
final class Duplication {
    /** Rates that differ only by the rounding of a unit conversion are ties. */
    private static final double TIE = 1e-12;

    private final List<Element> drawn;
    private final List<List<Element>> rounds = new ArrayList<>();
    private final List<Handbook> designs = new ArrayList<>();
    private int chosen;

    Duplication(List<Element> drawn, double time, double allowedOutage, double aim) {
        this.drawn = drawn;
        drawn.stream()
                .filter(element -> element.isSingle() && element.failureRate() > 0)
                .sorted(Comparator.comparingDouble(Element::failureRate).reversed())
                .forEach(this::addToRounds);
        // Each design's sums are built up from their own terms; subtracting round by round would lose small rates.
        List<Handbook> stillSingle = new ArrayList<>(List.of(Handbook.of(List.of(), allowedOutage)));
        for (int round = rounds.size() - 1; round >= 0; round--) {
            stillSingle.add(stillSingle.get(stillSingle.size() - 1).plus(rounds.get(round)));
        }
        Handbook pairs = Handbook.of(
                drawn.stream().filter(element -> !element.isSingle()).toList(), allowedOutage);
        for (int done = 0; done <= rounds.size(); done++) {
            designs.add(pairs.plus(stillSingle.get(rounds.size() - done)));
            if (designs.get(done).success(time) > designs.get(chosen).success(time)) {
                chosen = done;
            }
            if (designs.get(done).success(time) >= aim || done == rounds.size()) {
                break;
            }
            pairs = pairs.plus(
                    rounds.get(done).stream().map(Element::duplicated).toList());
        }
    }

    private void addToRounds(Element element) {
        if (rounds.isEmpty()
                || element.failureRate() < rounds.get(rounds.size() - 1).get(0).failureRate() * (1 - TIE)) {
            rounds.add(new ArrayList<>());
        }
        rounds.get(rounds.size() - 1).add(element);
    }

    /** The formulas as drawn, and after each round that was tried. */
    List<Handbook> designs() {
        return designs;
    }

    /** The number of rounds that meets the aim, or else comes nearest to it. */
    int chosen() {
        return chosen;
    }

    /** The elements that a round, counted from 1, duplicates. */
    List<Element> addedIn(int round) {
        return rounds.get(round - 1);
    }

    /** The elements that are duplicated in that many rounds. */
    List<Element> addedUpTo(int round) {
        return rounds.subList(0, round).stream().flatMap(List::stream).toList();
    }

    /** The chain after that many rounds. */
    List<Element> after(int round) {
        Set<Element> added = new HashSet<>(addedUpTo(round));
        return drawn.stream()
                .map(element -> added.contains(element) ? element.duplicated() : element)
                .toList();
    }
}
