package dev.holdfast.model.meaning;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.formula.Evaluation;
import dev.holdfast.analysis.formula.Formula;
import dev.holdfast.analysis.formula.Unavailability;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Dn;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedDuration;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Lognormal;
import dev.holdfast.math.law.TruncatedNormal;
import dev.holdfast.math.law.Weibull;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.HoldfastPackage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;

/** The laws that a model may name, and the sets of parameters by which each can be stated. */
public enum LawKind {
    EXPONENTIAL(
            "exp экспоненциальный экспоненциальное показательный",
            form("rate", v -> new Exponential(v[0])),
            form("mean", v -> Exponential.withMean(v[0])),
            form("rate cv", v -> withUnitCv(new Exponential(v[0]), v[1])),
            form("mean cv", v -> withUnitCv(Exponential.withMean(v[0]), v[1]))),
    WEIBULL(
            "вейбулл вейбулла",
            form("mean cv", v -> Weibull.withMeanAndCv(v[0], v[1])),
            form("shape scale", v -> new Weibull(v[0], v[1])),
            form("mean shape", v -> Weibull.withMeanAndShape(v[0], v[1]))),
    RAYLEIGH(
            "рэлея релея рэлей релей",
            form("mean", v -> Weibull.withMeanAndShape(v[0], 2)),
            form("scale", v -> new Weibull(2, v[0]))),
    NORMAL(
            "truncatednormal нормальный нормальное",
            form("mean cv", v -> TruncatedNormal.withMeanAndCv(v[0], v[1])),
            form("location scale", v -> new TruncatedNormal(v[0], v[1]))),
    LOGNORMAL(
            "логнормальный логнормальное",
            form("mean cv", v -> Lognormal.withMeanAndCv(v[0], v[1])),
            form("median shape", v -> new Lognormal(v[0], v[1]))),
    DN("inversegaussian дн", form("mean cv", v -> new Dn(v[0], v[1]))),
    FIXED(
            "fixedduration фиксированный",
            form("duration", v -> new FixedDuration(v[0])),
            form("mean", v -> new FixedDuration(v[0]))),
    PROBABILITY("fixedprobability вероятность", form("probability", v -> new FixedProbability(v[0])));

    /** The attributes of a distribution that are parameters of some law. */
    public static final List<EAttribute> PARAMETERS = HoldfastPackage.Literals.DISTRIBUTION.getEAttributes().stream()
            .filter(attribute -> attribute != HoldfastPackage.Literals.DISTRIBUTION__LAW)
            .toList();

    private static final Pattern SEPARATORS = Pattern.compile("[\\s_-]");

    private final List<String> aliases;
    private final List<Form> forms;

    LawKind(String aliases, Form... forms) {
        this.aliases = List.of(aliases.split(" "));
        this.forms = List.of(forms);
    }

    private static Form form(String names, Function<double[], Law> factory) {
        return new Form(
                Stream.of(names.split(" "))
                        .map(name -> (EAttribute) HoldfastPackage.Literals.DISTRIBUTION.getEStructuralFeature(name))
                        .toList(),
                factory);
    }

    private static Law withUnitCv(Law law, double cv) {
        if (cv != 1) {
            throw new IllegalArgumentException(
                    "the CV is always 1; for a CV of " + Digits.of(cv) + " name another law");
        }
        return law;
    }

    /** The law that a user means by the text. */
    public static LawKind named(String text) {
        String name = SEPARATORS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
        for (LawKind kind : values()) {
            if (kind.id().equals(name) || kind.aliases.contains(name)) {
                return kind;
            }
        }
        throw new InputException("the law \"" + text + "\" is unknown; known are "
                + Stream.of(values()).map(LawKind::id).collect(Collectors.joining(", ")));
    }

    /** The law that the distribution names or, by its parameters, implies. */
    public static LawKind of(Distribution distribution) {
        if (distribution.getLaw() != null) {
            return named(distribution.getLaw());
        }
        return distribution.getProbability() != null ? PROBABILITY : EXPONENTIAL;
    }

    /** The parameters that the distribution states. */
    public static List<EAttribute> statedBy(Distribution distribution) {
        List<EAttribute> stated = new ArrayList<>(PARAMETERS);
        stated.removeIf(parameter -> !distribution.eIsSet(parameter));
        return stated;
    }

    /** The law with its numbers. */
    public static Law read(Distribution distribution, Quantities quantities) {
        Form form = formOf(distribution);
        double[] values = form.parameters().stream()
                .mapToDouble(
                        parameter -> quantities.read(distribution, parameter).orElseThrow())
                .toArray();
        String probability = distribution.getProbability();
        if (probability != null
                && Formula.isFormula(quantities.resolve(probability))
                && quantities.formula(probability).dependsOnTime()) {
            return new Unavailability(quantities.formula(probability), probability.strip());
        }
        try {
            return form.factory().apply(values);
        } catch (IllegalArgumentException e) {
            throw new InputException("in the " + of(distribution).id() + " law " + e.getMessage());
        }
    }

    /** The law for any draw of its deviates. */
    static Function<Evaluation, Law> drawn(Distribution distribution, Quantities quantities) {
        Form form = formOf(distribution);
        List<Formula> formulas = form.parameters().stream()
                .map(parameter -> quantities.formula((String) distribution.eGet(parameter)))
                .toList();
        return evaluation -> form.factory()
                .apply(formulas.stream().mapToDouble(evaluation::of).toArray());
    }

    private static Form formOf(Distribution distribution) {
        LawKind kind = of(distribution);
        List<EAttribute> stated = statedBy(distribution);
        return kind.formWith(stated)
                .orElseThrow(() -> new InputException("the " + kind.id() + " law needs "
                        + kind.ways().stream()
                                .filter(way -> kind != EXPONENTIAL || way.size() == 1)
                                .map(LawKind::list)
                                .collect(Collectors.joining(", or "))
                        + "; it has " + (stated.isEmpty() ? "nothing" : list(stated))));
    }

    private static String list(List<EAttribute> parameters) {
        return parameters.stream().map(EAttribute::getName).collect(Collectors.joining(" and "));
    }

    private Optional<Form> formWith(List<EAttribute> stated) {
        return forms.stream()
                .filter(form -> form.parameters().size() == stated.size() && stated.containsAll(form.parameters()))
                .findFirst();
    }

    /** How a file names it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Each set of parameters that states this law, the usual one first. */
    public List<List<EAttribute>> ways() {
        return forms.stream().map(Form::parameters).toList();
    }

    /** Whether exactly these parameters state this law. */
    public boolean isStatedBy(List<EAttribute> parameters) {
        return formWith(parameters).isPresent();
    }

    private record Form(List<EAttribute> parameters, Function<double[], Law> factory) {}
}
