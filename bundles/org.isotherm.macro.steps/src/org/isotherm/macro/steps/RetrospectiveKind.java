package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.macro.growth.Economy;
import org.isotherm.macro.growth.GrowthModel;
import org.isotherm.macro.growth.PastWarming;
import org.isotherm.macro.growth.ScaleUncertainty;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.Retrospective;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Feeds observed warming to a scenario's model. */
final class RetrospectiveKind implements StepKind<Retrospective> {
    private static final int YEARS_AHEAD = 21;

    @Override
    public EClass type() {
        return MacroPackage.Literals.RETROSPECTIVE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(Retrospective step, StepContext context) {
        SolvedScenario scenario = context.input(step.getScenario(), SolvedScenario.class);
        TemperatureConversion conversion =
                TemperatureConversion.of(context.input(step.getData(), TableSource.class), step.getTemperature());
        Panel panel = conversion.applyTo(
                MacroSettings.panel(step, List.of(step.getTemperature(), step.getOutput()), context));
        Window window = new Window(step.getFirstYear(), step.getLastYear());
        new Checks()
                .that(
                        panel.years(window).equals(window),
                        panel.firstYear() > window.first() ? "firstYear" : "lastYear",
                        "The data run only from " + panel.firstYear() + " to " + panel.lastYear()
                                + ". Change the first or last year.")
                .orThrow();
        TemperatureScaleCheck.check(step, panel, step.getTemperature(), window)
                .ifPresent(finding -> finding.rejectIn(step));
        OutcomeScaleCheck.checkLevel(step, panel, step.getOutput(), window, Optional.empty())
                .ifPresent(finding -> finding.rejectIn(step));
        int[] cells = IntStream.rangeClosed(window.first(), window.last())
                .map(year -> panel.cell(0, year))
                .toArray();
        Function<GrowthModel, PastWarming> solve = model -> PastWarming.of(
                model,
                window.first(),
                Cells.at(panel.series(step.getTemperature(), window), cells),
                Cells.at(panel.series(step.getOutput(), window), cells),
                context.progress().silent());
        PastWarming past = MacroSettings.runWithSettingsOf(step.getScenario(), () -> solve.apply(scenario.model()));
        Result.Builder result = Result.builder();
        conversion.describe().ifPresent(result::note);
        Optional<ScaleUncertainty.Perturbed<PastWarming>> near =
                context.wantsDetail() ? scenario.perturb(solve, context.workers(), result) : Optional.empty();
        double[] output = past.effects().output();
        Response loss = near.map(known ->
                        new Response(output, known.errors(each -> each.effects().output())))
                .orElseGet(() -> Response.withoutErrors(output))
                .upTo(Math.min(Economy.YEARS, cells.length + YEARS_AHEAD) - 1);
        BandedResponse banded = scenario.createBands().computePercentBand(loss);
        if (near.isPresent() && !scenario.createBands().isSymmetricBandValid(loss)) {
            result.note(SolvedScenario.describeAsymmetricBands(List.of("output")));
        }
        Quantity last = Quantity.of("output", "Change in output in " + window.last(), output[cells.length - 1], "%")
                .listedAs("Output in " + window.last())
                .defined("Against the economy with no warming after " + window.first() + ".");
        result.quantity(near.isPresent() ? SolvedScenario.addInterval(last, banded, cells.length - 1) : last)
                .quantity(
                        Quantity.of(
                                        "growth_share",
                                        "Share of growth gained",
                                        Arrays.stream(past.growthShare())
                                                .average()
                                                .orElseThrow(),
                                        "%")
                                .defined(
                                        "The mean gap between growth with and without warming, against mean growth without it; a loss is negative."));
        Lines.byYear(
                        window.first(),
                        VariableLabels.of(step, context)
                                .declareColumn(step.getOutput())
                                .formatHeading())
                .add("Actual", past.actual())
                .add("Without warming", past.withoutWarming())
                .addTo(result, "levels", "Output per head");
        addFigures(result, past, banded);
        return result.note("The economy foresees the whole path in " + window.first()
                        + ", and temperature stays at its value of " + window.last() + ".")
                .citation(MacroModule.CITATION)
                .build();
    }

    private static void addFigures(Result.Builder result, PastWarming past, BandedResponse banded) {
        Response loss = banded.response();
        ColumnSpec output = ColumnSpec.of("output", "Change in output", "%");
        result.figure(
                        "output",
                        "The effect of past warming on output",
                        XyChart.of(
                                "Year", "% against no warming", Responses.series("Output", banded, past.firstYear())))
                .table(
                        "output",
                        Responses.withBands("Warming and its effect on output", banded.level()),
                        Table.of(
                                new NumberColumn("year", Vectors.sequence(past.firstYear(), loss.length())),
                                new NumberColumn(
                                        "warming", Arrays.copyOf(past.effects().warming(), loss.length())),
                                new NumberColumn("output", loss.estimates()),
                                new NumberColumn("lower", banded.lower()),
                                new NumberColumn("upper", banded.upper())),
                        ColumnSpec.YEAR,
                        ColumnSpec.of("warming", "Warming", "°C"),
                        output,
                        output.deriveLower("lower", banded.level()),
                        output.deriveUpper("upper", banded.level()));
        double[] share = past.growthShare();
        Lines.byYear(past.firstYear() + 1, "% of mean growth")
                .add("Share", share)
                .add(
                        "Mean",
                        Cells.constant(
                                share.length, Arrays.stream(share).average().orElseThrow()),
                        Series.Style.DASHED)
                .add("Trend", past.growthShareTrend(), Series.Style.DASHED)
                .addTo(result, "growth", "Growth gained or lost through warming");
    }
}
