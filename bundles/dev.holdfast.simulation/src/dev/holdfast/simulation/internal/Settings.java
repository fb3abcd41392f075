package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.system.Structure;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The options of a simulation, checked. */
final class Settings {
    static final List<Option> OPTIONS = List.of(
            new Option(
                    "runs",
                    Option.Type.INTEGER,
                    "",
                    "The number of histories; if blank, 100,000, or fewer long ones. With 0, a history is only replayed."),
            new Option(
                    "precision",
                    Option.Type.PROBABILITY,
                    "",
                    "Stop once half the interval is this share of the estimate, such as 0.01."),
            new Option("seed", Option.Type.INTEGER, "1", "The same seed gives the same digits."),
            new Option("threads", Option.Type.INTEGER, "", "How many to use; one for each core if blank."),
            Option.choice(
                    "span",
                    "Whether a history runs to the first system failure, over the mission, or both.",
                    "auto",
                    "life",
                    "mission",
                    "both"),
            new Option("allowed-outage", Option.Type.TIME, "", "The longest outage that the mission survives."),
            new Option("repair", Option.Type.FLAG, "true", "Whether components are repaired and tested."),
            new Option(
                    "repair-time",
                    Option.Type.TIME,
                    "",
                    "The mean of an exponential repair, in place of the components' repair laws."),
            new Option("crews", Option.Type.INTEGER, "", "How many repairs can go on at once; any number if blank."),
            new Option(
                    "trend",
                    Option.Type.FLAG,
                    "false",
                    "Whether a component's new lives shorten as its total operating time grows."),
            new Option(
                    "trend-constant",
                    Option.Type.TIME,
                    "8760 h",
                    "D in the trend formula. The default is an assumption."),
            new Option("interval", Option.Type.TIME, "", "For a duty cycle, the time on duty."),
            new Option("maintenance", Option.Type.TIME, "", "For a duty cycle, how long one maintenance takes."),
            new Option("history", Option.Type.INTEGER, "", "The number of the history to log; the first ten if blank."),
            new Option(
                    "compare",
                    Option.Type.FLAG,
                    "true",
                    "Whether to put the handbook's and the exact values beside the simulated ones."));
    private static final int MOST_THREADS = 1024;

    private final Request request;
    private final Options options;

    Settings(Request request) {
        this.request = request;
        options = request.options();
        require(runs().orElse(0) == 0 || runs().getAsLong() >= 2, "runs: an interval needs at least 2");
        require(precision().orElse(1) > 0, "precision: it must be above 0");
        require(
                options.integer("threads").stream().allMatch(threads -> threads > 0 && threads <= MOST_THREADS),
                "threads: it must be from 1 to " + MOST_THREADS);
        require(
                options.integer("crews").orElse(1) > 0,
                "crews: there must be at least one; for no repairs, set repair=false");
        require(history().orElse(1) > 0 && history().orElse(1) <= 1e18, "history: they are numbered from 1 to 1e18");
        Stream.of("repair-time", "trend-constant", "interval")
                .forEach(name -> require(options.number(name).orElse(1) > 0, name + ": it must be longer than 0"));
        require(
                !span().equals("life") || allowedOutage().isEmpty() && !isDuty(),
                "span: an allowed outage or a duty cycle needs the mission");
        require(!wantsMission() || time() > 0, "span: the mission must be longer than 0");
    }

    private static void require(boolean holds, String reason) {
        if (!holds) {
            throw new InputException("option " + reason);
        }
    }

    Structure structure() {
        return request.structure();
    }

    Options options() {
        return options;
    }

    OptionalLong runs() {
        return options.integer("runs");
    }

    OptionalDouble precision() {
        return options.number("precision");
    }

    long seed() {
        return options.integer("seed").orElseThrow();
    }

    int threads() {
        return (int) options.integer("threads").orElse(Runtime.getRuntime().availableProcessors());
    }

    OptionalLong history() {
        return options.integer("history");
    }

    OptionalDouble allowedOutage() {
        return options.number("allowed-outage");
    }

    boolean isDuty() {
        return options.number("interval").isPresent()
                || options.number("maintenance").isPresent();
    }

    double maintenance() {
        return options.number("maintenance").orElse(0);
    }

    /** The length of the mission, or of the duty. */
    double time() {
        return options.number("interval").orElse(request.time());
    }

    String span() {
        return options.text("span").orElseThrow();
    }

    boolean wantsLife() {
        return span().equals("auto") ? !isDuty() && structure().isCoherent() : !span().equals("mission");
    }

    boolean wantsMission() {
        return span().equals("auto") ? !wantsLife() || allowedOutage().isPresent() : !span().equals("life");
    }

    Upkeep upkeep() {
        return new Upkeep(options.flag("repair"), options.number("repair-time"), 0, 1)
                .withCrews(options.integer("crews").orElse(Integer.MAX_VALUE));
    }

    /** The constant D of ageing, if new lives shorten. */
    OptionalDouble trend() {
        return options.flag("trend") ? options.number("trend-constant") : OptionalDouble.empty();
    }
}
