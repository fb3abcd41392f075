package com.example.released;

import dev.holdfast.analysis.Importer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Reads lines of the form "name = rate per hour". */
public final class RateList implements Importer {
    @Override
    public Converted convert(byte[] content, Consumer<String> warnings) {
        warnings.accept("rates are taken as per hour");
        String rows = new String(content, StandardCharsets.UTF_8).replace('=', '\t');
        return new Converted(Format.PARTS_TABLE, "name\tfailure rate (1/h)\n" + rows);
    }
}
