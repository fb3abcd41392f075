package dev.holdfast.model.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;

/** Decodes text that says, or shows, that it is Unicode. */
public final class Unicode {
    private Unicode() {}

    /** The text without its byte-order mark; empty unless the bytes are valid UTF-8, UTF-16 or UTF-32. */
    public static Optional<String> decode(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        String charset = "UTF-8";
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            charset = "UTF-32";
        } else if (start.startsWith("fffe") || start.startsWith("feff")) {
            charset = "UTF-16";
        } else if (zeros(bytes, 0) + zeros(bytes, 1) > 1) {
            charset = zeros(bytes, 1) > zeros(bytes, 0) ? "UTF-16LE" : "UTF-16BE";
        }
        return decode(bytes, Charset.forName(charset))
                .map(text -> text.startsWith("\uFEFF") ? text.replaceFirst("^\\x{FEFF}+", "") : text);
    }

    /** The text; empty if a byte is not valid in the charset. */
    public static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** In UTF-16, every digit and separator has a zero byte, on the side that tells the byte order. */
    private static int zeros(byte[] bytes, int first) {
        int count = 0;
        for (int i = first; i < Math.min(bytes.length, 400); i += 2) {
            count += bytes[i] == 0 ? 1 : 0;
        }
        return count;
    }
}
