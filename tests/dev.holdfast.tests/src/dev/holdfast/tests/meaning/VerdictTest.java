package dev.holdfast.tests.meaning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holdfast.tests.meaning.Question.Claim;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No analysis says "met" of a requirement that the system misses, on whichever measure it is stated. */
class VerdictTest {
    @TempDir
    private Path folder;

    @ParameterizedTest(name = "[model {0}]")
    @MethodSource("dev.holdfast.tests.meaning.Trial#numbers")
    void whatTheOracleShowsToBeMissedIsNeverMet(int number) {
        Trial trial = Trial.of(number);
        for (Question question : Question.ALL) {
            // The requirement that "allocation" takes as an option has verdicts of its own.
            if (!question.suits(trial) || question.analysis().equals("allocation")) {
                continue;
            }
            List<String> requirements = requirements(trial, question, 1);
            if (requirements.isEmpty()) {
                continue;
            }
            String model = study(trial, question, requirements);
            Answer answer = Answer.of(model, folder, List.of());
            List<String> faults = new ArrayList<>();
            answer.verdicts("met").forEach(verdict -> faults.add(answer.fault(verdict.toString())));
            if (answer.run().code() != 1 || answer.verdicts("not-met").size() < requirements.size()) {
                faults.add(answer.fault(
                        "exits with " + answer.run().code() + " " + answer.run().err()));
            }
            trial.assertNone(faults, model);
        }
    }

    /** Never saying "met" would pass the test above. */
    @ParameterizedTest(name = "[model {0}]")
    @MethodSource("dev.holdfast.tests.meaning.Trial#numbers")
    void assessMeetsWhatHoldsWithRoomToSpare(int number) {
        Trial trial = Trial.of(number);
        List<String> requirements = requirements(trial, Question.ASSESS, -3);
        String model = study(trial, Question.ASSESS, requirements);
        Answer answer = Answer.of(model, folder, List.of());
        boolean met = answer.run().code() == 0 && answer.verdicts("met").size() == requirements.size();
        trial.assertNone(
                met
                        ? List.of()
                        : List.of(answer.fault(
                                answer.verdicts("not-met") + answer.run().err())),
                model);
    }

    @Test
    void aLimitWithinTheIntervalIsNotShown() {
        // The true unreliability is 1 − 1/e, which 100 histories cannot tell from the limit.
        Design unit = Design.of(new Block.Use(0), new Design.Part(Distribution.exponential(1000)));
        String study = "<study id='study' analysis='simulation'><option name='runs' value='100'/>"
                + "<option name='compare' value='false'/><requirement measure='unreliability' atMost='0.632'/></study>";
        Answer answer = Answer.of(ModelText.of(unit, ModelText.Style.PLAIN, study), folder, List.of());
        assertEquals(1, answer.run().code(), answer.run().err());
        assertEquals(
                List.of("false"),
                answer.verdicts("not-met").stream()
                        .map(verdict -> String.valueOf(verdict.get("shown")))
                        .toList());
    }

    /** A requirement on each measure that the analysis gives, so many margins of doubt better than the truth. */
    private List<String> requirements(Trial trial, Question question, double margins) {
        Answer plain = trial.answer(question, folder);
        return question.claims().stream()
                .filter(claim -> plain.estimate(claim.measure()).isPresent())
                .flatMap(claim -> claim
                        .truth()
                        .of(trial, question.crews())
                        .flatMap(truth -> requirement(claim, claim.turn(truth), margins))
                        .stream())
                .toList();
    }

    private static Optional<String> requirement(Claim claim, Estimate truth, double margins) {
        double margin = margins * (Estimate.SIGMAS * truth.error() + 0.01 * truth.value());
        double limit = truth.value() + (claim.moreIsBetter() ? margin : -margin);
        String unit = claim.truth().isLife() ? " h" : claim.truth() == Truth.FAILURE_FREQUENCY ? " /h" : "";
        return limit <= 0 || unit.isEmpty() && limit >= 1
                ? Optional.empty()
                : Optional.of("<requirement measure='" + claim.measure() + "' "
                        + (claim.moreIsBetter() ? "atLeast" : "atMost") + "='" + limit + unit + "'/>\n");
    }

    private static String study(Trial trial, Question question, List<String> requirements) {
        String options = question.options(trial).stream()
                .map(option -> "<option name='" + option.replace("=", "' value='")
                        + (option.startsWith("allowed-outage") ? " h'/>\n" : "'/>\n"))
                .collect(Collectors.joining());
        String content = (options + String.join("", requirements)).indent(2);
        return ModelText.of(
                trial.design(),
                ModelText.Style.PLAIN,
                "<study id='study' analysis='" + question.analysis() + "'>\n" + content + "</study>");
    }
}
