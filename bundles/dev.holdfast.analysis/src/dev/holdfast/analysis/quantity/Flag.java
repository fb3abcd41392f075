package dev.holdfast.analysis.quantity;

import dev.holdfast.analysis.InputException;
import java.util.Locale;

/** Yes or no, as people type it. */
public final class Flag {
    private Flag() {}

    /** Reads the flag, or throws {@link InputException}. */
    public static boolean parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1", "да" -> true;
            case "false", "no", "off", "0", "нет" -> false;
            default -> throw new InputException("\"" + text + "\" is neither true nor false");
        };
    }
}
