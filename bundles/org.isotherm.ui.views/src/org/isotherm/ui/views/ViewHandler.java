package org.isotherm.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.ui.IWorkbenchPage;
import org.isotherm.ui.Views;
import org.isotherm.ui.commands.NamedHandler;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.views.help.HelpView;

/** The commands that open a view on the selection. */
public final class ViewHandler extends NamedHandler {
    @Override
    protected Optional<Behaviour> behaviour(String command) {
        return Optional.of(
                switch (command) {
                    case "help" -> Behaviour.always(() -> show(Views.HELP, HelpView.class, HelpView::showSelection));
                    case "manual" -> Behaviour.always(() -> show(Views.HELP, HelpView.class, HelpView::showContents));
                    case "newResult" ->
                        new Behaviour(
                                () -> Sessions.active().isPresent(),
                                () -> show(Views.RESULT, ResultView.class, ResultView::openCopy));
                    default -> throw new IllegalArgumentException(command);
                });
    }

    private static <V> void show(String id, Class<V> type, Consumer<V> then) {
        Views.show(id, null, IWorkbenchPage.VIEW_VISIBLE).ifPresent(view -> {
            // Eclipse leaves it behind the active view, if they share a stack.
            if (!view.getSite().getPage().isPartVisible(view)) {
                view.getSite().getPage().activate(view);
            }
            then.accept(type.cast(view));
        });
    }
}
