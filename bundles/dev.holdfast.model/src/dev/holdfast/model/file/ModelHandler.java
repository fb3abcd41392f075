package dev.holdfast.model.file;

import dev.holdfast.analysis.InputException;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Library;
import dev.holdfast.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.xml.sax.SAXParseException;

/**
 * EMF's XML handler, made strict: whatever EMF would drop in silence is refused with its line.
 *
 * <p>A reference to an id that the file lacks becomes a detached stand-in with that id. The model then opens,
 * validation names the fault, and saving writes the id back.
 */
final class ModelHandler extends SAXXMLHandler {
    private static final int DEEPEST = 200;
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final String file;
    private final Libraries.Source libraries;
    private final Map<String, EObject> byId = new HashMap<>();
    private final List<Reference> references = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final Map<EClass, Map<String, EReference>> nestedByName = new HashMap<>();
    private final Map<EClass, List<String>> kindNames = new HashMap<>();

    ModelHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options, String file, Libraries.Source libraries) {
        super(resource, helper, options);
        this.libraries = libraries;
        this.file = file;
    }

    private InputException refuse(String message) {
        return Origin.error(file, getLineNumber(), message);
    }

    @Override
    protected void handleFeature(String prefix, String name) {
        EObject parent = objects.peekEObject();
        EReference feature = nestedByName
                .computeIfAbsent(
                        parent.eClass(),
                        kind -> kind.getEAllContainments().stream()
                                .collect(Collectors.toMap(ModelHandler::xmlName, nested -> nested)))
                .get(name);
        if (feature == null) {
            throw refuse("<" + name + "> does not belong in " + parent.eClass().getName()
                    + expected(parent.eClass().getEAllContainments()));
        }
        if (!feature.isMany() && parent.eIsSet(feature)) {
            throw refuse(parent.eClass().getName() + " may have only one <" + name + ">");
        }
        if (objects.size() > DEEPEST) {
            throw new LimitException(file + ":" + getLineNumber() + ": blocks are nested more than " + DEEPEST
                    + " deep; use subdiagrams");
        }
        List<String> kinds = kindNames.computeIfAbsent(
                feature.getEReferenceType(),
                type -> concreteKinds(type).map(kind -> "hf:" + kind.getName()).toList());
        String stated = getXSIType();
        if (stated == null
                ? feature.getEReferenceType().isAbstract()
                : !kinds.contains("hf:" + stated.substring(stated.indexOf(':') + 1))) {
            throw refuse("<" + name + "> needs an xsi:type out of " + String.join(", ", kinds));
        }
        super.handleFeature(prefix, name);
    }

    @Override
    protected void handleObjectAttribs(EObject object) {
        if (object == null) {
            return;
        }
        Origin.mark(object, file, getLineNumber());
        takeComments(object, Comments::before);
        for (int i = 0; i < attribs.getLength(); i++) {
            String name = attribs.getQName(i);
            if (!name.startsWith("xmlns") && !name.equals("xsi:type")) {
                setAttribute(object, name, attribs.getValue(i));
            }
        }
        if (object instanceof Element element && element.getId() != null) {
            byId.putIfAbsent(element.getId(), element);
        }
    }

    private void setAttribute(EObject object, String name, String value) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        if (feature == null || isNested(feature)) {
            throw refuse(object.eClass().getName() + " has no attribute \"" + name + "\""
                    + expected(object.eClass().getEAllStructuralFeatures().stream()
                            .filter(candidate -> !isNested(candidate))
                            .toList()));
        }
        if (feature instanceof EReference reference) {
            List<String> ids = value.isBlank() ? List.of() : List.of(BLANKS.split(value.strip()));
            if (ids.size() > 1 && (!reference.isMany() || Set.copyOf(ids).size() < ids.size())) {
                throw refuse(name + "=\"" + value + "\" must name " + (reference.isMany() ? "each id once" : "one id"));
            }
            references.add(new Reference(object, reference, ids, getLineNumber()));
            return;
        }
        EDataType type = ((EAttribute) feature).getEAttributeType();
        try {
            boolean text = type.getInstanceClass() == String.class;
            object.eSet(
                    feature,
                    text
                            ? value
                            : EcoreUtil.createFromString(type, value.strip().toLowerCase(Locale.ROOT)));
        } catch (IllegalArgumentException e) {
            throw refuse(name + "=\"" + value + "\" is not "
                    + (type instanceof EEnum choice
                            ? "one of " + choice.getELiterals()
                            : type.getInstanceClass() == boolean.class ? "true or false" : "a whole number"));
        }
    }

    private static boolean isNested(EStructuralFeature feature) {
        return feature instanceof EReference reference && reference.isContainment();
    }

    private static String xmlName(EStructuralFeature feature) {
        return ExtendedMetaData.INSTANCE.getName(feature);
    }

    private static String expected(List<? extends EStructuralFeature> features) {
        return features.isEmpty()
                ? ""
                : "; it may have "
                        + features.stream().map(ModelHandler::xmlName).collect(Collectors.joining(", "));
    }

    private static Stream<EClass> concreteKinds(EClass type) {
        return HoldfastPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(kind -> !kind.isAbstract() && type.isSuperTypeOf(kind));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        String stray = new String(characters, start, length).strip();
        if (!stray.isEmpty()) {
            throw refuse("stray text \"" + stray.lines().findFirst().orElseThrow() + "\"; values belong in attributes");
        }
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        comments.add(new String(characters, start, length));
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        takeComments(objects.peekEObject(), Comments::atEnd);
        super.endElement(uri, localName, name);
    }

    private void takeComments(EObject object, Function<Comments, List<String>> place) {
        if (!comments.isEmpty()) {
            place.apply(Comments.of(object)).addAll(comments);
            comments.clear();
        }
    }

    @Override
    public void endDocument() {
        super.endDocument();
        takeComments(xmlResource.getContents().get(0), Comments::atEnd);
        for (Library library : ((Model) xmlResource.getContents().get(0)).getLibraries()) {
            Libraries.borrow(library, libraries).forEach(element -> byId.putIfAbsent(element.getId(), element));
        }
        for (Reference reference : references) {
            List<EObject> targets =
                    reference.ids().stream().map(id -> resolve(reference, id)).toList();
            if (!targets.isEmpty()) {
                reference.owner().eSet(reference.feature(), reference.feature().isMany() ? targets : targets.get(0));
            }
        }
    }

    private EObject resolve(Reference reference, String id) {
        EClass type = reference.feature().getEReferenceType();
        EObject target = byId.get(id);
        if (target == null) {
            Element standIn =
                    (Element) EcoreUtil.create(concreteKinds(type).findFirst().orElseThrow());
            standIn.setId(id);
            return standIn;
        }
        if (!type.isInstance(target)) {
            throw Origin.error(
                    file,
                    reference.line(),
                    reference.feature().getName() + " must name an element of the kind " + type.getName() + ", and \""
                            + id + "\" is of the kind " + target.eClass().getName());
        }
        return target;
    }

    @Override
    public void error(XMIException e) {
        throw refuse(e.getMessage().replaceFirst(" \\([^(]*\\)$", ""));
    }

    @Override
    public void fatalError(SAXParseException e) {
        throw XmlText.notXml(file, e.getLineNumber(), e.getMessage());
    }

    private record Reference(EObject owner, EReference feature, List<String> ids, int line) {}
}
