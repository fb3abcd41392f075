package dev.holdfast.tests.meaning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.meaning.Question.Claim;
import dev.holdfast.tests.meaning.Question.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On any mix of features, each analysis agrees with the oracle and with the others, or refuses by name. */
class CombinationTest {
    private static final Set<String> METHODS = Set.of("exact", "markov", "simulation", "bound", "handbook");
    private static final Pattern FAULT =
            Pattern.compile("a fault in Holdfast|of plug-in \\S+ failed|\\w(Exception|Error)\\b|\\bnull\\b|NaN");
    private static final Pattern NAMED = Pattern.compile("(?i)(part|block|cause|event)-\\d|standby|common.cause|hidden"
            + "|\\btests?\\b|repair|probabilit|network|\\bNOT or XOR|negat|exponential|constant rate");
    private static final Pattern LIMIT = Pattern.compile("more than \\d+ states");
    private static final Pattern NO_LIFE =
            Pattern.compile("(?i)never fail|infinite|no (mean )?(time to failure|life|MTTF)");

    /** An analysis of exact values may withhold them in these words, as it may refuse. {@code assess} may not. */
    private static final Pattern NOT_EXACT = Pattern.compile("has no exact solution");

    @TempDir
    private Path folder;

    @ParameterizedTest(name = "[model {0}]")
    @MethodSource("dev.holdfast.tests.meaning.Trial#numbers")
    void eachAnalysisAgreesOrRefusesByName(int number) {
        Trial trial = Trial.of(number);
        trial.assertNone(faults(trial, Question.ALL, folder), trial.text());
    }

    static List<String> faults(Trial trial, List<Question> questions, Path folder) {
        List<String> faults = new ArrayList<>();
        Map<List<Object>, Estimate> firstExact = new HashMap<>();
        for (Question question : questions) {
            if (!question.suits(trial)) {
                continue;
            }
            Answer answer = trial.answer(question, folder);
            outcome(question, answer).map(answer::fault).ifPresent(faults::add);
            for (Claim claim : answer.result().isPresent() ? question.claims() : List.<Claim>of()) {
                againstOracle(trial, question, claim, answer)
                        .or(() -> againstOthers(question, claim, answer, firstExact))
                        .ifPresent(fault -> faults.add(answer.fault(claim.measure() + " " + fault)));
            }
        }
        return faults;
    }

    /** Refusing everything would pass the test above. */
    @Test
    void eachQuestionIsAnsweredForSomeModel() {
        for (Question question : Question.ALL) {
            assertTrue(
                    Trial.USUAL.stream()
                            .map(Trial::of)
                            .filter(question::suits)
                            .anyMatch(trial ->
                                    trial.answer(question, folder).result().isPresent()),
                    question.command());
        }
    }

    @Test
    void theUsualModelsHoldEveryFeature() {
        String all = Trial.USUAL.stream()
                .map(number -> Trial.of(number).text().replace('"', '\''))
                .collect(Collectors.joining());
        String features =
                "hidden offset= duration= coverage= switchBack dormantRate switchReliability hf:Copies hf:Network"
                        + " twoWay voter= reconfiguration hf:KOutOfN 'not' 'xor' 'beta' 'mgl' 'alpha' 'phi' split= probability="
                        + " 'rayleigh' 'normal' 'lognormal' 'dn' 'fixed' 'weibull'.*location Standby.*k= <factor.*\\s+<repair";
        assertEquals(
                List.of(),
                Stream.of(features.split(" "))
                        .filter(feature ->
                                !Pattern.compile(feature).matcher(all).find())
                        .toList());
    }

    private static Optional<String> outcome(Question question, Answer answer) {
        String errors = answer.run()
                .err()
                .lines()
                .filter(line -> !line.contains("warning"))
                .collect(Collectors.joining(" "));
        if (FAULT.matcher(answer.run().err()).find()) {
            return Optional.of("a fault: " + errors);
        }
        if (answer.result().isEmpty()) {
            // Exit code 3 is a limit, such as that on the number of states.
            boolean named =
                    (answer.run().code() == 2 ? NAMED : LIMIT).matcher(errors).find();
            return named && question != Question.ASSESS
                    ? Optional.empty()
                    : Optional.of("exits with " + answer.run().code() + ": " + errors);
        }
        return Optional.empty();
    }

    private static Optional<String> againstOracle(Trial trial, Question question, Claim claim, Answer answer) {
        Optional<Estimate> given = answer.estimate(claim.measure());
        Oracle oracle = claim.truth().oracle(trial, question.crews());
        if (given.isEmpty()) {
            boolean mayBeInfinite = claim.truth().isLife() && (oracle.meanLife().isEmpty() || splitsProbability(trial));
            boolean explained =
                    mayBeInfinite && NO_LIFE.matcher(answer.remarks()).find()
                            || question != Question.ASSESS
                                    && NOT_EXACT.matcher(answer.remarks()).find();
            return claim.required() && !explained ? Optional.of("has vanished: " + answer.remarks()) : Optional.empty();
        }
        String method = answer.method(claim.measure());
        if (!METHODS.contains(method)) {
            return Optional.of("names no method");
        }
        Kind kind = kind(claim, method);
        if (claim.truth().isLife() && oracle.mayNeverFail() && kind == Kind.EQUAL) {
            return Optional.of("is " + given.get() + ", but the system may never fail");
        }
        return claim.truth()
                .of(trial, question.crews())
                .map(claim::turn)
                .filter(truth -> kind != Kind.ROUGH)
                .filter(truth -> kind != Kind.UPPER && given.get().exceeds(truth, Answer.ACCURACY)
                        || kind != Kind.LOWER && truth.exceeds(given.get(), Answer.ACCURACY)
                        || kind != claim.kind())
                .map(truth -> "is " + given.get() + " by " + method + ", and the oracle has " + truth);
    }

    /** A mean life may be a lower bound or a handbook's value, but only where the oracle cannot follow the lives. */
    private static Kind kind(Claim claim, String method) {
        boolean rough = claim.truth().isLife() && Set.of("bound", "handbook").contains(method);
        return rough && claim.kind() == Kind.EQUAL ? Kind.LOWER : claim.kind();
    }

    private static boolean splitsProbability(Trial trial) {
        return trial.design().causes().stream().anyMatch(Design.Cause::splitsProbability);
    }

    /** Values that are not simulated must agree far more closely than the oracle can tell. */
    private static Optional<String> againstOthers(
            Question question, Claim claim, Answer answer, Map<List<Object>, Estimate> firstExact) {
        if (claim.kind() != Kind.EQUAL || !Set.of("exact", "markov").contains(answer.method(claim.measure()))) {
            return Optional.empty();
        }
        Estimate given = claim.turn(answer.estimate(claim.measure()).orElseThrow());
        Estimate first = firstExact.computeIfAbsent(List.of(claim.truth(), question.crews()), key -> given);
        return given.agreesWith(first, Answer.ACCURACY)
                ? Optional.empty()
                : Optional.of("is " + claim.turn(given) + ", and an earlier analysis has " + claim.turn(first));
    }
}
