package dev.holdfast.exchange.internal.mef;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML element that is to be written. */
record Markup(String name, Map<String, String> attributes, List<Markup> children, String text) {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*(?:-[\\p{L}\\p{N}_]+)*)(?: \\[([^]]+)])?: (\\S.*)");

    /** The element, with the names and values of its attributes in turn. */
    static Markup of(String name, String... attributes) {
        Map<String, String> map = new LinkedHashMap<>();
        for (int i = 0; i < attributes.length; i += 2) {
            map.put(attributes[i], attributes[i + 1]);
        }
        return new Markup(name, map, new ArrayList<>(), "");
    }

    Markup add(Markup... more) {
        return add(List.of(more));
    }

    Markup add(List<Markup> more) {
        children.addAll(more);
        return this;
    }

    /** Adds the lines of the form "name: value" as attributes, and the others as a label. */
    Markup describe(String description) {
        StringJoiner label = new StringJoiner(" ");
        Markup list = of("attributes");
        Set<String> named = new HashSet<>();
        description
                .lines()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .filter(line -> !line.isEmpty())
                .forEach(line -> {
                    Matcher attribute = ATTRIBUTE.matcher(line);
                    if (attribute.matches() && named.add(attribute.group(1))) {
                        Markup item = of("attribute", "name", attribute.group(1), "value", attribute.group(3));
                        Optional.ofNullable(attribute.group(2)).ifPresent(type -> item.attributes.put("type", type));
                        list.add(item);
                    } else {
                        label.add(line);
                    }
                });
        if (label.length() > 0) {
            add(new Markup("label", Map.of(), List.of(), label.toString()));
        }
        return list.children.isEmpty() ? this : add(list);
    }

    byte[] document() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
            out.writeStartDocument("UTF-8", "1.0");
            write(out, "\n");
            out.writeCharacters("\n");
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    private void write(XMLStreamWriter out, String margin) throws XMLStreamException {
        out.writeCharacters(margin);
        boolean empty = children.isEmpty() && text.isEmpty();
        if (empty) {
            out.writeEmptyElement(name);
        } else {
            out.writeStartElement(name);
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.writeAttribute(attribute.getKey(), attribute.getValue());
        }
        for (Markup child : children) {
            child.write(out, margin + "  ");
        }
        if (!empty) {
            out.writeCharacters(children.isEmpty() ? text : margin);
            out.writeEndElement();
        }
    }
}
