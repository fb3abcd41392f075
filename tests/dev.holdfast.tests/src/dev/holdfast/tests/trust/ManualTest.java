package dev.holdfast.tests.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.model.file.Disk;
import dev.holdfast.tests.Figures;
import dev.holdfast.tests.Launcher;
import dev.holdfast.tests.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual is true: its commands run, its links lead somewhere, and its table of references holds. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)");

    @TempDir
    private Path folder;

    static Stream<String> pages() {
        return Stream.concat(
                Stream.of("README.md"),
                Stream.of(Run.ROOT.resolve("docs").toFile().list())
                        .filter(name -> name.endsWith(".md"))
                        .sorted()
                        .map(name -> "docs/" + name));
    }

    private static String text(Path page) {
        return new String(Disk.read(Run.ROOT.resolve(page)), StandardCharsets.UTF_8);
    }

    /** Indented lines that are commands, but for the one that opens the window. */
    private static List<String> commands(String page) {
        return text(Path.of(page))
                .lines()
                .filter(line -> line.matches(" {4}(\\./holdfast [a-z]+|sed)( .*)?"))
                .toList();
    }

    static Stream<String> pagesWithCommands() {
        return pages().filter(page -> !commands(page).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void commandsRunAndPrintWhatIsQuoted(String page) throws IOException, InterruptedException {
        try (Stream<Path> examples = Files.walk(Run.example(""), 2)) {
            for (Path example : examples.toList()) {
                Files.copy(example, folder.resolve(Run.ROOT.relativize(example)));
            }
        }
        StringBuilder printed = new StringBuilder();
        for (String command : commands(page)) {
            Run run = Launcher.finish(Launcher.shell(folder, command.replace("./holdfast", "\"$0\"")));
            assertTrue(run.code() < 2, command + "\n" + run.err());
            printed.append(run.out());
        }
        text(Path.of(page))
                .lines()
                .filter(line -> line.matches(" {4}(Warning|Advice|Met|Not met): .*"))
                .forEach(quoted -> assertTrue(printed.indexOf(quoted.strip()) >= 0, quoted));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(String page) {
        assertTrue(
                page.equals("README.md") || text(Path.of("README.md")).contains("(" + page + ")"),
                "the README does not list it");
        LINK.matcher(text(Path.of(page))).results().forEach(link -> {
            Path target = link.group(1).isEmpty()
                    ? Run.ROOT.resolve(page)
                    : Run.ROOT.resolve(page).resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(
                    link.group(2) == null
                            || text(target)
                                    .lines()
                                    .anyMatch(line -> line.toLowerCase(Locale.ROOT)
                                            .replace(' ', '-')
                                            .matches("#+-" + link.group(2))),
                    link.group());
        });
    }

    static Stream<String> references() {
        return text(Path.of("docs/verification.md")).lines().filter(line -> line.startsWith("| `"));
    }

    @ParameterizedTest
    @MethodSource("references")
    void theVerificationPage(String row) {
        String[] cells = row.replace("`", "").split(" *\\| *");
        List<String> words = List.of(cells[1].split(" "));
        double value = Run.analyze(
                        Run.example(words.get(0)), words.stream().skip(1).toArray(String[]::new))
                .value(cells[2]);
        String[] reference = cells[3].split(" ± ");
        if (reference.length == 1) {
            Figures.assertDigits(reference[0], value);
        } else {
            assertEquals(Double.parseDouble(reference[0]), value, Double.parseDouble(reference[1]));
        }
        Figures.assertDigits(cells[4], value);
    }
}
