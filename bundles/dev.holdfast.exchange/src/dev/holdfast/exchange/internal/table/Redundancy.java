package dev.holdfast.exchange.internal.table;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Standby;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The redundancy of a row or a section: k out of n, with spares that run or that wait cold.
 *
 * @param total the number of like units, spares included
 */
record Redundancy(boolean cold, int required, int total) {
    private static final Pattern VOTED = Pattern.compile("(\\d{1,6})(?:oo|оо|outof|of|из)(\\d{1,6})");
    private static final Pattern COLD = Pattern.compile("(?:cold|хол\\p{L}*\\.?)\\+(\\d{1,6})");

    private static final Pattern VOTED_COLD =
            Pattern.compile(VOTED.pattern() + "[,;(]?(?:cold(?:standby)?|хол\\p{L}*\\.?(?:резерв\\p{L}*)?)\\)?");

    private static String compact(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("(?<!\\d)[ -]|[ -](?!\\d)|(?<=\\p{L})[ -]", "");
    }

    static boolean isOne(String text) {
        return Stream.of(COLD, VOTED, VOTED_COLD)
                .anyMatch(form -> form.matcher(compact(text)).matches());
    }

    static Redundancy parse(String text) {
        String compact = compact(text);
        Matcher cold = COLD.matcher(compact);
        if (cold.matches()) {
            return new Redundancy(true, 1, 1 + Integer.parseInt(cold.group(1)));
        }
        boolean waiting = VOTED_COLD.matcher(compact).matches();
        Matcher voted = (waiting ? VOTED_COLD : VOTED).matcher(compact);
        if (!voted.matches()) {
            throw new InputException(
                    "\"" + text + "\" is not known; write, for example, 2oo3, 1oo2, cold+2 or 2oo3 cold");
        }
        Redundancy redundancy =
                new Redundancy(waiting, Integer.parseInt(voted.group(1)), Integer.parseInt(voted.group(2)));
        if (redundancy.required < 1 || redundancy.required > redundancy.total) {
            throw new InputException("\"" + text + "\" asks for " + redundancy.required + " out of " + redundancy.total
                    + "; k must be from 1 to n");
        }
        return redundancy;
    }

    /** An empty group of the right kind. */
    Group group() {
        if (cold) {
            Standby group = HoldfastFactory.eINSTANCE.createStandby();
            group.setK(required);
            return group;
        }
        if (required == 1) {
            return HoldfastFactory.eINSTANCE.createParallel();
        }
        KOutOfN group = HoldfastFactory.eINSTANCE.createKOutOfN();
        group.setK(required);
        return group;
    }
}
