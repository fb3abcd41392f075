package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.AnalysisLabels;
import dev.holdfast.edit.Ids;
import dev.holdfast.edit.Property;
import dev.holdfast.model.Block;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.Element;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.Note;
import dev.holdfast.model.Study;
import dev.holdfast.model.Transition;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.LawKind;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Quantities;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes fields of properties. Unlike a bare property, a field also refuses a value that does not fit the others. */
public final class PropertyFields {
    private static final HoldfastPackage META = HoldfastPackage.eINSTANCE;

    private static final Map<EAttribute, String> LABELS = Map.of(
            META.getStandby_K(), "Running, k",
            META.getLink_TwoWay(), "Two-way",
            META.getCommonCauseGroup_Kind(), "Model");

    private PropertyFields() {}

    /** The field of the named property. It shows a choice by its name, and takes the file's word too. */
    public static Field of(EObject owner, String name) {
        Property property = Property.named(owner, name);
        EAttribute attribute = property.attribute();
        Field.Kind kind = attribute.getEAttributeType() == EcorePackage.Literals.EBOOLEAN
                ? Field.Kind.FLAG
                : attribute == META.getDistribution_Law() || attribute.getEAttributeType() instanceof EEnum
                        ? Field.Kind.CHOICE
                        : name.equals("description") || attribute == META.getNote_Text()
                                ? Field.Kind.TEXT
                                : Field.Kind.LINE;
        boolean naming = attribute == META.getElement_Name();
        return new Field(
                        label(property),
                        hint(property),
                        kind,
                        () -> kind == Field.Kind.CHOICE ? Choices.of(property).names() : property.choices(),
                        () -> shown(property),
                        text -> {
                            property.set(kind == Field.Kind.CHOICE ? fileWord(property, text) : text);
                            verify(property, text);
                            if (naming) {
                                Ids.follow((Element) owner);
                            }
                        })
                .withScope(naming ? Field.Scope.INDIVIDUAL : Field.Scope.SHARED);
    }

    private static String fileWord(Property property, String text) {
        Choices choices = Choices.of(property);
        String word = choices.wordFor(text).orElse(text);
        try {
            property.check(word);
        } catch (InputException unknown) {
            throw choices.refusal(text);
        }
        return word;
    }

    /** What the user knows the element by: its own name, or else that of its component or diagram. */
    public static Field name(Element element) {
        Element target = Names.target(element);
        return element instanceof Note
                ? of(element, "text")
                : element instanceof Transition
                        ? of(element, "rate")
                        : element instanceof Multiple
                                ? of(element, "count")
                                : of(
                                        element.getName() == null && target != null && target.eResource() != null
                                                ? target
                                                : element,
                                        "name");
    }

    /** The property's name as a heading. */
    public static String label(String name) {
        return name.equals("k") ? name : AnalysisLabels.words(name).replaceFirst("[Cc]v$", "CV");
    }

    /** The same, as its owner's form has it. */
    public static String label(Property property) {
        return LABELS.getOrDefault(property.attribute(), label(property.name()));
    }

    private static String lawName(Distribution distribution) {
        try {
            return LawKind.of(distribution).title();
        } catch (InputException notInstalled) {
            return distribution.getLaw();
        }
    }

    private static String shown(Property property) {
        if (property.attribute() == META.getDistribution_Law()) {
            return property.holder()
                    .map(holder -> lawName((Distribution) holder))
                    .orElse("");
        }
        if (property.attribute().getEAttributeType() instanceof EEnum) {
            return Choices.of(property).nameOf(property.get());
        }
        if (property.owner() instanceof Study study && property.attribute() == META.getElement_Name()) {
            return ElementTitles.of(study);
        }
        boolean knownById = property.attribute() == META.getElement_Name() && !(property.owner() instanceof Block);
        return knownById && property.get().isEmpty()
                ? Objects.toString(((Element) property.owner()).getId(), "")
                : property.get();
    }

    private static String hint(Property property) {
        EAttribute attribute = property.attribute();
        if (attribute == META.getModel_MissionTime() || attribute == META.getStudy_Time()) {
            return attribute == META.getStudy_Time() ? "the model's" : "8760 h";
        }
        if (attribute == META.getStandby_DormantRate() || attribute == META.getStandby_SwitchReliability()) {
            return attribute == META.getStandby_DormantRate() ? "0 /h: cold" : "1: never fails";
        }
        return Quantities.dimensionOf(attribute)
                .map(dimension -> switch (dimension) {
                    case TIME -> "h, d, yr";
                    case RATE -> "/h, /yr, FIT";
                    case PROBABILITY -> "0 to 1, or %";
                    case NUMBER -> "";
                })
                .orElse("");
    }

    private static void verify(Property property, String text) {
        EObject holder = property.holder().orElse(null);
        if (holder instanceof Distribution distribution
                && !text.isBlank()
                && property.attribute() != META.getDistribution_Law()) {
            verifyLaw(distribution, property.attribute());
        } else if (holder != null && holder.eGet(property.attribute()) instanceof Integer value) {
            long most = holder instanceof Group group
                            && (property.attribute() == META.getKOutOfN_K()
                                    || property.attribute() == META.getStandby_K())
                    ? Dependencies.count(group.getMembers())
                    : holder instanceof Gate gate ? Dependencies.count(gate.getInputs()) : Long.MAX_VALUE;
            if (value < 1 || value > most) {
                throw new InputException("it must be " + (most == Long.MAX_VALUE ? "1 or more" : "from 1 to " + most));
            }
        } else if (property.attribute() == META.getComponent_Cost()
                && text.strip().startsWith("-")) {
            throw new InputException("a cost cannot be negative");
        }
    }

    private static void verifyLaw(Distribution distribution, EAttribute parameter) {
        LawKind kind = LawKind.of(distribution);
        if (kind.ways().stream().noneMatch(way -> way.contains(parameter))) {
            throw new InputException(
                    "the law \"" + kind.title() + "\" has no " + parameter.getName() + "; choose another law first");
        }
        if (kind.isStatedBy(LawKind.statedBy(distribution))) {
            LawKind.read(distribution, new Quantities((Model) EcoreUtil.getRootContainer(distribution)));
        }
    }
}
