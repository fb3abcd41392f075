package dev.holdfast.edit.document;

import dev.holdfast.edit.Ids;
import dev.holdfast.model.Block;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.Libraries;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Elements;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** A model as it was at one moment, for another thread to read while the user goes on editing. */
public final class Snapshot {
    private final String file;
    private final byte[] bytes;
    private final Libraries.Source libraries;
    private final List<EObject> originals;
    private final Map<EObject, EObject> originalOf = new HashMap<>();
    private final Map<EObject, EObject> copyOf = new HashMap<>();
    private @Nullable Model copy;

    /** Takes it, on the thread that edits the model. The name of the file is for messages. */
    public Snapshot(Model model, String file) {
        this.file = file;
        bytes = ModelFile.serialize(model);
        libraries = Libraries.asIn(model);
        originals = inFileOrder(model);
    }

    /** What is borrowed comes last, wherever edits have left it in the lists. */
    private static List<EObject> inFileOrder(Model model) {
        List<EObject> all = Elements.within(model);
        return model.getLibraries().isEmpty()
                ? all
                : all.stream()
                        .sorted(Comparator.comparing(
                                object -> Libraries.lenderOf(object).isPresent()))
                        .toList();
    }

    /** What saving would have written. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** The copy, in which every block has an id, so that results can name it. */
    public Model model() {
        if (copy == null) {
            Model parsed = ModelFile.parse(bytes, file, libraries);
            List<EObject> copies = inFileOrder(parsed);
            Ids ids = new Ids(parsed);
            for (int i = 0; i < copies.size(); i++) {
                originalOf.put(copies.get(i), originals.get(i));
                copyOf.put(originals.get(i), copies.get(i));
                if (copies.get(i) instanceof Block block) {
                    ids.ensure(block);
                }
            }
            copy = parsed;
        }
        return Objects.requireNonNull(copy);
    }

    /** The edited model's object that an object of the copy stands for. Only compare it, or hand it to the editing thread. */
    public EObject originalOf(EObject copied) {
        return originalOf.getOrDefault(copied, originals.get(0));
    }

    /** The copy of an object of the edited model. */
    public <T extends EObject> Optional<T> copyOf(T original, Class<T> kind) {
        model();
        return Optional.ofNullable(copyOf.get(original)).map(kind::cast);
    }

    /** The edited model's elements, by the ids that results use. */
    public Map<String, Element> originalsById() {
        Map<String, Element> elements = new HashMap<>();
        Elements.within(model(), Element.class)
                .forEach(element -> elements.put(element.getId(), (Element) originalOf(element)));
        return elements;
    }
}
