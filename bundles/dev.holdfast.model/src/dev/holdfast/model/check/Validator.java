package dev.holdfast.model.check;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.Libraries;
import dev.holdfast.model.meaning.Elements;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Checks a model. One without errors can be turned into subjects and calculations. */
public final class Validator {
    private Validator() {}

    /** Every problem, errors first. */
    public static List<Problem> check(Model model) {
        Findings findings = new Findings();
        ReferenceRules references = new ReferenceRules(findings);
        ValueRules values = new ValueRules(model, findings);
        StructureRules structures = new StructureRules(findings);
        model.getLibraries()
                .forEach(
                        library -> Libraries.problemOf(library).ifPresent(problem -> findings.error(library, problem)));
        for (EObject object : Elements.within(model)) {
            references.check(object);
            values.doSwitch(object);
            structures.doSwitch(object);
        }
        new DependencyRules(model, findings).check();
        new CommonCauseRules(model, findings).check();
        return findings.all();
    }

    /** The warnings of a model that has no error. Otherwise throws an {@link InputException} with the first. */
    public static List<Problem> requireValid(Model model) {
        List<Problem> problems = check(model);
        List<Problem> errors = problems.stream().filter(Problem::error).toList();
        if (!errors.isEmpty()) {
            throw new InputException(summary(errors));
        }
        return problems;
    }

    /** The first of the errors, and how many more there are. */
    public static String summary(List<Problem> errors) {
        return errors.get(0)
                + (errors.size() == 1
                        ? ""
                        : " (and " + (errors.size() - 1) + " more, which \"holdfast validate\" lists)");
    }
}
