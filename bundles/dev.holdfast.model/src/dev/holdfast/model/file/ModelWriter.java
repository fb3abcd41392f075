package dev.holdfast.model.file;

import java.util.List;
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
        Comments.find(object).ifPresent(comments -> comments.before().forEach(doc::addComment));
        super.saveElement(object, feature);
    }

    @Override
    protected void endSaveFeatures(EObject object, int elementType, String content) {
        List<String> comments = Comments.find(object).map(Comments::atEnd).orElse(List.of());
        comments.forEach(doc::addComment);
        super.endSaveFeatures(object, comments.isEmpty() ? elementType : 0, content);
    }
}
