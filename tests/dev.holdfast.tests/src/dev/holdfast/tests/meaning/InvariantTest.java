package dev.holdfast.tests.meaning;

import dev.holdfast.tests.meaning.Design.Part;
import dev.holdfast.tests.meaning.Design.ProofTest;
import dev.holdfast.tests.meaning.ModelText.Style;
import dev.holdfast.tests.meaning.Question.Claim;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes to a model that must change nothing, and changes that must do no harm. These need no oracle. */
class InvariantTest {
    private static final Set<String> COMMANDS = Set.of("exact", "markov", "duty", "cut-sets basis=unavailability");

    @TempDir
    private Path folder;

    @ParameterizedTest(name = "[model {0}]")
    @MethodSource("dev.holdfast.tests.meaning.Trial#numbers")
    void orderNamesAndTheKindOfDiagramChangeNothing(int number) {
        Trial trial = Trial.of(number);
        for (Style style : Style.values()) {
            String model = ModelText.of(trial.design(), style, "");
            List<String> faults = new ArrayList<>();
            for (Question question : model.equals(trial.text()) ? List.<Question>of() : Question.ALL) {
                if (question == Question.ASSESS || COMMANDS.contains(question.command())) {
                    compare(
                            question,
                            trial.answer(question, folder),
                            Answer.to(question, trial, model, folder),
                            faults);
                }
            }
            trial.assertNone(faults, model + "\nwhich is this model, " + style + ":\n" + trial.text());
        }
    }

    private static void compare(Question question, Answer before, Answer after, List<String> faults) {
        if (before.run().code() != after.run().code()) {
            faults.add(after.fault("exits with " + after.run().code() + " and not "
                    + before.run().code() + ": " + before.run().err()
                    + after.run().err()));
            return;
        }
        boolean simulated = question.claims().stream()
                .anyMatch(claim -> before.method(claim.measure()).equals("simulation"));
        for (Claim claim : question.claims()) {
            Optional<Estimate> old = before.estimate(claim.measure());
            Optional<Estimate> now = after.estimate(claim.measure());
            boolean sameMethod = before.method(claim.measure()).equals(after.method(claim.measure()));
            boolean same = old.isPresent() && now.isPresent()
                    ? now.get().agreesWith(old.get(), sameMethod ? 1e-6 : Answer.ACCURACY)
                    : old.equals(now);
            // A handbook may have no formula for the same logic drawn otherwise, and an approximation that
            // rests on a simulated part has no interval.
            boolean excused = claim.kind() == Question.Kind.ROUGH && (old.isEmpty() || now.isEmpty() || simulated);
            if (!same && !excused) {
                faults.add(after.fault(claim.measure() + " is " + now + " and not " + old));
            }
        }
    }

    /**
     * An improvement is sure to do no harm only if the part is then up whenever it would have been. So the part is in
     * no standby group, where an earlier return can meet a switch that fails, and in no common-cause group, whose
     * other members' shares it would move. A rate or a repair is improved only on an evident part with exponential
     * laws: with infant mortality, a fixed repair time or imperfect tests, an earlier renewal can be for the worse. The
     * frequency of failures is left out, since a system that is up more can fail more.
     */
    @ParameterizedTest(name = "[model {0}]")
    @MethodSource("dev.holdfast.tests.meaning.Trial#numbers")
    void anImprovementNeverHarmsACoherentSystem(int number) {
        Trial trial = Trial.of(number);
        Design design = trial.design();
        Set<Integer> tied = Stream.concat(
                        design.causes().stream().flatMap(cause -> cause.members().stream()),
                        design.root()
                                .all()
                                .filter(Block.Standby.class::isInstance)
                                .flatMap(Block::all)
                                .map(InvariantTest::partOf))
                .collect(Collectors.toSet());
        int[] free = IntStream.range(0, design.parts().size())
                .filter(part -> !tied.contains(part))
                .toArray();
        if (design.has(Block.Parity.class) || free.length == 0) {
            return;
        }
        int index = free[number % free.length];
        Part part = design.parts().get(index);
        Distribution life = Distribution.exponential(800);
        Distribution repair = Distribution.exponential(130);
        Part evident = new Part(life).repaired(repair);
        Part hidden = new Part(part.life().isProbability() ? life : part.life(), part.repair(), true, Optional.empty());
        // A small step shows a jump between methods; where the values are simulated, only a gross fault shows.
        List<Part> pair =
                switch (number % 3) {
                    case 0 -> List.of(evident, new Part(life.stretched(1.1)).repaired(repair));
                    case 1 -> List.of(evident, new Part(life).repaired(repair.stretched(0.9)));
                    default -> List.of(hidden, hidden.tested(new ProofTest(450, 450, 0, 0.7)));
                };
        String worse = ModelText.of(design.with(index, pair.get(0)), Style.PLAIN, "");
        String better = ModelText.of(design.with(index, pair.get(1)), Style.PLAIN, "");
        trial.assertNone(harm(trial, worse, better), better + "\nwhich improves on:\n" + worse);
    }

    private static int partOf(Block block) {
        return block instanceof Block.Use use ? use.part() : block instanceof Block.Vote vote ? vote.voter() : -1;
    }

    private List<String> harm(Trial trial, String worse, String better) {
        Answer before = Answer.to(Question.ASSESS, trial, worse, folder);
        Answer after = Answer.to(Question.ASSESS, trial, better, folder);
        List<String> faults = new ArrayList<>();
        Stream.of(before, after)
                .filter(answer -> answer.result().isEmpty())
                .forEach(answer -> faults.add(answer.fault(answer.run().err())));
        for (Claim claim : Question.ASSESS.claims()) {
            Optional<Estimate> old = before.estimate(claim.measure());
            Optional<Estimate> now = after.estimate(claim.measure());
            boolean rough = Set.of("bound", "handbook").contains(after.method(claim.measure()));
            if (claim.truth() == Truth.FAILURE_FREQUENCY || old.isEmpty() || now.isEmpty() || rough) {
                continue;
            }
            if (claim.moreIsBetter()
                    ? old.get().exceeds(now.get(), Answer.ACCURACY)
                    : now.get().exceeds(old.get(), Answer.ACCURACY)) {
                faults.add(after.fault(claim.measure() + " goes from " + old.get() + " to " + now.get()));
            }
        }
        return faults;
    }
}
