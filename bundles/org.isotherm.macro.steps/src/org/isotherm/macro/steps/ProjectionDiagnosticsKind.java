package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.SeriesStatistics;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.LocalProjector;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.ProjectionDiagnostics;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Shows how much single years matter to a projection. */
final class ProjectionDiagnosticsKind implements StepKind<ProjectionDiagnostics> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.PROJECTION_DIAGNOSTICS;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(ProjectionDiagnostics step, StepContext context) {
        FittedProjection fitted = context.input(step.getProjection(), FittedProjection.class);
        new Checks().between("horizon", step.getHorizon(), 0, fitted.horizon()).orThrow();
        LocalProjector projector = new LocalProjector(fitted.projection());
        Result.Builder result = Result.builder();
        addScatter(result, fitted, projector.partialled(step.getHorizon()), step.getHorizon());
        int[] years = Arrays.stream(projector.sample(0))
                .map(fitted.projection().panel()::yearOf)
                .distinct()
                .sorted()
                .toArray();
        AtomicInteger done = new AtomicInteger();
        List<List<HorizonFit>> fits = context.workers().map(years.length, i -> {
            context.progress().report((double) done.getAndIncrement() / years.length);
            return MacroSettings.within(
                    "Without " + fitted.scale().label(years[i]),
                    () -> MacroSettings.runWithSettingsOf(
                            step.getProjection(),
                            () -> fitted.refit(
                                    fitted.projection().withoutYear(years[i]),
                                    Workers.ONE,
                                    context.progress().silent())));
        });
        List<Series> lines = new ArrayList<>();
        TableBuilder table = new TableBuilder("year_left_out", "horizon", "estimate", "standard_error", "n");
        for (int i = 0; i < years.length; i++) {
            lines.add(Responses.line("", fits.get(i), 0).styled(Series.Style.FAINT));
            for (HorizonFit fit : fits.get(i)) {
                table.row(
                        fitted.scale().start(years[i]),
                        fit.horizon(),
                        fit.estimates()[0],
                        HorizonFit.response(List.of(fit), 0).errors()[0],
                        fit.rows());
            }
        }
        lines.add(Responses.series("All " + fitted.scale().plural(), fitted.fits(), 0, fitted.level())
                .coloured(0));
        return result.figure(
                        "leave-one-out",
                        "The response without each " + fitted.scale().singular() + " in turn",
                        Responses.chart(fitted, lines))
                .table(Responses.declareTable(
                                "leave-one-out",
                                "The response when one " + fitted.scale().singular() + "'s shock is 0 and that "
                                        + fitted.scale().singular() + " has a dummy",
                                table.build(),
                                fitted.getAxes(),
                                fitted.level(),
                                ColumnSpec.ofKey("year_left_out", "Year left out"))
                        .withLargestAsExcerpt("estimate", PanelViews.EXCERPT_ROW_COUNT))
                .build();
    }

    private static void addScatter(
            Result.Builder result, FittedProjection fitted, LocalProjector.Partialled residuals, int horizon) {
        Panel panel = fitted.projection().panel();
        double[] shocks = Vectors.scaled(SeriesStatistics.yearlyMeans(panel, residuals.shock()), fitted.shockScale());
        int[] order = Arrays.stream(Cells.present(shocks))
                .boxed()
                .sorted(Comparator.comparingDouble(year -> shocks[year]))
                .mapToInt(year -> year)
                .toArray();
        double[] x = Cells.at(shocks, order);
        double[] y = Cells.at(SeriesStatistics.yearlyMeans(panel, residuals.outcome()), order);
        double slope = FittedProjection.fromImpact(fitted.fits()).get(horizon).estimates()[0];
        String title = "Outcome and shock at horizon " + horizon + ", net of all other regressors";
        result.figure(
                        "scatter",
                        title,
                        XyChart.of(
                                "Shock",
                                fitted.formatUnit(),
                                Series.line(fitted.scale().isYearly() ? "Years" : "Periods", x, y)
                                        .styled(Series.Style.POINTS),
                                Series.line("Estimate", x, Vectors.scaled(x, slope))))
                .table(ResultTable.of(
                                "scatter",
                                title,
                                Table.of(
                                        new NumberColumn(
                                                "year",
                                                Arrays.stream(order)
                                                        .map(panel::yearOf)
                                                        .mapToDouble(fitted.scale()::start)
                                                        .toArray()),
                                        new NumberColumn("shock", x),
                                        new NumberColumn("outcome", y)),
                                ColumnSpec.YEAR,
                                ColumnSpec.of("shock", "Shock"),
                                ColumnSpec.of("outcome", "Outcome", fitted.formatUnit()))
                        .withLargestAsExcerpt("shock", PanelViews.EXCERPT_ROW_COUNT));
    }
}
