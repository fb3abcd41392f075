package dev.holdfast.drawing.export;

import dev.holdfast.drawing.paint.Legend;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.drawing.paint.Painter;
import dev.holdfast.drawing.paint.Pen;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.math.Digits;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.StringWriter;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** A drawing as SVG, in which text stays text. */
public final class Svg implements Pen {
    private final XMLStreamWriter xml;

    private Svg(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** The svg element. */
    public static String of(Scene scene, Marks marks) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartElement("svg");
            xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
            Svg svg = new Svg(xml);
            Dimension size = new Legend(scene, marks).page();
            svg.attributes(
                    "width",
                    size.width,
                    "height",
                    size.height,
                    "viewBox",
                    "0 0 " + size.width + " " + size.height,
                    "font-family",
                    "DejaVu Sans, Verdana, sans-serif",
                    "stroke-linejoin",
                    "round");
            new Painter(scene, marks, false, svg).all();
            xml.writeEndElement();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    @Override
    public void draw(Shape shape, @Nullable Color fill, @Nullable Line line) {
        element(
                "path",
                "",
                "d",
                outline(shape),
                "fill",
                fill == null ? "none" : hex(fill),
                "stroke",
                line == null ? null : hex(line.colour()),
                "stroke-width",
                line == null ? null : line.width(),
                "stroke-dasharray",
                line != null && line.dashed() ? "5 3" : null);
    }

    /** The length is stated, so that the text fits its box in whatever font the viewer has. */
    @Override
    public void write(String text, double x, double y, Type type, Color colour) {
        if (!text.isEmpty()) {
            element(
                    "text",
                    text,
                    "x",
                    number(x),
                    "y",
                    number(Fonts.baseline(y, type)),
                    "font-size",
                    type.pixels(),
                    "font-weight",
                    type.bold() ? "bold" : null,
                    "fill",
                    hex(colour),
                    "textLength",
                    number(width(text, type)),
                    "lengthAdjust",
                    "spacingAndGlyphs");
        }
    }

    @Override
    public double width(String text, Type type) {
        return Fonts.width(text, type);
    }

    private void element(String name, String content, @Nullable Object... attributes) {
        try {
            xml.writeCharacters("\n");
            xml.writeStartElement(name);
            attributes(attributes);
            xml.writeCharacters(content);
            xml.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void attributes(@Nullable Object... pairs) throws XMLStreamException {
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i + 1] != null) {
                xml.writeAttribute(String.valueOf(pairs[i]), String.valueOf(pairs[i + 1]));
            }
        }
    }

    private static String outline(Shape shape) {
        StringJoiner data = new StringJoiner(" ");
        double[] coordinates = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int segment = path.currentSegment(coordinates);
            data.add("MLQCZ".substring(segment, segment + 1));
            int count = segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, segment);
            IntStream.range(0, count).forEach(i -> data.add(number(coordinates[i])));
        }
        return data.toString();
    }

    private static String number(double value) {
        return Digits.of(Math.round(value * 100) / 100.0);
    }

    private static String hex(Color colour) {
        return "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6);
    }
}
