package dev.holdfast.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plug-in built against any release still links. tests/releases/README.md says how to add a release. */
class ApiBaselineTest {
    private static final Path ROOT = Path.of(System.getProperty("holdfast.root"));

    /** A small bundle, whose files are parted by lines of dashes. */
    private static final String SAMPLE = """
            Bundle-SymbolicName: sample
            Export-Package: dev.holdfast.sample;version="1"
            ---
            <plugin><extension-point id="laws" schema="laws.exsd"/></plugin>
            ---
            <schema><element name="law"><attribute name="id" type="string"/></element></schema>
            ---
            package dev.holdfast.sample;
            public final class Api {
                public static final String UNIT = "h";
                public interface Law { double mean(); default int order() { return 1; } }
                public enum Kind { BETA, MGL }
                public record Draw(java.util.List<String> ids) {}
                public static class Base { protected void hook() {} public void run() {} }
                public static final class Leaf extends Base { public int size() { return 0; } }
                public abstract static class Closed { private Closed() {} }
            }
            """;

    @TempDir
    private Path folder;

    private static List<Path> list(Path parent) throws IOException {
        try (Stream<Path> children = Files.list(parent)) {
            return children.filter(Files::isDirectory).sorted().toList();
        }
    }

    @Test
    void theApiOfEveryReleaseIsKept() throws IOException {
        Set<String> present = ApiListing.of(list(ROOT.resolve("bundles")).stream()
                .filter(bundle -> Files.exists(bundle.resolve("META-INF/MANIFEST.MF")))
                .toList());
        Files.write(
                Files.createDirectories(ROOT.resolve("tests/architecture/target"))
                        .resolve("api.txt"),
                present);
        List<Path> releases = list(ROOT.resolve("tests/releases"));
        assertFalse(releases.isEmpty());
        for (Path release : releases) {
            List<String> breaks =
                    ApiListing.breaks(new TreeSet<>(Files.readAllLines(release.resolve("api.txt"))), present);
            assertTrue(breaks.isEmpty(), "Since " + release.getFileName() + ":\n" + String.join("\n", breaks));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public enum Kind        | enum Kind                             | Kind is a class
            BETA, MGL               | BETA                                  | MGL
            "h"                     | "hours"                               | UNIT
            public int size         | public long size                      | int size()
            public int size         | public static int size                | int size()
            public void run         | protected void run                    | void run()
            public void run         | public final void run                 | override void run()
            double mean();          | double mean(); double cv();           | demands double cv()
            default int order() { return 1; } | int order();                | demands int order()
            <String> ids            | <String> ids, int count               | new(List<String>)
            <String> ids            | <Integer> ids                         | List<String> ids()
            public static class     | public abstract static class          | Base is concrete
            Leaf extends Base       | Leaf                                  | Leaf extends
            version="1"             | x-internal:=true                      | exports dev.holdfast.sample
            id="laws"               | id="lives"                            | point sample.laws
            name="law"              | name="life"                           | <law>
            name="id"               | name="key"                            | has string id
            type="string"           | type="string" use="required"          | demands id
            """)
    void aBreakIsNamed(String before, String after, String words) throws IOException {
        String breaks = String.join("\n", breaksAfter(before, after));
        assertTrue(breaks.contains(words), breaks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BETA, MGL           | BETA, MGL, PHI
            double mean();      | double mean(); default double cv() { return 1; }
            double mean();      | default double mean() { return 1; }
            protected void hook | public void hook
            private Closed() {} | private Closed() {} public abstract int kind();
            public enum         | public interface Solver { void solve(); } public enum
            ids) {}             | ids, int count) { public Draw(java.util.List<String> ids) { this(ids, 1); } }
            </element>          | <attribute name="live" type="boolean"/></element>
            """)
    void anAdditionPasses(String before, String after) throws IOException {
        assertEquals(List.of(), breaksAfter(before, after));
    }

    private List<String> breaksAfter(String before, String after) throws IOException {
        assertTrue(SAMPLE.contains(before), before);
        return ApiListing.breaks(build("released", SAMPLE), build("present", SAMPLE.replace(before, after)));
    }

    private Set<String> build(String name, String text) throws IOException {
        Path bundle = folder.resolve(name);
        Files.createDirectories(bundle.resolve("META-INF"));
        List<String> files = List.of("META-INF/MANIFEST.MF", "plugin.xml", "laws.exsd", "Api.java");
        for (int i = 0; i < files.size(); i++) {
            Files.writeString(bundle.resolve(files.get(i)), text.split("---\n")[i]);
        }
        String[] arguments = {"-proc:none", "-d", bundle + "/target/classes", bundle + "/Api.java"};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        return ApiListing.of(List.of(bundle));
    }
}
