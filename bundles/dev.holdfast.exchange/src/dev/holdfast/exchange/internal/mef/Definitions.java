package dev.holdfast.exchange.internal.mef;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Everything that the files define, under its full path and, if it is public, under its bare name. */
final class Definitions {
    private final List<String> descriptions = new ArrayList<>();
    private final List<Definition> all = new ArrayList<>();
    private final Map<String, Definition> events = new HashMap<>();
    private final Map<String, Definition> parameters = new HashMap<>();

    /** One definition. It is compared by identity. */
    static final class Definition {
        private final Tag tag;
        private final String scope;
        private final String id;

        Definition(Tag tag, String scope, String id) {
            this.tag = tag;
            this.scope = scope;
            this.id = id;
        }

        Tag tag() {
            return tag;
        }

        /** The path of its container, with a point after it. */
        String scope() {
            return scope;
        }

        /** Its name if it is public, and otherwise its path. */
        String id() {
            return id;
        }

        /** "gate", "basic-event" and so on. A member of a common-cause group is defined by being named there. */
        String kind() {
            return tag.name().startsWith("define-") ? tag.name().substring("define-".length()) : tag.name();
        }
    }

    void add(Tag document) {
        if (!document.name().equals("opsa-mef")) {
            throw document.error(
                    "this is not an Open-PSA file: it starts with <" + document.name() + ">, not with <opsa-mef>");
        }
        collect(document, "", false);
    }

    /** The labels and attributes of the files, their fault trees and their components. */
    Optional<String> description() {
        return descriptions.stream().reduce((first, second) -> first + "\n" + second);
    }

    private void collect(Tag container, String scope, boolean hidden) {
        container.description().ifPresent(descriptions::add);
        for (Tag tag : container.content()) {
            boolean isPrivate =
                    tag.attributes().containsKey("role") ? tag.attribute("role").equals("private") : hidden;
            switch (tag.name()) {
                case "model-data" -> collect(tag, scope, false);
                case "define-fault-tree", "define-component" ->
                    collect(tag, scope + tag.attribute("name") + ".", isPrivate);
                case "define-gate", "define-basic-event", "define-house-event" -> define(tag, scope, isPrivate, events);
                case "define-parameter" -> define(tag, scope, isPrivate, parameters);
                case "define-CCF-group" -> {
                    define(tag, scope, isPrivate, new HashMap<>());
                    tag.content().stream()
                            .filter(part -> part.name().equals("members"))
                            .flatMap(members -> members.content().stream())
                            .forEach(member -> define(member, scope, isPrivate, events));
                }
                default ->
                    throw tag.error(
                            "<" + tag.name()
                                    + "> is not supported; Holdfast reads fault trees, their data and their common-cause groups");
            }
        }
    }

    private void define(Tag tag, String scope, boolean isPrivate, Map<String, Definition> table) {
        String name = tag.attribute("name");
        Definition definition = new Definition(tag, scope, isPrivate ? scope + name : name);
        for (String key : new HashSet<>(List.of(definition.id, scope + name))) {
            Definition earlier = table.put(key, definition);
            if (earlier != null) {
                throw tag.error(
                        "\"" + name + "\" is defined at " + earlier.tag.file() + ":" + earlier.tag.line() + " too");
            }
        }
        all.add(definition);
    }

    List<Definition> ofKind(String kind) {
        return all.stream().filter(definition -> definition.kind().equals(kind)).toList();
    }

    /** What the reference means within the scope: its container's own, or else a public one or a full path. */
    Definition resolve(Tag reference, String scope) {
        Map<String, Definition> table = reference.name().equals("parameter") ? parameters : events;
        String name = reference.attribute("name");
        String kind = reference.name().equals("event")
                ? reference.attributes().getOrDefault("type", "event")
                : reference.name();
        for (String key : List.of(scope + name, name)) {
            Definition found = table.get(key);
            if (found != null && (kind.equals("event") || kind.equals(found.kind()))) {
                return found;
            }
        }
        throw reference.error("the " + kind.replace('-', ' ') + " \"" + name + "\" is not defined in the files given");
    }
}
