package dev.holdfast.model.file;

import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMLSaveImpl;

/** EMF's XML writer, which here also puts people's comments back, and states the lowest format version that will do. */
final class ModelWriter extends XMLSaveImpl {
    ModelWriter(XMLHelper helper) {
        super(helper);
    }

    @Override
    protected Object writeTopObject(EObject model) {
        Comments.find(model)
                .ifPresent(comments -> comments.before().forEach(comment -> doc.add("<!--" + comment + "-->\n")));
        return super.writeTopObject(model);
    }

    @Override
    protected boolean shouldSaveFeature(EObject object, EStructuralFeature feature) {
        return feature == HoldfastPackage.Literals.MODEL__FORMAT_VERSION || super.shouldSaveFeature(object, feature);
    }

    /** The model itself is left alone: saving is no edit, and in Sirius it may not change anything. */
    @Override
    protected void saveDataTypeSingle(EObject object, EStructuralFeature feature) {
        if (feature == HoldfastPackage.Literals.MODEL__FORMAT_VERSION) {
            doc.addAttribute(feature.getName(), Integer.toString(FormatVersion.of((Model) object)));
        } else {
            super.saveDataTypeSingle(object, feature);
        }
    }

    @Override
    protected void saveElement(EObject object, EStructuralFeature feature) {
        if (Libraries.lenderOf(object).isPresent()) {
            return;
        }
        Comments.find(object).ifPresent(comments -> write(comments.before(), object.eContainer()));
        super.saveElement(object, feature);
    }

    @Override
    protected void endSaveFeatures(EObject object, int elementType, String content) {
        List<String> comments = Comments.find(object).map(Comments::atEnd).orElse(List.of());
        write(comments, object);
        super.endSaveFeatures(object, comments.isEmpty() ? elementType : 0, content);
    }

    private void write(List<String> comments, EObject parent) {
        for (String comment : comments) {
            long depth = Stream.iterate(parent, Objects::nonNull, EObject::eContainer)
                    .count();
            doc.addText("  ".repeat((int) depth) + "<!--" + comment + "-->\n");
        }
    }
}
