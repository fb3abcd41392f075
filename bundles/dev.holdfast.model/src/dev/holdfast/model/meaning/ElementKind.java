package dev.holdfast.model.meaning;

import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;

/**
 * The kinds of element, one for each concrete class of the model. EMF's interfaces cannot be sealed, so branch on this
 * in a switch expression without a default: a new kind then fails to compile wherever it has to be handled.
 */
public enum ElementKind {
    PARAMETER(HoldfastPackage.PARAMETER),
    COMPONENT(HoldfastPackage.COMPONENT),
    COMMON_CAUSE_GROUP(HoldfastPackage.COMMON_CAUSE_GROUP),
    STUDY(HoldfastPackage.STUDY),
    BLOCK_DIAGRAM(HoldfastPackage.BLOCK_DIAGRAM),
    FAULT_TREE(HoldfastPackage.FAULT_TREE),
    STATE_GRAPH(HoldfastPackage.STATE_GRAPH),
    PART(HoldfastPackage.PART),
    SUBDIAGRAM(HoldfastPackage.SUBDIAGRAM),
    COPIES(HoldfastPackage.COPIES),
    SERIES(HoldfastPackage.SERIES),
    PARALLEL(HoldfastPackage.PARALLEL),
    K_OUT_OF_N(HoldfastPackage.KOUT_OF_N),
    STANDBY(HoldfastPackage.STANDBY),
    NETWORK(HoldfastPackage.NETWORK),
    JUNCTION(HoldfastPackage.JUNCTION),
    LINK(HoldfastPackage.LINK),
    GATE(HoldfastPackage.GATE),
    BASIC_EVENT(HoldfastPackage.BASIC_EVENT),
    UNDEVELOPED_EVENT(HoldfastPackage.UNDEVELOPED_EVENT),
    HOUSE_EVENT(HoldfastPackage.HOUSE_EVENT),
    TRANSFER(HoldfastPackage.TRANSFER),
    EVENT_COPIES(HoldfastPackage.EVENT_COPIES),
    STATE(HoldfastPackage.STATE),
    TRANSITION(HoldfastPackage.TRANSITION),
    NOTE(HoldfastPackage.NOTE);

    /** By the class's number: this is asked of every element after each edit, and tests of interfaces are slow. */
    private static final ElementKind[] BY_CLASSIFIER =
            new ElementKind[HoldfastPackage.eINSTANCE.getEClassifiers().size()];

    static {
        for (ElementKind kind : values()) {
            BY_CLASSIFIER[kind.classifier] = kind;
        }
    }

    private final int classifier;

    ElementKind(int classifier) {
        this.classifier = classifier;
    }

    /** The kind of the element. */
    public static ElementKind of(Element element) {
        return BY_CLASSIFIER[element.eClass().getClassifierID()];
    }

    /** The fault to throw where the caller's types rule this kind out. */
    public static IllegalArgumentException misplaced(Element element) {
        return new IllegalArgumentException("a " + Names.kindOf(element) + " has no place here");
    }
}
