package dev.holdfast.model.file;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMLSaveImpl;

/** EMF's XML writer, which here also puts people's comments back. */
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
