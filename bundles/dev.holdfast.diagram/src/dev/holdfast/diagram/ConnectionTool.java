package dev.holdfast.diagram;

import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.tools.ConnectionCreationTool;

/** Draws one link or transition after another, until Escape. Each takes two clicks, or one drag. */
final class ConnectionTool extends ConnectionCreationTool {
    ConnectionTool() {
        setUnloadWhenFinished(false);
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1
                && isInState(STATE_CONNECTION_STARTED)
                && getTargetEditPart() != ((CreateConnectionRequest) getTargetRequest()).getSourceEditPart()
                && getCommand() != null) {
            setState(STATE_TERMINAL);
            handleCreateConnection();
        }
        return super.handleButtonUp(button);
    }
}
