package dev.holdfast.model.meaning;

import dev.holdfast.model.BasicEvent;
import dev.holdfast.model.Block;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.Note;
import dev.holdfast.model.Part;
import dev.holdfast.model.Subdiagram;
import dev.holdfast.model.Transfer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** How elements are called, in views and in messages. */
public final class Names {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])");

    private static final int LONGEST_OPENING = 40;

    private Names() {}

    /** The element's name; failing that, the name of what it refers to, the first words of a note, its kind if it is a block, or its id. */
    public static String of(Element element) {
        if (element.getName() != null && !element.getName().isBlank()) {
            return element.getName();
        }
        if (element instanceof Note note) {
            return opening(note);
        }
        Element target = target(element);
        if (target != null) {
            return of(target);
        }
        boolean byKind = element.getId() == null
                || (element instanceof Block || element instanceof Multiple) && element.eContainer() != null;
        return byKind ? capitalised(kindOf(element)) : element.getId();
    }

    private static String opening(Note note) {
        String line =
                Objects.toString(note.getText(), "").strip().lines().findFirst().orElse("Note");
        return line.codePointCount(0, line.length()) <= LONGEST_OPENING
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_OPENING)) + "…";
    }

    /** The component or diagram that a block or an event stands for. */
    public static @Nullable Element target(EObject object) {
        if (!(object instanceof Element element)) {
            return null;
        }
        return switch (ElementKind.of(element)) {
            case PART -> ((Part) element).getComponent();
            case BASIC_EVENT, UNDEVELOPED_EVENT -> ((BasicEvent) element).getComponent();
            case SUBDIAGRAM -> ((Subdiagram) element).getDiagram();
            case TRANSFER -> ((Transfer) element).getDiagram();
            case PARAMETER,
                    COMPONENT,
                    COMMON_CAUSE_GROUP,
                    STUDY,
                    BLOCK_DIAGRAM,
                    FAULT_TREE,
                    STATE_GRAPH,
                    COPIES,
                    SERIES,
                    PARALLEL,
                    K_OUT_OF_N,
                    STANDBY,
                    NETWORK,
                    JUNCTION,
                    LINK,
                    GATE,
                    HOUSE_EVENT,
                    EVENT_COPIES,
                    STATE,
                    TRANSITION,
                    NOTE -> null;
        };
    }

    /** The kind of thing, in lower case: "block diagram", "gate". */
    public static String kindOf(EObject object) {
        return kindOf(object.eClass());
    }

    /** The name of the class, in lower case. */
    public static String kindOf(EClass kind) {
        if (kind == HoldfastPackage.Literals.KOUT_OF_N) {
            return "k-of-n group";
        }
        if (kind == HoldfastPackage.Literals.EVENT_COPIES) {
            return "copies";
        }
        return kind == HoldfastPackage.Literals.PART ? "block" : words(kind.getName());
    }

    /** A name in camel case as words in lower case. */
    public static String words(String camelCase) {
        return WORD_START.matcher(camelCase).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** The text with a capital first letter. */
    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** The element's id or, as blocks need not have one, its name. */
    static String idOf(Element element) {
        return Objects.requireNonNullElseGet(element.getId(), () -> of(element));
    }
}
