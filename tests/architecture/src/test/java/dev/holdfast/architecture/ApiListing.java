package dev.holdfast.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * What a set of bundles offers to plug-ins, one fact a line. A line is a promise, which a later release must still
 * make, or a demand ("X demands Y"), which a later release must not add to an X that was open to plug-ins.
 */
public final class ApiListing {
    static final String DEMANDS = " demands ";
    static final String OPEN = " is open to plug-ins";

    private final SortedSet<String> lines = new TreeSet<>();
    private final Set<String> packages = new TreeSet<>();
    private final TypeListing types = new TypeListing();

    private ApiListing() {}

    /** Prints the listing of the bundles that the arguments name. */
    public static void main(String[] arguments) throws IOException {
        of(Stream.of(arguments).map(Path::of).toList()).forEach(System.out::println);
    }

    /** The listing of bundles, each a jar or a project's folder with its classes in target/classes. */
    static SortedSet<String> of(List<Path> bundles) throws IOException {
        ApiListing listing = new ApiListing();
        for (Path bundle : bundles) {
            if (Files.isDirectory(bundle)) {
                listing.read(bundle, bundle.resolve("target/classes"));
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
                    listing.read(jar.getPath("/"), jar.getPath("/"));
                }
            }
        }
        listing.lines.addAll(listing.types.lines(listing.packages));
        return listing.lines;
    }

    /** Each way in which a plug-in built against the released listing could fail on the present one. */
    static List<String> breaks(Collection<String> released, Collection<String> present) {
        List<String> breaks = new ArrayList<>();
        for (String line : released) {
            boolean widened = present.contains(line.replace(" has protected ", " has "));
            if (!line.contains(DEMANDS) && !present.contains(line) && !widened) {
                breaks.add("no longer true: " + line);
            }
        }
        for (String line : present) {
            if (line.contains(DEMANDS)
                    && !released.contains(line)
                    && released.contains(line.substring(0, line.indexOf(DEMANDS)) + OPEN)) {
                breaks.add("new: " + line);
            }
        }
        return breaks;
    }

    private void read(Path root, Path classes) throws IOException {
        Attributes manifest;
        try (InputStream in = Files.newInputStream(root.resolve("META-INF/MANIFEST.MF"))) {
            manifest = new Manifest(in).getMainAttributes();
        }
        String bundle = name(manifest.getValue("Bundle-SymbolicName"));
        List<String> exported = clauses(manifest, "Export-Package")
                .filter(clause -> !clause.contains("x-internal:=true") && !clause.contains("x-friends"))
                .map(ApiListing::name)
                .filter(name -> name.startsWith("dev.holdfast."))
                .toList();
        packages.addAll(exported);
        exported.forEach(name -> lines.add("bundle " + bundle + " exports " + name));
        clauses(manifest, "Require-Bundle")
                .filter(clause -> !exported.isEmpty() && clause.contains("reexport"))
                .forEach(clause -> lines.add("bundle " + bundle + " passes on " + name(clause)));
        if (Files.isDirectory(classes)) {
            types.read(classes);
        }
        if (Files.exists(root.resolve("plugin.xml"))) {
            for (Element point : below(parse(root.resolve("plugin.xml")), "extension-point")) {
                readSchema(
                        "point " + bundle + "." + point.getAttribute("id"), root.resolve(point.getAttribute("schema")));
            }
        }
    }

    private void readSchema(String point, Path schema) throws IOException {
        for (Element element : below(parse(schema), "element")) {
            if (element.hasAttribute("ref")) {
                continue;
            }
            String owner = point + " <" + element.getAttribute("name") + ">";
            lines.add(owner + OPEN);
            for (Element child : below(element, "element")) {
                String name = "<" + child.getAttribute("ref") + ">";
                lines.add(owner + " has " + name);
                if (child.getAttribute("maxOccurs").equals("unbounded")) {
                    lines.add(owner + " has many " + name);
                }
                if (!child.getAttribute("minOccurs").equals("0")
                        && child.getParentNode().getNodeName().equals("sequence")) {
                    lines.add(owner + DEMANDS + name);
                }
            }
            for (Element attribute : below(element, "attribute")) {
                String name = attribute.getAttribute("name");
                lines.add(owner + " has " + attribute.getAttribute("type") + " " + name);
                if (attribute.getAttribute("use").equals("required")) {
                    lines.add(owner + DEMANDS + name);
                }
                below(attribute, "meta.attribute").stream()
                        .filter(meta -> meta.hasAttribute("basedOn"))
                        .forEach(meta -> lines.add(owner + DEMANDS + name + " of " + meta.getAttribute("basedOn")));
            }
        }
    }

    private static Stream<String> clauses(Attributes manifest, String header) {
        String value = manifest.getValue(header);
        // A comma within quotes does not end a clause.
        return value == null ? Stream.empty() : Stream.of(value.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)"));
    }

    private static String name(String clause) {
        return clause.split(";")[0].strip();
    }

    private static Element parse(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(file.toString(), e);
        }
    }

    private static List<Element> below(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            elements.add((Element) nodes.item(i));
        }
        return elements;
    }
}
