package dev.holdfast.model.meaning;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.formula.Evaluation;
import dev.holdfast.analysis.formula.Formula;
import dev.holdfast.analysis.formula.FormulaParser;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Reads the quantities of one model, following references to parameters. */
public final class Quantities {
    private static final HoldfastPackage META = HoldfastPackage.eINSTANCE;
    private static final int MOST_CHAINED = 50;
    private static final int LONGEST_INLINED = 100_000;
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
    private final Map<String, Formula> references = new HashMap<>();
    private final Set<String> beingRead = new HashSet<>();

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

    /** The object's own attributes that are set, and whose text may name a parameter. */
    public static List<EAttribute> setIn(EObject object) {
        return object.eClass().getEAllAttributes().stream()
                .filter(attribute ->
                        attribute.getEAttributeType() == META.getQuantityText() || attribute == META.getOption_Value())
                .filter(object::eIsSet)
                .toList();
    }

    /** The ids of the parameters that the text names itself, whether they exist or not. */
    public static Set<String> namesIn(String text) {
        Set<String> names = new HashSet<>();
        if (Formula.isFormula(text)) {
            FormulaParser.replaceParameters(text, name -> {
                names.add(name);
                return name;
            });
        } else if (isReference(text)) {
            names.add(text.strip());
        }
        return names;
    }

    /** Whether the text is the id of a parameter. */
    public boolean isParameter(String text) {
        return parameters.containsKey(text.strip());
    }

    /** The text as a formula, whether it is one, a number or the id of a parameter. */
    public Formula formula(String text) {
        if (Formula.isFormula(text)) {
            return FormulaParser.parse(text, this::reference);
        }
        return isReference(text)
                ? reference(text.strip())
                : new Formula.Constant(Quantity.parse(text).value());
    }

    private Formula reference(String id) {
        if (!references.containsKey(id)) {
            resolve(id);
            enter(beingRead, id);
            try {
                references.put(id, new Formula.Reference(id, formula(parameters.get(id))));
            } finally {
                beingRead.remove(id);
            }
        }
        return references.get(id);
    }

    /** Adds the id to a chain of parameters that are defined through each other. */
    private static void enter(Set<String> chain, String id) {
        if (chain.contains(id)) {
            throw new InputException("the parameter \"" + id + "\" is defined by itself, in a cycle");
        }
        if (chain.size() > MOST_CHAINED) {
            throw new InputException("more than " + MOST_CHAINED + " parameters are defined through each other");
        }
        chain.add(id);
    }

    /** The quantity with every parameter written out. */
    public String inlined(String text) {
        String resolved = resolve(text);
        if (!Formula.isFormula(resolved)) {
            return resolved;
        }
        formula(resolved);
        String whole = FormulaParser.replaceParameters(
                resolved,
                id -> Formula.isFormula(resolve(id))
                        ? "(" + inlined(id).substring(Formula.MARK.length()) + ")"
                        : "(" + Quantity.parse(resolve(id)).value() + ")");
        if (whole.length() > LONGEST_INLINED) {
            throw new InputException("with its parameters written out, the formula is too long");
        }
        return whole;
    }

    /** Whether the text stands for a formula with a random deviate. */
    public boolean isRandom(String text) {
        return Formula.isFormula(resolve(text)) && formula(text).isRandom();
    }

    /** The number that the text stands for: with its unit, or if it is a formula in hours or per hour. */
    public String number(String text) {
        String resolved = resolve(text);
        return Formula.isFormula(resolved) ? Double.toString(constant(text)) : resolved;
    }

    private double constant(String text) {
        if (formula(text).dependsOnTime()) {
            throw new InputException(
                    "\"" + text.strip() + "\" depends on the mission time, as only a component's probability may");
        }
        return Evaluation.ofMeans(0).of(formula(text));
    }

    /** Refuses a text that could not be the value of a parameter. */
    public void check(String text) {
        if (!formula(text).dependsOnTime()) {
            constant(text);
        }
    }

    /** The number with its unit, or the formula, that the text stands for. */
    public String resolve(String text) {
        String current = text.strip();
        Set<String> passed = new HashSet<>();
        while (isReference(current)) {
            if (!parameters.containsKey(current)) {
                throw new InputException("\"" + current + "\" is neither a number nor the id of a parameter"
                        + (current.matches(".*[(+*/].*") ? "; a formula starts with " + Formula.MARK : ""));
            }
            enter(passed, current);
            current = parameters.get(current).strip();
        }
        return current;
    }

    /** The value, in hours or per hour, that the text would give the attribute. */
    public double valueOf(EAttribute attribute, String text) {
        String number = resolve(text);
        if (Formula.isFormula(number)) {
            Dimension dimension =
                    attribute == META.getDistribution_Location() ? Dimension.NUMBER : DIMENSIONS.get(attribute);
            // A probability that depends on time is checked whenever it is worked out.
            return attribute == META.getDistribution_Probability()
                            && formula(text).dependsOnTime()
                    ? 0
                    : dimension.require(constant(text));
        }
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
