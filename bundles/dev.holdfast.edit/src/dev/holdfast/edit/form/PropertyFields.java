package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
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
import dev.holdfast.model.Transition;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.LawKind;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Quantities;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes fields of properties. Unlike a bare property, a field also refuses a value that does not fit the others. */
public final class PropertyFields {
    private static final HoldfastPackage META = HoldfastPackage.eINSTANCE;

    private PropertyFields() {}

    /** The field of the named property. */
    public static Field of(EObject owner, String name) {
        Property property = Property.named(owner, name);
        EAttribute attribute = property.attribute();
        Field.Kind kind = attribute.getEAttributeType() == EcorePackage.Literals.EBOOLEAN
                ? Field.Kind.FLAG
                : !property.choices().isEmpty()
                        ? Field.Kind.CHOICE
                        : name.equals("description") || attribute == META.getNote_Text()
                                ? Field.Kind.TEXT
                                : Field.Kind.LINE;
        return new Field(
                attribute == META.getStandby_K() ? "Running, k" : label(name),
                hint(property),
                kind,
                property::choices,
                () -> shown(property),
                text -> {
                    property.set(text);
                    verify(property, text);
                    if (attribute == META.getElement_Name()) {
                        Ids.follow((Element) owner);
                    }
                });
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
        return name.equals("k")
                ? name
                : Names.capitalised(name.replace('-', ' ')).replaceFirst("[Cc]v$", "CV");
    }

    private static String shown(Property property) {
        if (property.attribute() == META.getDistribution_Law() && property.get().isEmpty()) {
            return property.holder()
                    .map(holder -> LawKind.of((Distribution) holder).id())
                    .orElse("");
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
                    "the " + kind.id() + " law has no " + parameter.getName() + "; choose another law first");
        }
        if (kind.isStatedBy(LawKind.statedBy(distribution))) {
            LawKind.read(distribution, new Quantities((Model) EcoreUtil.getRootContainer(distribution)));
        }
    }
}
