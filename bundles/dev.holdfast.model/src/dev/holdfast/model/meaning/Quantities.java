package dev.holdfast.model.meaning;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Reads the quantities of one model, following references to parameters. */
public final class Quantities {
    private static final HoldfastPackage META = HoldfastPackage.eINSTANCE;
    private static final Map<EAttribute, Dimension> DIMENSIONS = new HashMap<>();

    static {
        declare(
                Dimension.TIME,
                META.getModel_MissionTime(),
                META.getStudy_Time(),
                META.getDistribution_Mean(),
                META.getDistribution_Scale(),
                META.getDistribution_Location(),
                META.getDistribution_Median(),
                META.getDistribution_Duration(),
                META.getTestSchedule_Interval(),
                META.getTestSchedule_Offset(),
                META.getTestSchedule_Duration());
        declare(Dimension.RATE, META.getDistribution_Rate(), META.getStandby_DormantRate(), META.getTransition_Rate());
        declare(
                Dimension.PROBABILITY,
                META.getDistribution_Probability(),
                META.getTestSchedule_Coverage(),
                META.getStandby_SwitchReliability(),
                META.getFactor_Value());
        declare(Dimension.NUMBER, META.getDistribution_Cv(), META.getDistribution_Shape(), META.getComponent_Cost());
    }

    private final Map<String, String> parameters = new HashMap<>();

    /** Takes the parameters as they are now. */
    public Quantities(Model model) {
        model.getParameters()
                .forEach(parameter ->
                        parameters.put(parameter.getId(), Objects.requireNonNullElse(parameter.getValue(), "")));
    }

    private static void declare(Dimension dimension, EAttribute... attributes) {
        Stream.of(attributes).forEach(attribute -> DIMENSIONS.put(attribute, dimension));
    }

    /** What the attribute measures; empty if it is not a quantity, or may be of any dimension. */
    public static Optional<Dimension> dimensionOf(EAttribute attribute) {
        return Optional.ofNullable(DIMENSIONS.get(attribute));
    }

    /** Whether the text is meant as the id of a parameter rather than as a number. */
    public static boolean isReference(String text) {
        return !text.isBlank() && Character.isLetter(text.strip().codePointAt(0));
    }

    /** Whether the text is the id of a parameter. */
    public boolean isParameter(String text) {
        return parameters.containsKey(text.strip());
    }

    /** The number, with its unit, that the text stands for. */
    public String resolve(String text) {
        String current = text.strip();
        for (int hops = 0; isReference(current); hops++) {
            if (!parameters.containsKey(current)) {
                throw new InputException("\"" + current + "\" is neither a number nor the id of a parameter");
            }
            if (hops > parameters.size()) {
                throw new InputException("the parameter \"" + current + "\" is defined by itself, in a cycle");
            }
            current = parameters.get(current).strip();
        }
        return current;
    }

    /** The value, in hours or per hour, that the text would give the attribute. */
    public double valueOf(EAttribute attribute, String text) {
        String number = resolve(text);
        // The one time that may be negative: where a normal law's peak would be without its cut.
        boolean negated = attribute == META.getDistribution_Location() && number.startsWith("-");
        return negated
                ? -Dimension.TIME.read(number.substring(1))
                : DIMENSIONS.get(attribute).read(number);
    }

    /** The attribute's value in hours or per hour; empty if it is not set. */
    public OptionalDouble read(EObject owner, EAttribute attribute) {
        String text = (String) owner.eGet(attribute);
        if (text == null) {
            return OptionalDouble.empty();
        }
        try {
            return OptionalDouble.of(valueOf(attribute, text));
        } catch (InputException e) {
            throw new InputException(Names.words(attribute.getName()) + " "
                    + (isParameter(text) ? "(parameter " + text.strip() + ") " : "") + e.getMessage());
        }
    }
}
