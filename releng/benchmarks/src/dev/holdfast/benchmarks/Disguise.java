package dev.holdfast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Rewrites an Open-PSA tree with other names, another order of arguments and definitions, and other probabilities. */
final class Disguise {
    private final Random random = new Random(1);
    private final Map<String, String> names = new HashMap<>();

    private Disguise() {}

    static Path write(Path tree, Path folder) throws IOException {
        Path copy = Files.createDirectories(folder).resolve(tree.getFileName());
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            Document document = factory.newDocumentBuilder().parse(tree.toFile());
            new Disguise().change(document.getDocumentElement());
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(copy.toFile()));
        } catch (ParserConfigurationException | SAXException | TransformerException e) {
            throw new IOException(tree + ": " + e.getMessage(), e);
        }
        return copy;
    }

    private void change(Element element) {
        String tag = element.getTagName();
        if (tag.matches("(define-)?(gate|basic-event|house-event|event)")) {
            element.setAttribute(
                    "name",
                    names.computeIfAbsent(
                            element.getAttribute("name"), name -> "n" + Long.toHexString(random.nextLong())));
        }
        if (tag.equals("float") && element.getParentNode().getNodeName().equals("define-basic-event")) {
            element.setAttribute("value", Double.toString(Math.pow(10, -1 - 3 * random.nextDouble())));
        }
        List<Element> children = new ArrayList<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner && !inner.getTagName().matches("label|attributes")) {
                children.add(inner);
            }
        }
        children.forEach(this::change);
        if (tag.matches("n?and|n?or|xor|atleast|define-fault-tree|model-data")) {
            Collections.shuffle(children, random);
            children.forEach(element::appendChild);
        }
    }
}
