package dev.holdfast.edit;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.model.BasicEvent;
import dev.holdfast.model.Block;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.CommonCauseKind;
import dev.holdfast.model.Component;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Model;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.Part;
import dev.holdfast.model.Study;
import dev.holdfast.model.Subdiagram;
import dev.holdfast.model.Transfer;
import dev.holdfast.model.file.Libraries;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Quantities;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes new elements for one model, with ids and names. A new component has no lifetime: no figure is ever made up. */
public final class Creation {
    private static final HoldfastFactory FACTORY = HoldfastFactory.eINSTANCE;

    private final Model model;
    private final Ids ids;

    /** Reads the model's ids as they are now; make a new one for each edit. */
    public Creation(Model model) {
        this.model = model;
        ids = new Ids(model);
    }

    /**
     * Runs one edit. What it adds to a diagram is then kept apart from what others may add to another diagram, so that two
     * branches merge: new ids start with the diagram's, unless that is the first, and new components join its others.
     */
    public <T> T run(Function<Creation, T> operation) {
        T result = operation.apply(this);
        Set<Element> added = ids.assigned();
        for (Diagram diagram : model.getDiagrams()) {
            if (model.getDiagrams().size() > 1 && !added.contains(diagram)) {
                keepApart(diagram, added);
            }
        }
        return result;
    }

    private void keepApart(Diagram diagram, Set<Element> added) {
        List<Element> drawn = added.stream()
                .filter(element -> EcoreUtil.isAncestor(diagram, element))
                .toList();
        List<Element> fresh = drawn.stream()
                .map(Names::target)
                .filter(target -> target instanceof Component && added.contains(target))
                .distinct()
                .toList();
        if (diagram != model.getDiagrams().get(0) && diagram.getId() != null) {
            Stream.concat(drawn.stream(), fresh.stream())
                    .filter(element -> !element.getId().startsWith(diagram.getId()))
                    .forEach(element -> element.setId(ids.from(diagram.getId() + " " + element.getId())));
        }
        if (!fresh.isEmpty()) {
            Set<Element> used = Elements.within(diagram).stream()
                    .map(Names::target)
                    .filter(target -> target != null && !added.contains(target))
                    .collect(Collectors.toSet());
            EList<Component> all = model.getComponents();
            int place = IntStream.range(0, all.size())
                    .filter(i -> used.contains(all.get(i)))
                    .max()
                    .orElse(all.size());
            for (Element component : fresh) {
                if (all.indexOf(component) > place) {
                    all.move(++place, (Component) component);
                }
            }
        }
    }

    /** The model. */
    public Model model() {
        return model;
    }

    /** The source of ids. */
    public Ids ids() {
        return ids;
    }

    /** The element, named by the words and a number. */
    public <T extends Element> T named(T element, String words) {
        element.setName(ids.numbered(words));
        return ids.assign(element, element.getName());
    }

    /** The element, with an id that tells its kind. */
    public <T extends Element> T unnamed(T element) {
        return ids.assign(element, Names.kindOf(element));
    }

    /** A component, added to the model. */
    public Component component(String words) {
        Component component = named(FACTORY.createComponent(), words);
        model.getComponents().add(component);
        return component;
    }

    /** Puts the spare into the common-cause group of the original, if that is in one. */
    public void shareCommonCause(Element original, Component spare) {
        for (CommonCauseGroup group : model.getCommonCauseGroups()) {
            if (group.getMembers().contains(original)) {
                Libraries.requireOwn(group);
                group.getMembers().add(spare);
            }
        }
    }

    /** Another component with the same data and the same common cause, added to the model. */
    public Component spareOf(Component component) {
        Component spare = EcoreUtil.copy(component);
        spare.setName(Names.of(component) + " spare");
        model.getComponents().add(model.getComponents().indexOf(component) + 1, ids.assign(spare, spare.getName()));
        shareCommonCause(component, spare);
        return spare;
    }

    /** A block that stands for a component or a diagram. */
    public Block blockFor(Element target) {
        if (target instanceof Component component) {
            Part part = ids.assign(FACTORY.createPart(), target.getId() + " block");
            part.setComponent(component);
            return part;
        }
        Subdiagram block = ids.assign(FACTORY.createSubdiagram(), target.getId() + " block");
        block.setDiagram((Diagram) target);
        return block;
    }

    /** An event that stands for a component or a diagram. */
    public Event eventFor(Element target) {
        if (target instanceof Component component) {
            BasicEvent event = ids.assign(FACTORY.createBasicEvent(), target.getId() + " event");
            event.setComponent(component);
            return event;
        }
        Transfer transfer = ids.assign(FACTORY.createTransfer(), target.getId() + " event");
        transfer.setDiagram((Diagram) target);
        return transfer;
    }

    /** A gate without inputs. */
    public Gate gate(GateKind kind) {
        Gate gate = named(FACTORY.createGate(), "Gate");
        gate.setKind(kind);
        gate.setK(Dependencies.takesK(kind) ? 2 : null);
        return gate;
    }

    /** An empty group of that kind. */
    public Group group(EClass kind) {
        Group group = unnamed((Group) EcoreUtil.create(kind));
        if (group instanceof KOutOfN voted) {
            voted.setK(2);
        }
        return group;
    }

    /** Copies that have no unit yet. */
    public Copies copies(int count) {
        Copies copies = unnamed(FACTORY.createCopies());
        copies.setCount(count);
        return copies;
    }

    /** A diagram of that kind, added to the model. It is empty, but for a fault tree's top gate. */
    public Diagram diagram(EClass kind) {
        Diagram diagram = named((Diagram) EcoreUtil.create(kind), Names.capitalised(Names.kindOf(kind)));
        model.getDiagrams().add(diagram);
        if (diagram instanceof FaultTree tree) {
            Gate top = ids.assign(FACTORY.createGate(), "Top event");
            top.setName("Top event");
            top.setKind(GateKind.OR);
            tree.getEvents().add(top);
            tree.setTop(top);
        }
        return diagram;
    }

    /** A study, added to the model. If the system has repairs or tests, it is set to take them into account. */
    public Study study(InstalledAnalysis analysis, Diagram subject) {
        Study study = ids.assign(FACTORY.createStudy(), analysis.name());
        study.setName(analysis.name());
        study.setAnalysis(analysis.id());
        study.setSubject(subject);
        model.getStudies().add(study);
        StudyBasis.choose(study);
        return study;
    }

    /** A parameter, added to the model. It is known by its id, which is made from the name. */
    public Parameter parameter(String name, String value) {
        if (!Quantities.isReference(name)) {
            throw new InputException("the name of a parameter must start with a letter");
        }
        Parameter parameter = ids.assign(FACTORY.createParameter(), name);
        model.getParameters().add(parameter);
        Property.named(parameter, "value").set(value);
        return parameter;
    }

    /** A beta-factor group whose factor is yet to be given, added to the model. */
    public CommonCauseGroup commonCause(List<Component> members) {
        CommonCauseGroup group = named(FACTORY.createCommonCauseGroup(), "Common cause");
        group.setKind(CommonCauseKind.BETA);
        group.getMembers().addAll(members);
        model.getCommonCauseGroups().add(group);
        return group;
    }
}
