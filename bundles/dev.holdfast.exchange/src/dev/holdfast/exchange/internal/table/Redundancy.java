package dev.holdfast.exchange.internal.table;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.KOutOfN;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The redundancy of a row or a section: k out of n, or cold standby.
 *
 * @param total the number of like units, spares included
 */
record Redundancy(boolean cold, int required, int total) {
    private static final Pattern VOTED = Pattern.compile("(\\d{1,6})(?:oo|оо|outof|of|из)(\\d{1,6})");
    private static final Pattern COLD = Pattern.compile("(?:cold|хол\\p{L}*\\.?)\\+(\\d{1,6})");

    private static String compact(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("(?<!\\d)[ -]|[ -](?!\\d)|(?<=\\p{L})[ -]", "");
    }

    static boolean isOne(String text) {
        return COLD.matcher(compact(text)).matches()
                || VOTED.matcher(compact(text)).matches();
    }

    static Redundancy parse(String text) {
        String compact = compact(text);
        Matcher cold = COLD.matcher(compact);
        if (cold.matches()) {
            return new Redundancy(true, 1, 1 + Integer.parseInt(cold.group(1)));
        }
        Matcher voted = VOTED.matcher(compact);
        if (!voted.matches()) {
            throw new InputException("\"" + text + "\" is not known; write, for example, 2oo3, 1oo2 or cold+2");
        }
        Redundancy redundancy =
                new Redundancy(false, Integer.parseInt(voted.group(1)), Integer.parseInt(voted.group(2)));
        if (redundancy.required < 1 || redundancy.required > redundancy.total) {
            throw new InputException("\"" + text + "\" asks for " + redundancy.required + " out of " + redundancy.total
                    + "; k must be from 1 to n");
        }
        return redundancy;
    }

    /** An empty group of the right kind. */
    Group group() {
        if (cold) {
            return HoldfastFactory.eINSTANCE.createStandby();
        }
        if (required == 1) {
            return HoldfastFactory.eINSTANCE.createParallel();
        }
        KOutOfN group = HoldfastFactory.eINSTANCE.createKOutOfN();
        group.setK(required);
        return group;
    }
}
