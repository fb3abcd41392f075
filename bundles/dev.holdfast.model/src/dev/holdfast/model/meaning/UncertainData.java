package dev.holdfast.model.meaning;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.formula.Evaluation;
import dev.holdfast.analysis.formula.Formula;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.law.Law;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.Standby;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Collects the lifetimes, factors and standby data that have random deviates. It keeps nothing of the model, so any thread may draw. */
final class UncertainData implements Uncertainty {
    private final Map<String, Function<Evaluation, Law>> lifetimes = new LinkedHashMap<>();
    private final Map<String, List<Formula>> factors = new LinkedHashMap<>();

    private final List<StandbyData> standbys = new ArrayList<>();

    /** One standby group of the model. Its copies share a draw. */
    private record StandbyData(List<Node.Standby> copies, Formula dormantRate, Formula switchReliability) {
        Node.Standby.Policy draw(Evaluation evaluation) {
            Node.Standby.Policy stated = copies.get(0).policy();
            return new Node.Standby.Policy(
                    stated.running(),
                    Dimension.RATE.require(evaluation.of(dormantRate)),
                    Dimension.PROBABILITY.require(evaluation.of(switchReliability)),
                    stated.switchBack());
        }
    }

    /** Empty if nothing is uncertain. */
    static Optional<Uncertainty> of(
            List<Component> components,
            List<CommonCauseGroup> groups,
            Map<Standby, List<Node.Standby>> standbys,
            Quantities quantities) {
        UncertainData data = new UncertainData();
        for (Component component : components) {
            Distribution lifetime = component.getLifetime();
            if (LawKind.statedBy(lifetime).stream()
                    .anyMatch(parameter -> quantities.isRandom((String) lifetime.eGet(parameter)))) {
                data.lifetimes.put(component.getId(), LawKind.drawn(lifetime, quantities));
            }
        }
        for (CommonCauseGroup group : groups) {
            List<Formula> formulas = group.getFactors().stream()
                    .map(factor -> quantities.formula(factor.getValue()))
                    .toList();
            if (formulas.stream().anyMatch(Formula::isRandom)) {
                data.factors.put(group.getId(), formulas);
            }
        }
        standbys.forEach((group, copies) -> {
            Formula dormantRate = quantities.formula(Objects.requireNonNullElse(group.getDormantRate(), "0"));
            Formula switchReliability =
                    quantities.formula(Objects.requireNonNullElse(group.getSwitchReliability(), "1"));
            if (dormantRate.isRandom() || switchReliability.isRandom()) {
                data.standbys.add(new StandbyData(copies, dormantRate, switchReliability));
            }
        });
        return data.lifetimes.isEmpty() && data.factors.isEmpty() && data.standbys.isEmpty()
                ? Optional.empty()
                : Optional.of(data);
    }

    @Override
    public Draw draw(RandomGenerator random, double time) {
        Evaluation evaluation = Evaluation.ofDraws(time, random);
        Draw draw = new Draw(new HashMap<>(), new HashMap<>(), new HashMap<>());
        lifetimes.forEach((id, law) -> draw.lifetimes().put(id, named(id, () -> law.apply(evaluation))));
        factors.forEach((id, formulas) -> draw.factors()
                .put(
                        id,
                        named(
                                id,
                                () -> formulas.stream()
                                        .map(formula -> Dimension.PROBABILITY.require(evaluation.of(formula)))
                                        .toList())));
        for (StandbyData group : standbys) {
            Node.Standby.Policy policy = named(group.copies.get(0).id(), () -> group.draw(evaluation));
            group.copies.forEach(copy -> draw.standbys().put(copy, policy));
        }
        return draw;
    }

    private static <T> T named(String id, Supplier<T> drawing) {
        try {
            return drawing.get();
        } catch (InputException | IllegalArgumentException e) {
            throw new InputException(id, e.getMessage());
        }
    }
}
