package dev.holdfast.analysis;

import java.util.function.Consumer;

/**
 * Reads another kind of file, contributed through the extension point {@code dev.holdfast.analysis.importers}. It turns
 * the file into the text of a format that every release reads, which is then checked as any user's file is. It needs a
 * public constructor without arguments.
 */
public interface Importer {
    /** What an importer may produce. Later releases may add formats. */
    enum Format {
        /** A {@code .holdfast} file. */
        MODEL,
        /** A parts table. */
        PARTS_TABLE
    }

    /** A file in that format. */
    record Converted(Format format, String text) {}

    /**
     * Converts a file's bytes.
     *
     * @param warnings takes each assumption that the user should know of
     * @throws InputException if the file is at fault
     */
    Converted convert(byte[] content, Consumer<String> warnings);
}
