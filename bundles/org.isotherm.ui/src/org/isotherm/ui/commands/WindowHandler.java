package org.isotherm.ui.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.wizard.NewStudyWizard;

/** The commands that need no study in front. */
public final class WindowHandler extends NamedHandler {
    @Override
    protected Optional<Behaviour> behaviour(String command) {
        return Optional.of(
                switch (command) {
                    case "new" -> Behaviour.always(Studies::createEmpty);
                    case "newFromData" -> Behaviour.always(Studies::createFromData);
                    case "wizard" -> Behaviour.always(NewStudyWizard::open);
                    case "open" -> Behaviour.always(Studies::browse);
                    case "welcome" -> Behaviour.always(Views::showWelcome);
                    case "copy" ->
                        Behaviour.always(
                                () -> Clipboards.copyFrom(Display.getCurrent().getFocusControl()));
                    case "paste" ->
                        Behaviour.always(
                                () -> Clipboards.pasteInto(Display.getCurrent().getFocusControl()));
                    case "cancel" ->
                        new Behaviour(
                                () -> !busy().isEmpty(),
                                () -> Sessions.active()
                                        .filter(busy()::contains)
                                        .map(List::of)
                                        .orElse(busy())
                                        .forEach(StudySession::cancel));
                    default -> throw new IllegalArgumentException(command);
                });
    }

    private static List<StudySession> busy() {
        return Sessions.all().stream()
                .filter(session -> session.activity().isPresent())
                .toList();
    }
}
