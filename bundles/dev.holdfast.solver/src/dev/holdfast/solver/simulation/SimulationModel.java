package dev.holdfast.solver.simulation;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Event;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.calculus.Roots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A behaviour made ready for simulation, and shared by all threads. */
public final class SimulationModel {
    private static final int MOST_ROWS = 100;
    /** A repair is taken to be over by this quantile of its law. */
    private static final double LONG_REPAIR = 0.999;

    private final SystemGraph graph;
    private final OptionalDouble trend;
    private final List<Event> events = new ArrayList<>();
    private final List<Event> rows = new ArrayList<>();
    private final int[] rowOf;
    private final boolean tended;

    /**
     * Throws {@link InputException} for a behaviour that cannot be simulated.
     *
     * @param trend the constant D of ageing, if new lives shorten
     */
    public SimulationModel(Behaviour behaviour, OptionalDouble trend) {
        this.trend = trend;
        graph = new SystemGraph(behaviour);
        for (Event event : graph.events()) {
            if (!event.cause().life().isLifetime()) {
                throw new InputException(
                        event.components().get(0),
                        "its probability is a formula of time, and a simulation needs the law of a life; give it a law, and tests if it has any");
            }
            if (trend.isPresent()
                    && event.cause().recovers()
                    && event.cause().life().mean() <= 1) {
                throw new InputException(event.components().get(0), "the trend formula needs a mean life above 1 h");
            }
        }
        tended = behaviour.isTended();
        rowOf = new int[graph.events().size()];
        numberCopies();
    }

    /** Copies get a number each. In a large system they share a row of the statistics. */
    private void numberCopies() {
        Map<String, Long> counts =
                graph.events().stream().collect(Collectors.groupingBy(Event::name, Collectors.counting()));
        Map<String, Integer> numbers = new HashMap<>();
        Map<Event, Integer> pooled = new HashMap<>();
        for (Event event : graph.events()) {
            Event numbered = counts.get(event.name()) == 1
                    ? event
                    : new Event(
                            event.name() + " #" + numbers.merge(event.name(), 1, Integer::sum),
                            event.components(),
                            event.commonCause(),
                            event.cause());
            rowOf[events.size()] = pooled.computeIfAbsent(rowOf.length > MOST_ROWS ? event : numbered, row -> {
                rows.add(row);
                return rows.size() - 1;
            });
            events.add(numbered);
        }
    }

    /** What is simulated. */
    public Behaviour behaviour() {
        return graph.behaviour();
    }

    /** The constant D of ageing, if new lives shorten. */
    public OptionalDouble trend() {
        return trend;
    }

    /** What the rows of a {@link HistorySummary} stand for. */
    public List<Event> rows() {
        return rows;
    }

    /** The row of a leaf of the logic. */
    public int rowOf(Node.Item leaf) {
        return rowOf[graph.placeOf(leaf)];
    }

    /** Whether anything ever comes back up. */
    public boolean isTended() {
        return tended;
    }

    /** How long an outage may last that no history has met: as long as any event may stay down. It may be infinite. */
    public double longestOutage() {
        double longest = rows.stream()
                .map(Event::cause)
                .distinct()
                .mapToDouble(cause -> cause.match(
                        SimulationModel::longestSpell,
                        outage -> outage.schedule().duration()))
                .max()
                .orElse(0);
        return behaviour().logic().isCoherent()
                ? longest
                        * Math.ceil((double) rowOf.length / behaviour().upkeep().crews())
                : Double.POSITIVE_INFINITY;
    }

    private static double longestSpell(FailureMode mode) {
        if (!mode.recovers()) {
            return mode.life().unreliability(Roots.FOREVER) == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double hidden = mode.detection().kinds().stream()
                .mapToDouble(kind -> kind.foundBy().stream()
                        .mapToDouble(tests -> Math.max(tests.interval(), tests.offset() + tests.duration()))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .max()
                .orElse(0);
        return hidden
                + mode.restoration()
                        .repair()
                        .map(law -> Math.max(law.mean(), law.quantile(LONG_REPAIR)))
                        .orElse(0.0);
    }

    SystemGraph graph() {
        return graph;
    }

    int parts() {
        return rowOf.length;
    }

    int rowAt(int place) {
        return rowOf[place];
    }

    Event event(int place) {
        return events.get(place);
    }
}
