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
        return findings.all();
    }

    /** The warnings of a model that has no error. Otherwise throws an {@link InputException} with the first. */
    public static List<Problem> requireValid(Model model) {
        List<Problem> problems = check(model);
        long errors = problems.stream().filter(Problem::error).count();
        if (errors > 0) {
            throw new InputException(problems.get(0)
                    + (errors == 1 ? "" : " (and " + (errors - 1) + " more, which \"holdfast validate\" lists)"));
        }
        return problems;
    }
}
