package dev.holdfast.workbench.application;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.views.contentoutline.ContentOutline;

/** Makes the platform's Outline show the editor in front or, if there is none, say what the other views say. */
final class OutlineMessage implements IPartListener2 {
    private OutlineMessage() {}

    static void keepIn(IWorkbenchPage page) {
        OutlineMessage message = new OutlineMessage();
        page.addPartListener(message);
        Stream.of(page.getViewReferences()).forEach(message::partOpened);
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof ContentOutline outline
                && outline.getDefaultPage() instanceof MessagePage page) {
            page.setMessage("No model is open.");
            // It looks for an editor only when it is made, which at the start is before the last ones are opened again.
            Optional.ofNullable(part.getPage().getActiveEditor()).ifPresent(outline::partActivated);
        }
    }
}
