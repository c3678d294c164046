package org.isotherm.ui.editors;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.isotherm.model.Declarations;
import org.isotherm.model.study.Step;
import org.isotherm.ui.editors.form.PartsGrid;
import org.isotherm.ui.editors.form.StepForm;
import org.isotherm.ui.result.ResultPane;
import org.isotherm.ui.session.ChildList;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Widgets;

/** The parameters of a step by region or year in sheets, and its form, beside its result. */
public final class ScenarioEditor extends StepEditor {
    private List<PartsGrid> grids;
    private StepForm form;
    private ResultPane result;

    @Override
    List<?> shape(Step step) {
        return List.of(step, lists(step));
    }

    private static List<ChildList> lists(Step step) {
        return ChildList.of(step).stream()
                .filter(list -> PartsGrid.suits(list) && !list.items().isEmpty())
                .toList();
    }

    @Override
    void build(Composite parent, StudySession study, Step step) {
        SashForm columns = Widgets.sashes(parent, SWT.HORIZONTAL);
        Widgets.fill(columns);
        CTabFolder tabs = Widgets.tabs(columns);
        grids = lists(step).stream()
                .map(list -> new PartsGrid(tabs, study, list, false))
                .toList();
        form = new StepForm(tabs, study, true);
        Stream.concat(lists(step).stream().map(list -> Declarations.label(list.feature())), Stream.of("Parameters"))
                .forEach(title -> new CTabItem(tabs, SWT.NONE).setText("  " + title + "  "));
        IntStream.range(0, grids.size())
                .forEach(
                        place -> tabs.getItem(place).setControl(grids.get(place).control()));
        tabs.getItem(grids.size()).setControl(form.control());
        tabs.setSelection(0);
        result = new ResultPane(columns, study);
        columns.setWeights(grids.isEmpty() ? new int[] {40, 60} : new int[] {56, 44});
    }

    @Override
    void show(StudySession study, Step step) {
        grids.forEach(PartsGrid::refresh);
        form.show(step);
        result.show(List.of(step));
    }
}
