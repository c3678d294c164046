package org.isotherm.ui.editors.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Solver;
import org.isotherm.ui.widgets.Background;
import org.isotherm.ui.widgets.Widgets;

/** Completes columns and functions in a formula's field, and shows its first values below it. */
final class FormulaHelp {
    private static final int ROWS_SHOWN = 5;

    private final Setting setting;
    private final FormContext context;
    private final Label values;
    private final Background reading;
    private final Solver solver = new Solver(Workers.ONE);
    private Table firstRows = Table.of();
    private List<Object> readFor = List.of();
    private String fault = "Reading the first rows…";

    FormulaHelp(Composite parent, Text field, Setting setting, FormContext context) {
        this.setting = setting;
        this.context = context;
        values = Widgets.paint(new Label(parent, SWT.NONE), Widgets.Tone.MUTED.colour());
        Widgets.wide(values);
        reading = new Background(values);
        field.setFont(JFaceResources.getTextFont());
        new Completion('[', ']')
                .attach(
                        field,
                        () -> firstRows.names(),
                        Formula.functions().stream()
                                .map(name -> name.toLowerCase(Locale.ROOT) + "(")
                                .toList());
    }

    void refresh() {
        Step dataset = StudyPaths.stepOf(setting.owner()).orElseThrow();
        int before = Stages.operations(dataset).indexOf(setting.owner());
        // The rows need reading again only when something before this operation has changed.
        List<Object> state = List.of(
                Parameter.of(dataset.eClass()).stream()
                        .map(parameter -> parameter.text(dataset))
                        .toList(),
                dataset.eContents().stream()
                        .takeWhile(part -> part != setting.owner())
                        .map(StudyFormat::write)
                        .toList());
        if (!state.equals(readFor)) {
            readFor = state;
            Plan plan = context.document().plan();
            String name = StudyPaths.segment(dataset);
            reading.start(
                    "Reading " + name,
                    progress -> head(Stages.rows(solver, plan, name, Math.max(0, before), progress), progress),
                    rows -> show(rows, ""),
                    _ -> show(Table.of(), "The rows before this operation cannot be read."));
        }
        show(firstRows, fault);
    }

    private static Table head(TableSource source, Progress progress) {
        List<Table> first = new ArrayList<>();
        try {
            source.scan(source.names(), progress, batch -> {
                if (batch.rowCount() > 0) {
                    first.add(batch.take(IntStream.range(0, Math.min(ROWS_SHOWN, batch.rowCount()))
                            .toArray()));
                    throw new CancellationException();
                }
            });
        } catch (CancellationException _) {
            progress.checkCancelled();
        }
        return Table.stack(source.columns(), first);
    }

    private void show(Table rows, String reason) {
        firstRows = rows;
        fault = reason;
        String text = reason.isEmpty() ? firstValues() : reason;
        Widgets.setText(values, text);
        values.setToolTipText(text);
    }

    private String firstValues() {
        if (setting.text().isEmpty()) {
            return "Ctrl+Space lists the columns and functions.";
        }
        try {
            Column column = new Formula(setting.text()).evaluate("value", firstRows);
            return IntStream.range(0, firstRows.rowCount())
                    .mapToObj(row -> column.isMissing(row)
                            ? "missing"
                            : column instanceof NumberColumn numbers
                                    ? Numbers.rounded(numbers.values()[row], 5)
                                    : column.text(row))
                    .collect(Collectors.joining(",  ", "First values:  ", ""));
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
