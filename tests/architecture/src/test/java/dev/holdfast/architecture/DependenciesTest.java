package dev.holdfast.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The direction of dependencies, as docs/architecture.md states it. */
class DependenciesTest {
    private static final Path ROOT = Path.of(System.getProperty("holdfast.root"));
    private static final List<File> BUNDLES =
            List.of(ROOT.resolve("bundles").toFile().listFiles((folder, name) -> name.startsWith("dev.holdfast.")));
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(BUNDLES.stream()
                    .map(bundle -> bundle.toPath().resolve("target/classes"))
                    .toList());
    private static final List<String> METHODS =
            List.of("solver", "assess", "analytic", "duty", "simulation", "prediction");

    private static String[] packagesOf(List<String> bundles) {
        return bundles.stream().map(name -> "dev.holdfast." + name + "..").toArray(String[]::new);
    }

    private static void forbid(List<String> bundles, String... packages) {
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(bundles))
                .and()
                .resideOutsideOfPackage("dev.holdfast.*.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CLASSES);
    }

    @Test
    void eachBundleDependsOnlyOnThoseAboveItInTheManual() throws IOException {
        List<String> order = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|")
                .matcher(Files.readString(ROOT.resolve("docs/architecture.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertEquals(
                BUNDLES.stream()
                        .map(bundle -> bundle.getName().replace("dev.holdfast.", ""))
                        .collect(Collectors.toSet()),
                Set.copyOf(order));
        List<String> withPackages =
                order.stream().filter(name -> !name.equals("gef.compatibility")).toList();
        for (int i = 0; i < withPackages.size() - 1; i++) {
            if (!withPackages.get(i).endsWith(".ui")) {
                forbid(List.of(withPackages.get(i)), packagesOf(withPackages.subList(i + 1, withPackages.size())));
            }
        }
    }

    @Test
    void methodsKnowNothingOfEmf() {
        forbid(Stream.concat(Stream.of("math", "analysis"), METHODS.stream()).toList(), "org.eclipse.emf..");
    }

    @Test
    void theHostReachesMethodsOnlyThroughTheExtensionPoint() {
        forbid(
                List.of("model", "edit", "exchange", "drawing", "report", "cli", "diagram", "workbench", "sirius"),
                packagesOf(METHODS));
    }

    @Test
    void commandsNeedNoDisplay() {
        forbid(
                Stream.concat(
                                Stream.of(
                                        "math",
                                        "analysis",
                                        "model",
                                        "edit",
                                        "exchange",
                                        "drawing",
                                        "report",
                                        "cli",
                                        "starter"),
                                METHODS.stream())
                        .toList(),
                "org.eclipse.swt..",
                "org.eclipse.jface..",
                "org.eclipse.ui..",
                "org.eclipse.gef..",
                "org.eclipse.draw2d..");
    }

    @Test
    void noBundleUsesTheInternalsOfAnother() {
        slices().matching("dev.holdfast.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideOutsideOfPackage("dev.holdfast..internal.."))
                .ignoreDependency(resideInAPackage("dev.holdfast.starter"), alwaysTrue())
                .check(CLASSES);
    }

    @Test
    void noBundleIsTheFriendOfAnother() throws IOException {
        for (File bundle : BUNDLES) {
            assertFalse(
                    Files.readString(bundle.toPath().resolve("META-INF/MANIFEST.MF"))
                            .contains("x-friends"),
                    bundle.getName());
        }
    }

    @Test
    void onlyTheBehaviourLayerReadsWhatAFailureOrATestDoes() {
        noClasses()
                .that()
                .resideInAPackage("dev.holdfast.solver..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "a component's detection, repair or tests",
                        call -> call.getTargetOwner().getName().equals("dev.holdfast.analysis.system.Component")
                                && Set.of("hidden", "repair", "tests").contains(call.getName())))
                .check(CLASSES);
    }
}
