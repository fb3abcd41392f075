package dev.holdfast.duty.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Request;
import dev.holdfast.duty.internal.exact.Repairs;
import java.util.List;
import java.util.OptionalDouble;

/** The options of a duty study, checked. */
final class Settings {
    static final double YEAR = 8760;
    static final List<Option> OPTIONS = List.of(
            new Option(
                    "interval",
                    Option.Type.TIME,
                    "",
                    "The time on duty between two maintenances; the mission time if blank."),
            new Option("maintenance", Option.Type.TIME, "0 h", "How long one maintenance takes."),
            new Option(
                    "repair-time",
                    Option.Type.TIME,
                    "",
                    "The mean repair time, in place of the components' repair laws."),
            new Option("delay", Option.Type.TIME, "0 h", "The administrative delay before each repair."),
            new Option(
                    "replacement",
                    Option.Type.FLAG,
                    "false",
                    "A failed part is replaced at once, so a repair takes no time."),
            new Option(
                    "demand-rate", Option.Type.RATE, "", "How often one person needs the system, such as 18e-6 /yr."),
            new Option(
                    "casualties",
                    Option.Type.NUMBER,
                    "",
                    "Yearly casualties in like facilities, in place of the demand rate."),
            new Option("population", Option.Type.NUMBER, "", "The people in those facilities."),
            new Option("people", Option.Type.INTEGER, "1", "The people whom the system protects."),
            new Option("limit", Option.Type.PROBABILITY, "1e-6", "The highest risk allowed in a year."),
            new Option("duplicated", Option.Type.FLAG, "false", "There are two whole systems, maintained in turn."),
            Option.choice(
                    "means",
                    "Whether the diagram is one means of protection, or its top-level parts are several.",
                    "one",
                    "coupled",
                    "independent"),
            new Option("hidden-flow", Option.Type.RATE, "", "The flow of hidden failures, in place of the diagram's."),
            new Option(
                    "evident-flow", Option.Type.RATE, "", "The flow of evident failures, in place of the diagram's."),
            new Option(
                    "records",
                    Option.Type.TABLE,
                    "",
                    "Field records, in place of the diagram: name, operating time (h), hidden failures, evident failures."),
            new Option(
                    "step",
                    Option.Type.TIME,
                    "",
                    "Also find the mean in time steps of this length, to compare with tools that do."),
            new Option(
                    "exact",
                    Option.Type.FLAG,
                    "true",
                    "Whether to find the true value beside the handbook's. Without it, no limit is shown to be met."));
    private static final double MOST_STEPS = 1e6;

    private final Options options;
    private final double interval;
    private final boolean working;

    Settings(Request request, boolean working) {
        this.working = working;
        options = request.options();
        interval = options.number("interval").orElse(request.time());
        require(interval > 0, "interval: it must be longer than 0");
        require(
                interval <= 1e12 && maintenance() <= 1e12,
                "interval or maintenance: it must not be longer than 1e12 h");
        require(people() > 0, "people: there must be at least one");
        require(limit() > 0, "limit: it must be above 0");
        require(has("casualties") == has("population"), "casualties: it goes together with population; give both");
        require(!(has("casualties") && has("demand-rate")), "demand-rate: give it or the casualties, not both");
        require(options.number("casualties").orElse(0) >= 0, "casualties: it cannot be negative");
        require(options.number("population").orElse(1) > 0, "population: it must be above 0");
        require(
                !(hasTypedFlows() && options.table("records").isPresent()),
                "records: give them or the flows, not both");
        require(!hasTypedFlows() || means().equals("one"), "means: typed flows describe one means of protection");
        require(
                interval / step().orElse(interval) <= MOST_STEPS,
                "step: it must be at least a millionth of the interval");
        require(step().isEmpty() || !duplicated() && !areIndependent(), "step: it applies to a single system");
    }

    private static void require(boolean holds, String reason) {
        if (!holds) {
            throw new InputException("option " + reason);
        }
    }

    private boolean has(String name) {
        return options.number(name).isPresent();
    }

    /** Whether anyone will read the steps. */
    boolean wantsWorking() {
        return working;
    }

    Options options() {
        return options;
    }

    boolean hasTypedFlows() {
        return has("hidden-flow") || has("evident-flow");
    }

    double interval() {
        return interval;
    }

    double maintenance() {
        return options.number("maintenance").orElseThrow();
    }

    boolean duplicated() {
        return options.flag("duplicated");
    }

    String means() {
        return options.text("means").orElseThrow();
    }

    boolean areIndependent() {
        return means().equals("independent");
    }

    OptionalDouble step() {
        return options.number("step");
    }

    Repairs repairs() {
        return new Repairs(
                options.flag("replacement") ? OptionalDouble.of(0) : options.number("repair-time"),
                options.number("delay").orElseThrow());
    }

    long people() {
        return options.integer("people").orElseThrow();
    }

    double limit() {
        return options.number("limit").orElseThrow();
    }

    /** λd · T, the demands on one person in a year. */
    OptionalDouble yearlyDemands() {
        return has("casualties")
                ? OptionalDouble.of(options.number("casualties").orElseThrow()
                        / options.number("population").orElseThrow())
                : options.number("demand-rate").stream()
                        .map(rate -> rate * YEAR)
                        .findFirst();
    }

    /** The risk that goes with an unavailability. Only if the demands are known. */
    double risk(double unavailability) {
        return people() * yearlyDemands().orElseThrow() * unavailability;
    }

    /** β, the highest K that meets the limit. Empty if the demands are unknown, or so rare that any K does. */
    OptionalDouble allowed() {
        return yearlyDemands().stream()
                .map(demands -> limit() / (people() * demands))
                .filter(allowed -> allowed < 1)
                .findFirst();
    }
}
