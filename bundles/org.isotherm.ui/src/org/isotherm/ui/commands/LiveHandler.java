package org.isotherm.ui.commands;

import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StudySession;

/** Switches live mode, which each study has for itself. */
public final class LiveHandler extends NamedHandler implements IElementUpdater {
    static final String COMMAND = "org.isotherm.ui.live";

    @Override
    protected Optional<Behaviour> behaviour(String command) {
        return Sessions.active().map(session -> Behaviour.always(session::toggleLive));
    }

    @Override
    @SuppressWarnings("rawtypes") // The workbench declares it so.
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(Sessions.active().filter(StudySession::isLive).isPresent());
    }
}
