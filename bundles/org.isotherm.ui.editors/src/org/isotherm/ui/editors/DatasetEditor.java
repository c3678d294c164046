package org.isotherm.ui.editors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Solver;
import org.isotherm.ui.editors.form.Stages;
import org.isotherm.ui.result.DataExplorer;
import org.isotherm.ui.session.Parts;
import org.isotherm.ui.session.Preferences;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Background;
import org.isotherm.ui.widgets.Widgets;

/** The rows of a dataset, as they are read or after any of its operations. */
public final class DatasetEditor extends StepEditor {
    private Solver solver;
    private Background reading;
    private Combo stages;
    private DataExplorer rows;
    private List<Object> shownFor;
    /** How many operations are applied; negative for all. */
    private int applied;

    @Override
    void build(Composite parent, StudySession study, Step step) {
        Composite panel = Widgets.panel(parent, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 8).applyTo(panel);
        Widgets.fill(panel);
        Widgets.label(panel, "Show the rows");
        stages = new Combo(panel, SWT.READ_ONLY);
        stages.setData("stage");
        GridDataFactory.swtDefaults().hint(640, SWT.DEFAULT).applyTo(stages);
        stages.addListener(SWT.Selection, _ -> {
            applied = stages.getSelectionIndex() == Stages.operations(step).size() ? -1 : stages.getSelectionIndex();
            show(study, step);
        });
        rows = new DataExplorer(panel, () -> study.document().file().getParent());
        Widgets.fill(rows.control());

        solver = new Solver(Preferences.workers());
        reading = new Background(panel);
        shownFor = List.of();
        applied = study.selection().parts().stream()
                .filter(Stages.operations(step)::contains)
                .map(part -> Stages.operations(step).indexOf(part) + 1)
                .findFirst()
                .orElse(-1);
    }

    @Override
    void show(StudySession study, Step step) {
        List<EObject> operations = Stages.operations(step);
        String[] names = Stream.concat(
                        Stream.of("as they are read"),
                        IntStream.range(0, operations.size())
                                .mapToObj(place -> "after " + (place + 1) + ". " + Parts.label(operations.get(place))))
                .toArray(String[]::new);
        if (!Arrays.equals(names, stages.getItems())) {
            stages.setItems(names);
        }
        int count = applied < 0 ? operations.size() : Math.min(applied, operations.size());
        stages.select(count);
        Plan plan = study.document().plan();
        String name = StudyPaths.segment(step);
        List<Object> state = List.of(plan.fingerprint(name), count);
        if (!state.equals(shownFor) && getSite().getPage().isPartVisible(this)) {
            shownFor = state;
            rows.showMessage("Reading…");
            Solver own = solver;
            reading.start(
                    "Reading " + name,
                    progress -> Stages.rows(own, plan, name, count, progress),
                    rows::show,
                    rows::showMessage);
        }
    }
}
