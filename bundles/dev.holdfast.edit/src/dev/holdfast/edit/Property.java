package dev.holdfast.edit;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.formula.Formula;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Flag;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.Gate;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.LawKind;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * One value of an object that a user can type.
 *
 * @param name how {@code --set} calls it, such as {@code failure-rate}
 * @param part the part of a component or a common-cause group that holds the value; empty if the object itself does
 */
public record Property(EObject owner, String name, Optional<EReference> part, EAttribute attribute) {
    private static final HoldfastPackage META = HoldfastPackage.eINSTANCE;
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\t\\n\\r]]");

    /** By class, since a form of many elements asks for thousands of properties after each edit. */
    private static final Map<EClass, List<Slot>> SLOTS = new ConcurrentHashMap<>();

    private record Slot(String name, Optional<EReference> part, EAttribute attribute) {
        Property in(EObject owner) {
            return new Property(owner, name, part, attribute);
        }
    }

    /** Every property of the object. Ids and the format version are not among them: they never change. */
    public static List<Property> of(EObject owner) {
        return slotsOf(owner).stream().map(slot -> slot.in(owner)).toList();
    }

    private static List<Slot> slotsOf(EObject owner) {
        return SLOTS.computeIfAbsent(owner.eClass(), kind -> {
            List<Slot> slots = new ArrayList<>();
            for (EAttribute attribute : kind.getEAllAttributes()) {
                if (!attribute.isID() && attribute != META.getModel_FormatVersion()) {
                    slots.add(
                            new Slot(Names.words(attribute.getName()).replace(' ', '-'), Optional.empty(), attribute));
                }
            }
            if (owner instanceof Component || owner instanceof CommonCauseGroup) {
                kind.getEAllContainments().stream()
                        .filter(part -> !part.isMany())
                        .forEach(part -> addPart(part, slots));
            }
            return slots;
        });
    }

    private static void addPart(EReference part, List<Slot> slots) {
        for (EAttribute attribute : part.getEReferenceType().getEAllAttributes()) {
            String prefix = part != META.getComponent_Lifetime()
                    ? part.getName() + "-"
                    : attribute == META.getDistribution_Rate() ? "failure-" : "";
            slots.add(new Slot(prefix + attribute.getName(), Optional.of(part), attribute));
        }
    }

    /** The property with that name. */
    public static Property named(EObject owner, String name) {
        List<Slot> all = slotsOf(owner);
        return all.stream()
                .filter(slot -> slot.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("a " + Names.kindOf(owner) + " has no property \"" + name
                        + "\"; it has " + all.stream().map(Slot::name).collect(Collectors.joining(", "))))
                .in(owner);
    }

    /** The object that holds the value; empty if it is a part that the component does not have. */
    public Optional<EObject> holder() {
        return part.isEmpty() ? Optional.of(owner) : Optional.ofNullable((EObject) owner.eGet(part.get()));
    }

    /** The value as text; empty if there is none. */
    public String get() {
        return holder().map(holder -> holder.eGet(attribute))
                .map(Object::toString)
                .orElse("");
    }

    /** The values to choose from; empty if the value is typed. */
    public List<String> choices() {
        if (attribute == META.getDistribution_Law()) {
            return LawKind.all().map(LawKind::id).toList();
        }
        if (attribute.getEAttributeType() instanceof EEnum choice) {
            return choice.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        }
        return attribute.getEAttributeType() == EcorePackage.Literals.EBOOLEAN ? List.of("false", "true") : List.of();
    }

    /** Refuses a text that {@link #set} would refuse. */
    public void check(String text) {
        if (!text.isBlank()) {
            parse(text.strip());
        }
    }

    /** Sets the value; a blank text removes it. A bare time is in hours, and a bare rate per hour. */
    public void set(String text) {
        if (text.isBlank()) {
            holder().ifPresent(this::unset);
            return;
        }
        Object value = parse(text.strip());
        EObject holder = holder().orElseGet(() -> {
            EObject created = EcoreUtil.create(part.orElseThrow().getEReferenceType());
            owner.eSet(part.orElseThrow(), created);
            return created;
        });
        if (holder instanceof Distribution distribution) {
            LawEdits.set(distribution, attribute, (String) value, quantities());
        } else {
            holder.eSet(attribute, value);
        }
        if (holder instanceof Gate gate && attribute == META.getGate_Kind()) {
            gate.setK(
                    !Dependencies.takesK(gate.getKind())
                            ? null
                            : Objects.requireNonNullElse(
                                    gate.getK(),
                                    Math.max(1, Math.min(2, gate.getInputs().size()))));
        }
    }

    private void unset(EObject holder) {
        holder.eUnset(attribute);
        boolean empty = holder instanceof Distribution distribution
                ? LawKind.statedBy(distribution).isEmpty()
                : holder.eClass().getEAllAttributes().stream().noneMatch(holder::eIsSet);
        if (empty && part.isPresent() && !part.get().isRequired()) {
            owner.eUnset(part.get());
        }
    }

    private Quantities quantities() {
        return new Quantities((Model) EcoreUtil.getRootContainer(owner));
    }

    private Object parse(String text) {
        EDataType type = attribute.getEAttributeType();
        if (attribute == META.getDistribution_Law()) {
            return LawKind.named(text).id();
        }
        if (type == META.getQuantityText()) {
            return quantity(text);
        }
        if (type == EcorePackage.Literals.EBOOLEAN) {
            return Flag.parse(text);
        }
        if (type == EcorePackage.Literals.EINTEGER_OBJECT || type == EcorePackage.Literals.EINT) {
            long whole = Quantity.parse(text).whole();
            if (whole != (int) whole) {
                throw new InputException("\"" + text + "\" is too large");
            }
            return (int) whole;
        }
        if (type instanceof EEnum choice) {
            return Optional.ofNullable(choice.getEEnumLiteralByLiteral(text.toLowerCase(Locale.ROOT)))
                    .orElseThrow(
                            () -> new InputException("\"" + text + "\" is not one of " + String.join(", ", choices())))
                    .getInstance();
        }
        return storable(text);
    }

    /** The text with a space for each character that XML cannot hold. */
    public static String storable(String text) {
        return NOT_XML.matcher(text.replace("\r\n", "\n")).replaceAll(" ");
    }

    private String quantity(String text) {
        Optional<Dimension> dimension = Quantities.dimensionOf(attribute);
        String complete = Quantities.isReference(text) || Formula.isFormula(text) || dimension.isEmpty()
                ? text
                : dimension.get().complete(text);
        if (dimension.isPresent()) {
            quantities().valueOf(attribute, complete);
        } else {
            quantities().check(complete);
        }
        return storable(complete);
    }
}
