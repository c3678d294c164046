package org.isotherm.ui.editors;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.isotherm.model.study.Step;
import org.isotherm.ui.editors.form.PreviewPanel;
import org.isotherm.ui.editors.form.StepForm;
import org.isotherm.ui.result.ResultPane;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Widgets;

/** An estimation's form, beside its equation and sample and its whole table of coefficients. */
public final class EstimationEditor extends StepEditor {
    private StepForm form;
    private PreviewPanel equation;
    private ResultPane result;

    @Override
    void build(Composite parent, StudySession study, Step step) {
        SashForm columns = Widgets.sashes(parent, SWT.HORIZONTAL);
        Widgets.fill(columns);
        form = new StepForm(columns, study, false);
        SashForm rows = Widgets.sashes(columns, SWT.VERTICAL);
        equation =
                new PreviewPanel(rows, study, visible -> rows.setMaximizedControl(visible ? null : result.control()));
        result = new ResultPane(rows, study);
        result.preferTable("coefficients");
        rows.setWeights(19, 81);
        columns.setWeights(34, 66);
    }

    @Override
    void show(StudySession study, Step step) {
        form.show(step);
        equation.show(step);
        result.show(List.of(step));
    }
}
