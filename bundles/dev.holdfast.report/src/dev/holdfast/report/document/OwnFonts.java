package dev.holdfast.report.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/** Answers each of PDFBox's questions for a font with the report's own. Otherwise it would scan the machine's fonts, and write a cache of them. */
record OwnFonts(TrueTypeFont font) implements FontMapper {

    static OwnFonts load() throws IOException {
        try (InputStream regular = open("DejaVuSans")) {
            return new OwnFonts(new TTFParser().parse(new RandomAccessReadBuffer(regular)));
        }
    }

    static InputStream open(String name) {
        return Objects.requireNonNull(
                OwnFonts.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf"));
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(font, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(font, false);
    }

    @Override
    public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
        return new CIDFontMapping(null, font, false);
    }
}
