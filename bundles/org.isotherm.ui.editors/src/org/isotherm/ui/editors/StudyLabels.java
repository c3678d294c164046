package org.isotherm.ui.editors;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.isotherm.model.Declarations;
import org.isotherm.model.MainResults;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.ui.session.Category;
import org.isotherm.ui.session.Parts;
import org.isotherm.ui.session.StepGroup;
import org.isotherm.ui.session.StepState;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Icons;

/** The text and icon of each node of the study tree. */
final class StudyLabels extends ColumnLabelProvider {
    private final StudySession session;

    StudyLabels(StudySession session) {
        this.session = session;
    }

    @Override
    public String getText(Object element) {
        if (element instanceof Step step) {
            return state(step).describe(StudyPaths.segment(step));
        }
        if (element instanceof StepGroup group) {
            return group.label();
        }
        return element instanceof Study ? "About this study" : Parts.label((EObject) element);
    }

    @Override
    public Image getImage(Object element) {
        return switch (element) {
            case Step step ->
                Icons.marked(Category.of(step.eClass()).icon(), state(step).mark());
            case Study _ -> Icons.image("study");
            case EObject part ->
                session.diagnoses().stream()
                                .anyMatch(diagnosis ->
                                        diagnosis.kind().isError() && diagnosis.isWithin(StudyPaths.of(part)))
                        ? Icons.marked("part", StepState.INVALID.mark())
                        : Icons.image("part");
            default -> null;
        };
    }

    @Override
    public String getToolTipText(Object element) {
        return element instanceof Step step
                ? Declarations.label(step.eClass()) + ": " + state(step).word()
                : null;
    }

    @Override
    public Font getFont(Object element) {
        return element instanceof StepGroup || element instanceof Step step && MainResults.isMarked(step)
                ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                : null;
    }

    private StepState state(Step step) {
        return session.runner().state(StudyPaths.segment(step));
    }
}
