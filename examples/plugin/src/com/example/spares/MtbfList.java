package com.example.spares;

import dev.holdfast.analysis.Importer;
import java.nio.charset.StandardCharsets;
import java.text.Format;
import java.util.function.Consumer;

/** Reads lines of the form "name = hours". */
public final class MtbfList implements Importer {

    @Override
    public Converted convert(byte[] content, Consumer<String> warnings) {
        return new Converted(
                Format.PARTS_TABLE,
                "name\tmean (h)\n" + new String(content, StandardCharsets.UTF_8).replace('=', '\t'));
    }
}
