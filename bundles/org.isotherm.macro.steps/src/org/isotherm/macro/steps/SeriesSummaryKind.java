package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.SeriesStatistics;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.SeriesSummary;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Plots and summarises columns. */
final class SeriesSummaryKind implements StepKind<SeriesSummary> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.SERIES_SUMMARY;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(SeriesSummary step, StepContext context) {
        Panel panel = MacroSettings.panel(step, step.getVariables(), context);
        Window window = panel.years(panel.window(step.getFirstYear(), step.getLastYear()));
        Map<String, double[]> series = new LinkedHashMap<>();
        step.getVariables().forEach(name -> series.put(name, panel.series(name, window)));
        Result.Builder result = Result.builder();
        List<Column> means = new ArrayList<>(
                List.of(new NumberColumn("year", PanelViews.times(panel, window.first(), window.last()))));
        VariableLabels labels = VariableLabels.of(step, context);
        List<ColumnSpec> specs = new ArrayList<>(List.of(ColumnSpec.YEAR));
        series.forEach((name, values) -> {
            context.progress().checkCancelled();
            ColumnSpec spec = labels.declareColumn(name);
            specs.add(spec);
            result.figure(
                    "series-" + means.size(),
                    spec.heading(),
                    PanelViews.chart(panel, spec, spec.formatHeading(), values));
            means.add(new NumberColumn(
                    name,
                    Arrays.copyOfRange(
                            SeriesStatistics.yearlyMeans(panel, values),
                            panel.cell(0, window.first()),
                            panel.cell(0, window.last()) + 1)));
        });
        return result.table(PanelViews.statistics(panel, series, labels::declareColumn))
                .table(new ResultTable(
                        "series",
                        (step.getUnit() == null ? "Values by " : "Means of the countries by ")
                                + panel.scale().singular(),
                        new Table(means),
                        specs))
                .note(
                        "The standard deviation within countries, the autocorrelation and the trend are measured around each country's own mean.")
                .build();
    }
}
