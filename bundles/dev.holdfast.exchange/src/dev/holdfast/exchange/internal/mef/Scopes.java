package dev.holdfast.exchange.internal.mef;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives each definition of an export a name that the format allows, and a place. An id that is a path is private to its components. */
final class Scopes {
    private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*(-[\\p{L}\\p{Nd}_]+)*");

    private final Markup document = Markup.of("opsa-mef");
    private final Map<String, Markup> containers = new HashMap<>();
    private final Map<String, Integer> taken = new HashMap<>();

    Markup document() {
        return document;
    }

    static boolean isName(String text) {
        return Stream.of(text.split("\\.", -1)).allMatch(IDENTIFIER.asMatchPredicate());
    }

    /** A free name, or path, like the wanted one. */
    String free(String wanted) {
        String base = isName(wanted) ? wanted : flat(wanted);
        String name = base;
        while (taken.putIfAbsent(name.toLowerCase(Locale.ROOT), 1) != null) {
            name = base + "-" + taken.merge(base.toLowerCase(Locale.ROOT), 1, Integer::sum);
        }
        return name;
    }

    static String flat(String text) {
        String words = text.replaceAll("[^\\p{L}\\p{Nd}_]+", "-").replaceAll("^-|-$", "");
        return IDENTIFIER.matcher(words).matches() ? words : "_" + words;
    }

    /** A new definition of a free name: in the fault tree if the name is public, and else where its path says. */
    Markup define(String kind, String name, String tree) {
        int point = name.lastIndexOf('.');
        Markup definition = Markup.of("define-" + kind, "name", name.substring(point + 1));
        if (point >= 0) {
            definition.attributes().put("role", "private");
        }
        container(point < 0 ? tree : name.substring(0, point)).add(definition);
        return definition;
    }

    /** The fault tree or component with that path; the data outside all trees if it is empty. */
    Markup container(String path) {
        if (!containers.containsKey(path)) {
            int point = path.lastIndexOf('.');
            Markup made = path.isEmpty()
                    ? Markup.of("model-data")
                    : Markup.of(
                            point < 0 ? "define-fault-tree" : "define-component", "name", path.substring(point + 1));
            (point < 0 ? document : container(path.substring(0, point))).add(made);
            containers.put(path, made);
        }
        return containers.get(path);
    }
}
