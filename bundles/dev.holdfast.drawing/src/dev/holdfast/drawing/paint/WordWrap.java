package dev.holdfast.drawing.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Breaks text into lines. The layout does it with estimated widths, to size a symbol, and a pen with its true ones. */
public final class WordWrap {
    /** From one line to the next, in pixels. */
    public static final int LINE = 15;

    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final int LONGEST_LINE = 400;
    private static final int[] WIDTHS = widths();

    private WordWrap() {}

    /** In the size of names, for Latin, Greek and Cyrillic letters, rounded up from the widest common face, DejaVu Sans. */
    private static int[] widths() {
        int[] widths = new int[0x500];
        Arrays.setAll(widths, letter -> Character.isUpperCase(letter) ? 10 : 8);
        Map.of(" iIjJl.,:;'|", 4, "ftr()[]-/!", 5, "sczгзст", 7, "мыъд", 10, "mwM%&@#+=<>жшщюфМЫ", 12, "WЖШЩЮ", 14)
                .forEach((letters, width) -> letters.chars().forEach(letter -> widths[letter] = width));
        return widths;
    }

    /** How wide a name is at most, with no font at hand. */
    public static double estimate(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += text.charAt(i) < WIDTHS.length ? WIDTHS[text.charAt(i)] : 12;
        }
        return width;
    }

    /** The estimated width of the longest part that cannot be broken well. */
    public static double longestWord(String text) {
        double longest = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = wordEnd(text, start);
            longest = Math.max(longest, estimate(text.substring(start, end).strip()));
        }
        return longest;
    }

    /** The lines of a text whose own line ends are kept. */
    public static List<String> paragraphs(String text, double room, int most, ToDoubleFunction<String> width) {
        List<String> lines = LINE_END.splitAsStream(text)
                .flatMap(paragraph ->
                        paragraph.isBlank() ? Stream.of("") : lines(paragraph, room, most + 1, width).stream())
                .limit(most + 1L)
                .toList();
        return cutShort(lines, room, most, width);
    }

    /** At most that many lines; the last ends in an ellipsis if there would be more. */
    public static List<String> lines(String text, double room, int most, ToDoubleFunction<String> width) {
        String plain = plain(text);
        List<String> lines = new ArrayList<>();
        for (int start = 0, end; start < plain.length() && lines.size() <= most; start = end) {
            end = lineEnd(plain, start, room, width);
            lines.add(plain.substring(start, end).strip());
        }
        return cutShort(lines, room, most, width);
    }

    /** The text on one line, with an ellipsis if it is too long. */
    static String shortened(String text, double room, ToDoubleFunction<String> width) {
        String plain = plain(text);
        return plain.length() <= LONGEST_LINE && width.applyAsDouble(plain) <= room
                ? plain
                : withEllipsis(plain, room, width);
    }

    private static List<String> cutShort(List<String> lines, double room, int most, ToDoubleFunction<String> width) {
        if (lines.size() <= most) {
            return lines;
        }
        List<String> kept = new ArrayList<>(lines.subList(0, most - 1));
        kept.add(withEllipsis(lines.get(most - 1) + " " + lines.get(most), room, width));
        return kept;
    }

    private static String withEllipsis(String text, double room, ToDoubleFunction<String> width) {
        return text.substring(0, lettersEnd(text, 0, room - width.applyAsDouble("…"), width))
                        .stripTrailing() + "…";
    }

    /** With one space for each run of blanks and control characters. This runs for every name after each edit. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter != ' ' && !Character.isISOControl(letter)) {
                plain.append(letter);
            } else if (!plain.isEmpty() && plain.charAt(plain.length() - 1) != ' ') {
                plain.append(' ');
            }
        }
        return plain.toString().strip();
    }

    private static int lineEnd(String text, int start, double room, ToDoubleFunction<String> width) {
        int end = start;
        while (end < text.length()) {
            int next = wordEnd(text, end);
            if (next - start > LONGEST_LINE
                    || width.applyAsDouble(text.substring(start, next).strip()) > room) {
                break;
            }
            end = next;
        }
        return end > start ? end : Math.max(text.offsetByCodePoints(start, 1), lettersEnd(text, start, room, width));
    }

    /** A word takes the space after it, and also ends after a hyphen, a slash or an underscore. */
    private static int wordEnd(String text, int start) {
        int end = start + 1;
        while (end < text.length() && (" -/_".indexOf(text.charAt(end - 1)) < 0 || text.charAt(end) == ' ')) {
            end++;
        }
        return end;
    }

    private static int lettersEnd(String text, int start, double room, ToDoubleFunction<String> width) {
        int end = start;
        while (end < text.length()
                && end - start < LONGEST_LINE
                && width.applyAsDouble(text.substring(start, text.offsetByCodePoints(end, 1))) <= room) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
