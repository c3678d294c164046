package org.isotherm.app;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.isotherm.ui.Views;

/** The editors, and the result beside them. Every other view has its place for when it is asked for. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.isotherm.app.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IPlaceholderFolderLayout bottom = layout.createPlaceholderFolder("bottom", IPageLayout.BOTTOM, 0.76f, editors);
        Stream.of(Views.PROBLEMS, IPageLayout.ID_PROGRESS_VIEW, Views.ERROR_LOG).forEach(bottom::addPlaceholder);
        layout.createPlaceholderFolder("left", IPageLayout.LEFT, 0.16f, editors).addPlaceholder(Views.STUDIES);
        IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.53f, editors);
        right.addView(Views.RESULT);
        right.addPlaceholder(Views.HELP);
        right.addPlaceholder(Views.RESULT + ":*");
    }
}
