package dev.holdfast.analysis.sheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the name and the unit in the heading of a column. */
public final class Headings {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*(?:\\((.*)\\)|\\[(.*)]|,\\s*(.+))");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_.:-]+");

    private static final Pattern REMARKS =
            Pattern.compile("(remark|note|comment|description)s?|примечани[ея]|комментари[йи]|описание");

    private static final Set<String> NAMES = Set.of("variant", "name", "label", "вариант", "наименование", "название");

    private Headings() {}

    /** Whether the column names the rows. */
    public static boolean isNames(String cell) {
        return NAMES.contains(words(cell));
    }

    /** Whether the column holds remarks, which no calculation reads. */
    public static boolean isRemarks(String cell) {
        return REMARKS.matcher(words(cell)).matches();
    }

    /** The heading without its unit, in lower case, with one space between words. */
    public static String words(String cell) {
        String heading = Normalizer.normalize(withoutUnit(cell), Normalizer.Form.NFKC);
        return SEPARATORS
                .matcher(heading.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** The unit that a heading has in brackets, or after a comma; empty if it has none. */
    public static String unitOf(String cell) {
        Matcher withUnit = WITH_UNIT.matcher(cell);
        return withUnit.matches()
                ? IntStream.rangeClosed(2, 4)
                        .mapToObj(withUnit::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                : "";
    }

    /** The heading before its unit. */
    public static String withoutUnit(String cell) {
        Matcher withUnit = WITH_UNIT.matcher(cell);
        return withUnit.matches() ? withUnit.group(1) : cell;
    }
}
