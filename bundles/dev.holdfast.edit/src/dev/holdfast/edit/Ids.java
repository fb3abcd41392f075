package dev.holdfast.edit;

import dev.holdfast.model.Block;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Hands out readable ids that are not yet used in a model. The id of a new element is provisional: it follows the
 * element's name until the model is saved, and never changes after that.
 */
public final class Ids {
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern OUTER_HYPHENS = Pattern.compile("^-|-$");

    private final Set<String> taken;
    private final Set<String> names = new HashSet<>();
    private final Set<Element> assigned = new LinkedHashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** Avoids the ids that the model has now, and those of missing components that it refers to. */
    public Ids(Model model) {
        List<EObject> all = Elements.within(model);
        taken = new HashSet<>(2 * all.size());
        for (EObject object : all) {
            if (object instanceof Element element) {
                taken.add(element.getId());
                names.add(element.getName());
            }
        }
        all.stream()
                .map(Names::target)
                .filter(target -> target != null && target.eContainer() == null)
                .forEach(missing -> taken.add(missing.getId()));
    }

    /** The name in lower case with hyphens, and with a number after it if that is taken. */
    public String from(String name) {
        String base = slug(name);
        String id = base;
        while (!taken.add(id)) {
            id = base + "-" + lastNumber.merge(base, 2, (last, first) -> last + 1);
        }
        return id;
    }

    private static String slug(String name) {
        String words = OUTER_HYPHENS
                .matcher(SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("-"))
                .replaceAll("");
        return words.isEmpty() ? "item" : words;
    }

    /** The words with the first number after them that gives a free id. */
    public String numbered(String words) {
        String base = slug(words);
        return words + " "
                + IntStream.iterate(1, number -> number + 1)
                        .filter(number -> !taken.contains(base + "-" + number) && !names.contains(words + " " + number))
                        .findFirst()
                        .orElseThrow();
    }

    /** Gives the element a provisional id made from the name, and returns the element. */
    public <T extends Element> T assign(T element, String name) {
        element.setId(from(name));
        assigned.add(element);
        element.eAdapters().add(new Provisional());
        return element;
    }

    /** The elements that have been given an id here. */
    Set<Element> assigned() {
        return assigned;
    }

    /** Gives the element an id if it has none, so that it can be referred to. */
    public <T extends Element> T ensure(T element) {
        return element.getId() == null ? assign(element, Names.of(element)) : element;
    }

    /** Brings the provisional ids of a renamed element, and of the blocks and events that stand for it, up to date. */
    public static void follow(Element renamed) {
        if (!isProvisional(renamed) || renamed.getName() == null || renamed instanceof Parameter) {
            return;
        }
        Model model = (Model) EcoreUtil.getRootContainer(renamed);
        Ids ids = new Ids(model);
        ids.taken.remove(renamed.getId());
        renamed.setId(ids.from(renamed.getName()));
        for (Element user : Elements.within(model, Element.class)) {
            if (Names.target(user) == renamed && isProvisional(user)) {
                ids.taken.remove(user.getId());
                user.setId(ids.from(renamed.getId() + (user instanceof Block ? " block" : " event")));
            }
        }
    }

    /** Makes every id final. */
    public static void settle(Model model) {
        Elements.within(model).forEach(object -> object.eAdapters().removeIf(Provisional.class::isInstance));
    }

    private static boolean isProvisional(Element element) {
        return element.eAdapters().stream().anyMatch(Provisional.class::isInstance);
    }

    private static final class Provisional extends AdapterImpl {}
}
