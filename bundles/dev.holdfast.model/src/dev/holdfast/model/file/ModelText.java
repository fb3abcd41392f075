package dev.holdfast.model.file;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.HoldfastPackage;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The checks that come before parsing: encoding, merge conflicts, the kind of XML, and the format version. */
final class ModelText {
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
    private static final Pattern CONFLICT = Pattern.compile("^(<{7}|>{7})( |$)", Pattern.MULTILINE);
    private static final Pattern LATE_DECLARATION = Pattern.compile("^(\\s+)(<\\?xml[^>]*>)");

    /** A no-break space, as in text copied from a page, outside the values and comments that the group matches. */
    private static final Pattern SPACE_IN_MARKUP = Pattern.compile("(?s)(<!--.*?-->|\"[^\"]*\"|'[^']*')|\\xA0");

    private ModelText() {}

    /** The file as XML of the current format. */
    static String prepare(byte[] bytes, String file) {
        String text = decode(bytes, file);
        if (text.isBlank()) {
            throw Origin.error(file, 0, "the file is empty");
        }
        Matcher conflict = CONFLICT.matcher(text);
        if ((text.contains("<<<<<<<") || text.contains(">>>>>>>")) && conflict.find()) {
            throw Origin.error(
                    file,
                    text.substring(0, conflict.end()).lines().count(),
                    "the file has merge conflict markers; resolve the conflict first");
        }
        // XML forbids blank lines before the declaration. Swapping the two keeps the line numbers.
        text = text.startsWith("<") ? text : LATE_DECLARATION.matcher(text).replaceFirst("$2$1");
        if (text.indexOf('\u00A0') >= 0) {
            text = SPACE_IN_MARKUP.matcher(text).replaceAll(found -> found.group(1) == null ? " " : "$1");
        }
        return Migrations.RELEASED.upgrade(text, version(text, file));
    }

    private static String decode(byte[] bytes, String file) {
        return Unicode.decode(bytes)
                .or(() -> {
                    Matcher declared = DECLARED.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
                    return declared.lookingAt() && Charset.isSupported(declared.group(1))
                            ? Unicode.decode(bytes, Charset.forName(declared.group(1)))
                            : Optional.empty();
                })
                .orElseThrow(() -> Origin.error(
                        file,
                        0,
                        "the file is not in UTF-8, nor in an encoding that its first line names; save it as UTF-8"));
    }

    private static int version(String text, String file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
            while (!reader.isStartElement()) {
                if (reader.next() == XMLStreamConstants.DTD) {
                    throw Origin.error(
                            file, reader.getLocation().getLineNumber(), "a model may not have a DOCTYPE; remove it");
                }
            }
            return version(reader, file);
        } catch (XMLStreamException e) {
            throw notXml(
                    file,
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    e.getMessage().replaceFirst("(?s).*Message: ", ""));
        }
    }

    private static int version(XMLStreamReader root, String file) {
        int line = root.getLocation().getLineNumber();
        if (!HoldfastPackage.eNS_URI.equals(root.getNamespaceURI())
                || !root.getLocalName().equals("Model")) {
            throw Origin.error(
                    file,
                    line,
                    "this is not a Holdfast model: it starts with <" + root.getLocalName() + ">, not with <Model> of "
                            + HoldfastPackage.eNS_URI);
        }
        String stated = Objects.requireNonNullElse(root.getAttributeValue(null, "formatVersion"), "")
                .strip();
        int current = Migrations.RELEASED.currentVersion();
        if (!stated.matches("[1-9]\\d{0,8}")) {
            throw Origin.error(
                    file,
                    line,
                    "the model does not state its format as a number, such as formatVersion=\"" + current + "\"");
        }
        if (Integer.parseInt(stated) > current) {
            throw Origin.error(
                    file,
                    line,
                    "the model has format version " + stated + ", and this release reads up to " + current
                            + "; use a newer Holdfast");
        }
        return Integer.parseInt(stated);
    }

    static InputException notXml(String file, int line, String reason) {
        return Origin.error(file, line, "this is not well-formed XML: " + reason);
    }
}
