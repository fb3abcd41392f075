package dev.holdfast.model.meaning;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.formula.Evaluation;
import dev.holdfast.analysis.formula.Formula;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.law.Law;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Distribution;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Collects the lifetimes and factors that have random deviates. It keeps nothing of the model, so any thread may draw. */
final class UncertainData implements Uncertainty {
    private final Map<String, Function<Evaluation, Law>> lifetimes = new LinkedHashMap<>();
    private final Map<String, List<Formula>> factors = new LinkedHashMap<>();

    /** Empty if nothing is uncertain. */
    static Optional<Uncertainty> of(List<Component> components, List<CommonCauseGroup> groups, Quantities quantities) {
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
        return data.lifetimes.isEmpty() && data.factors.isEmpty() ? Optional.empty() : Optional.of(data);
    }

    @Override
    public Draw draw(RandomGenerator random, double time) {
        Evaluation evaluation = Evaluation.ofDraws(time, random);
        Draw draw = new Draw(new HashMap<>(), new HashMap<>());
        lifetimes.forEach((id, law) -> draw.lifetimes().put(id, named(id, () -> law.apply(evaluation))));
        factors.forEach((id, formulas) -> draw.factors()
                .put(
                        id,
                        named(
                                id,
                                () -> formulas.stream()
                                        .map(formula -> Dimension.PROBABILITY.require(evaluation.of(formula)))
                                        .toList())));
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
