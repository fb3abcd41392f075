package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.result.Criterion;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Weibull;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.solver.DiagramSolver;
import dev.holdfast.solver.Effort;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.HybridSolver;
import dev.holdfast.solver.Solution;
import dev.holdfast.solver.StateSpaceSolver;
import dev.holdfast.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The solvers as a plug-in uses them, and each fast path against the general one. */
class SolversTest {
    private static final double END = 2345;

    private static Node item(String id, double rate, double repairTime, Component.TestSchedule... tests) {
        return new Node.Item(new Component(
                id,
                id,
                new Exponential(rate),
                repairTime > 0 ? Optional.of(Exponential.withMean(repairTime)) : Optional.empty(),
                tests.length > 0,
                Stream.of(tests).findFirst(),
                OptionalDouble.empty()));
    }

    private static Behaviour of(Node root) {
        return Behaviour.of(new Structure("s", "s", false, root, List.of()), Upkeep.AS_MODELLED);
    }

    static Stream<Node> systems() {
        Component.TestSchedule partial = new Component.TestSchedule(300, 100, 12, 0.7);
        Component.TestSchedule instant = new Component.TestSchedule(500, 450, 0, 1);
        return Stream.of(
                item("repaired", 1e-3, 40),
                item("tested", 2e-3, 150, partial),
                item("repaired as fast as it fails", 2e-3, 500, instant),
                new Node.Group("g", "pair", 1, List.of(item("a", 1e-3, 30, partial), item("b", 2e-3, 0, instant))),
                new Node.Standby("g", "warm", List.of(item("a", 1e-3, 0), item("b", 2e-3, 0)), 3e-4, 0.9),
                new Node.Standby(
                        "g",
                        "two of four",
                        Stream.generate(() -> item("a", 1e-3, 0)).limit(4).toList(),
                        new Node.Standby.Policy(2, 2e-4, 0.95, false)));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void curvesAndConvolutionsAgreeWithTheStateSpace(Node root) {
        DiagramSolver fast = new DiagramSolver(of(root), END, END, Progress.NONE);
        StateSpaceSolver general = StateSpaceSolver.of(of(root), false, END, Progress.NONE);
        assertEquals(Optional.of(Measure.Method.EXACT), fast.provenance().method());
        assertRelative(general.at(END).failed(), fast.at(END).failed(), 1e-8);
        assertRelative(general.downtime(END), fast.downtime(END), 1e-7);
        DiagramSolver.Failures failures = fast.failures(END);
        assertTrue(failures.exact());
        assertRelative(general.failures(END), failures.value(), 1e-7);
    }

    @ParameterizedTest
    @MethodSource("systems")
    void theSimulatorAgreesWithTheStateSpace(Node root) {
        Estimate simulated = HybridSolver.whole(of(root), END)
                .run(Effort.USUAL, Progress.NONE)
                .meanUnavailability();
        assertRelative(
                StateSpaceSolver.of(of(root), false, END, Progress.NONE).downtime(END) / END, simulated.value(), 0.025);
    }

    @Test
    void theLatticeAndTheConvolutionAgreeWithTheClosedForms() {
        for (Component.TestSchedule[] tests :
                new Component.TestSchedule[][] {{}, {new Component.TestSchedule(300, 300, 0, 1)}}) {
            Component closed = ((Node.Item) item("a", 1e-3, 40, tests)).component();
            Node disguised = new Node.Item(new Component(
                    "a",
                    "a",
                    new Weibull(1, 1000),
                    Optional.of(new Weibull(1, 40)),
                    closed.hidden(),
                    closed.tests(),
                    closed.cost()));
            DiagramSolver numerical = new DiagramSolver(of(disguised), END, END, Progress.NONE);
            DiagramSolver exact = new DiagramSolver(of(new Node.Item(closed)), END, END, Progress.NONE);
            assertRelative(exact.downtime(END), numerical.downtime(END), 1e-4);
            assertRelative(exact.failures(END).value(), numerical.failures(END).value(), 1e-4);
        }
    }

    /** An upper bound of 0.5 that may be out by 0.1% leaves a reliability of at least 0.4995, and one of 0.01 leaves 0.98999. */
    @ParameterizedTest
    @CsvSource({"0.01, 0.989989, MET", "0.01, 0.989991, NOT_SHOWN", "0.5, 0.49949, MET", "0.5, 0.49951, NOT_SHOWN"})
    void theErrorOfANumericalBoundPassesToItsComplement(double upper, double required, Criterion.Standing standing) {
        Measure reliability = new Solution(Provenance.bound(Measure.Side.HIGH).within(1e-3), upper)
                .complement()
                .measure("reliability", "Reliability", Measure.PLAIN);
        assertEquals(standing, new Criterion("reliability", true, required).standing(List.of(reliability)));
    }

    @Test
    void theManualSaysWhichAnalysisTakesWhichFeature() throws IOException {
        List<InstalledAnalysis> analyses = Stream.of(
                        "assess",
                        "exact",
                        "bounds",
                        "breakdown",
                        "cut-sets",
                        "importance",
                        "uncertainty",
                        "markov",
                        "simulation",
                        "duty",
                        "repairable",
                        "physical",
                        "lambda",
                        "prediction",
                        "allocation",
                        "redundancy")
                .map(InstalledAnalysis::named)
                .toList();
        StringBuilder table = new StringBuilder("| Feature | "
                + analyses.stream().map(each -> "`" + each.id() + "` |").collect(Collectors.joining(" ")) + "\n");
        table.append("|---".repeat(analyses.size() + 1)).append("|\n");
        for (Feature feature : Feature.values()) {
            table.append("| ").append(Names.capitalised(feature.words())).append(" |");
            analyses.forEach(analysis -> table.append(
                    switch (analysis.support(Map.of()).of(feature)) {
                        case TAKES -> " ✓ |";
                        case WITHOUT_REPAIR -> " W |";
                        case LEAVES_OUT -> " L |";
                        case REFUSES -> " – |";
                    }));
            table.append('\n');
        }
        assertTrue(
                Files.readString(Run.ROOT.resolve("docs/meaning.md")).contains(table),
                "docs/meaning.md should hold:\n" + table);
    }
}
