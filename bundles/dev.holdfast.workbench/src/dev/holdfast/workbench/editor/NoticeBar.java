package dev.holdfast.workbench.editor;

import dev.holdfast.workbench.Pictures;
import dev.holdfast.workbench.session.Notice;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Shows what the user should know about the file, with a button for each way to deal with it. */
final class NoticeBar extends Composite {
    private @Nullable Notice shown;

    NoticeBar(Composite parent) {
        super(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(this);
        Texts.setShown(this, false);
    }

    void follow(Session session) {
        session.listen(this, topic -> getDisplay().asyncExec(() -> update(session)));
        update(session);
    }

    private void update(Session session) {
        Notice notice = session.storage().notice().orElse(null);
        if (isDisposed() || notice == shown) {
            return;
        }
        shown = notice;
        Texts.clear(this);
        if (notice != null) {
            GridLayoutFactory.fillDefaults()
                    .numColumns(2 + notice.choices().size())
                    .margins(8, 8)
                    .spacing(8, 0)
                    .applyTo(this);
            Label icon = new Label(this, SWT.NONE);
            icon.setImage(Pictures.ownedBy(icon).create(Pictures.named("warning")));
            Texts.wrapping(this, notice.text(), 1);
            notice.choices().forEach(choice -> Texts.button(this, choice.label(), choice.action()));
        }
        Texts.setShown(this, notice != null);
    }
}
