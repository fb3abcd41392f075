package dev.holdfast.exchange.internal.mef;

import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.edit.Property;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.exchange.internal.mef.Definitions.Definition;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.CommonCauseKind;
import dev.holdfast.model.CommonCauseSplit;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Factor;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.Model;
import dev.holdfast.model.Study;
import dev.holdfast.model.file.Disk;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.file.Origin;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes one model of MEF files: a component for each basic event, and a fault tree for each gate that no other uses. */
public final class MefImport {
    static final Map<CommonCauseKind, String> MODELS = Map.of(
            CommonCauseKind.BETA,
            "beta-factor",
            CommonCauseKind.MGL,
            "MGL",
            CommonCauseKind.ALPHA,
            "alpha-factor",
            CommonCauseKind.PHI,
            "phi-factor");

    private static final HoldfastFactory FACTORY = HoldfastFactory.eINSTANCE;
    private static final Pattern NOT_IN_AN_ID = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_.-]");

    private final Model model = ModelFile.create();
    private final Definitions definitions = new Definitions();
    private final Expressions expressions;
    private final Map<Definition, Component> components = new LinkedHashMap<>();
    private final Map<String, Integer> taken = new HashMap<>();

    private MefImport(Consumer<String> warnings) {
        expressions = new Expressions(definitions, warnings);
    }

    /** Reads the files. The model may still be invalid. */
    public static Model read(List<Path> files, Consumer<String> warnings) {
        MefImport reading = new MefImport(warnings);
        files.forEach(file -> reading.definitions.add(Tag.parse(Disk.read(file), file.toString())));
        reading.model.setDescription(reading.definitions.description().orElse(null));
        Origin.mark(reading.model, files.get(0).toString(), 0);
        reading.model.setName(Property.storable(Inputs.stem(files.get(0))));
        reading.addComponents();
        reading.definitions.ofKind("CCF-group").forEach(reading::addCommonCause);
        reading.addTrees();
        return reading.model;
    }

    private String freeId(String name) {
        String base = NOT_IN_AN_ID.matcher(name).replaceAll("-");
        String id = base;
        while (taken.putIfAbsent(id, 1) != null) {
            id = base + "-" + taken.merge(base, 1, Integer::sum);
        }
        return id;
    }

    private void addComponents() {
        for (Definition event : definitions.ofKind("basic-event")) {
            Component component = event.tag().describe(FACTORY.createComponent());
            component.setId(freeId(event.id()));
            components.put(event, component);
        }
        model.getParameters().addAll(expressions.readParameters(this::freeId));
        components.forEach((event, component) -> event.tag()
                .content(0, 1)
                .forEach(expression -> component.setLifetime(expressions.law(expression, event.scope()))));
        model.getComponents().addAll(components.values());
    }

    private void addCommonCause(Definition definition) {
        Tag tag = definition.tag();
        CommonCauseGroup group = tag.describe(FACTORY.createCommonCauseGroup());
        group.setId(freeId(definition.id()));
        group.setKind(CommonCauseKind.VALUES.stream()
                .filter(kind -> MODELS.get(kind).equals(tag.attribute("model")))
                .findFirst()
                .orElseThrow(() -> tag.error("the model must be beta-factor, MGL, alpha-factor or phi-factor")));
        List<Tag> parts = tag.content(3, 3);
        if (!parts.get(0).name().equals("members")
                || !parts.get(1).name().equals("distribution")
                || !parts.get(2).name().matches("factors?")) {
            throw tag.error("a common-cause group holds <members>, <distribution> and <factors>, in that order");
        }
        for (Tag member : parts.get(0).content()) {
            Component component = components.get(definitions.resolve(member, definition.scope()));
            if (component == null) {
                throw member.error("a member of a common-cause group must be a basic event");
            }
            component.setLifetime(expressions.law(parts.get(1).only(), definition.scope()));
            group.getMembers().add(component);
        }
        if (group.getMembers().stream().anyMatch(member -> member.getLifetime().getProbability() == null)) {
            group.setSplit(CommonCauseSplit.PROBABILITY);
        }
        addFactors(
                group,
                parts.get(2).name().equals("factor")
                        ? parts.subList(2, 3)
                        : parts.get(2).content(),
                definition.scope());
        model.getCommonCauseGroups().add(group);
    }

    /** A level above the highest that is given has the factor 0. */
    private void addFactors(CommonCauseGroup group, List<Tag> given, String scope) {
        int members = group.getMembers().size();
        int first =
                switch (group.getKind()) {
                    case BETA -> members;
                    case MGL -> 2;
                    case ALPHA, PHI -> 1;
                };
        Map<String, Tag> byLevel = new HashMap<>();
        for (Tag tag : given) {
            String level = tag.attributes().getOrDefault("level", Integer.toString(first + byLevel.size()));
            if (IntStream.rangeClosed(first, members)
                            .mapToObj(Integer::toString)
                            .noneMatch(level::equals)
                    || byLevel.put(level, tag) != null) {
                throw tag.error("each factor needs a level of its own, from " + first + " to " + members);
            }
        }
        for (int level = first; level <= members && !given.isEmpty(); level++) {
            Tag tag = byLevel.get(Integer.toString(level));
            if (tag == null && level - first < given.size()) {
                throw given.get(0).error("the factor of level " + level + " is missing");
            }
            Factor factor = FACTORY.createFactor();
            factor.setValue(tag == null ? "0" : expressions.quantity(tag.only(), scope, Dimension.NUMBER));
            group.getFactors().add(factor);
        }
    }

    /** Gates that only a cycle leads to get a tree too, so that validation names the cycle. */
    private void addTrees() {
        List<Definition> gates = definitions.ofKind("gate");
        Set<Definition> inputs = new HashSet<>();
        gates.forEach(gate -> collectInputs(gate.tag(), gate.scope(), inputs));
        Set<Definition> used = new HashSet<>();
        for (Definition top :
                gates.stream().sorted(Comparator.comparing(inputs::contains)).toList()) {
            if (!used.contains(top)) {
                FaultTree tree = FACTORY.createFaultTree();
                tree.setId(freeId(top.id()));
                used.addAll(new Formulas(definitions, components, this::freeId).fill(tree, top));
                model.getDiagrams().add(tree);
            }
        }
        for (Diagram tree : model.getDiagrams().size() > 1 ? model.getDiagrams() : List.<Diagram>of()) {
            Study study = FACTORY.createStudy();
            study.setId(freeId(tree.getId() + "-study"));
            study.setAnalysis(InstalledAnalysis.DEFAULT_ID);
            study.setSubject(tree);
            model.getStudies().add(study);
        }
    }

    private void collectInputs(Tag formula, String scope, Set<Definition> inputs) {
        for (Tag argument : formula.children()) {
            if (Formulas.REFERENCES.contains(argument.name())) {
                inputs.add(definitions.resolve(argument, scope));
            } else {
                collectInputs(argument, scope, inputs);
            }
        }
    }
}
