package dev.holdfast.report;

import dev.holdfast.drawing.export.Png;
import java.awt.Color;
import java.awt.Dimension;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Element;

/** A chart as an image file, on white. */
public final class ChartFile {
    /** The size of a chart on paper. */
    public static final int WIDTH = 680;

    /** Its height. */
    public static final int HEIGHT = 280;

    private ChartFile() {}

    /** The bytes of a PNG image or of an SVG file, as the name says. */
    public static byte[] of(Chart chart, Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".png")
                ? Png.encode(chart.image(WIDTH, HEIGHT, 2, Color.WHITE))
                : svg(chart, "").getBytes(StandardCharsets.UTF_8);
    }

    /** The svg element. Its ids start with the prefix, so that several can share a page. */
    public static String svg(Chart chart, String prefix) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(2);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String kind) {
                    return super.generateID(prefix + kind);
                }
            });
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
            chart.draw(graphics, WIDTH, HEIGHT, Color.WHITE);
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
            StringWriter text = new StringWriter();
            graphics.stream(root, text, false, false);
            return text.toString()
                    .substring(text.toString().indexOf("<svg"))
                    .replace("font-family=\"sans-serif\"", "font-family=\"DejaVu Sans, Verdana, sans-serif\"");
        } catch (ParserConfigurationException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
