package dev.holdfast.tests.meaning;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One generated model, with the oracle's values and the product's answers, each found once for all tests.
 *
 * <p>{@code HOLDFAST_MODELS=500} tries that many models, and {@code 120-129} or {@code 7,12} those with these numbers.
 */
final class Trial {
    static final int HISTORIES = 10_000;

    /** Models that are quick to solve, and between them hold every feature and many pairs of features. */
    static final List<Integer> USUAL = List.of(16, 17, 20, 31, 35, 40, 48, 52, 54, 55, 61, 62, 64, 73, 83, 88, 96);

    private static final Map<Integer, Trial> TRIALS = new HashMap<>();

    private final int number;
    private final Design design;
    private final Map<Integer, Oracle> oracles = new HashMap<>();
    private final Map<Question, Answer> answers = new HashMap<>();

    private Trial(int number) {
        this.number = number;
        design = Generator.design(number);
    }

    /** The numbers of the models to try. */
    static IntStream numbers() {
        String wanted = System.getenv("HOLDFAST_MODELS");
        if (wanted == null) {
            return USUAL.stream().mapToInt(Integer::intValue);
        }
        if (wanted.contains(",")) {
            return Stream.of(wanted.split(",")).mapToInt(Integer::parseInt);
        }
        String[] range = wanted.split("-");
        return IntStream.rangeClosed(
                range.length > 1 ? Integer.parseInt(range[0]) : 1, Integer.parseInt(range[range.length - 1]));
    }

    /** Only the usual models are kept, so that memory does not grow with the number of models. */
    static Trial of(int number) {
        return USUAL.contains(number) ? TRIALS.computeIfAbsent(number, Trial::new) : new Trial(number);
    }

    Design design() {
        return design;
    }

    String text() {
        return ModelText.of(design, ModelText.Style.PLAIN, "");
    }

    Oracle oracle(int crews) {
        return oracles.computeIfAbsent(crews, key -> new Oracle(design, crews, HISTORIES));
    }

    Oracle oracleWithoutRepair() {
        return oracles.computeIfAbsent(0, key -> new Oracle(design.withoutRepair(), Oracle.ANY_CREWS, HISTORIES));
    }

    /** Whether a few thousand histories meet enough failures for every measure. */
    boolean failsOften() {
        Oracle oracle = oracle(Oracle.ANY_CREWS);
        return oracle.meanLife().isPresent()
                && Stream.of(
                                oracle.pointUnavailability(),
                                oracle.meanUnavailability(),
                                oracleWithoutRepair().unreliability())
                        .allMatch(estimate -> estimate.value() > 0.03);
    }

    Answer answer(Question question, Path folder) {
        return answers.computeIfAbsent(question, key -> Answer.to(question, this, text(), folder));
    }

    /** Fails if there are faults, and then prints them with the model. */
    void assertNone(List<String> faults, String model) {
        assertTrue(faults.isEmpty(), () -> "Model " + number + ":\n" + String.join("\n", faults) + "\n" + model);
    }
}
