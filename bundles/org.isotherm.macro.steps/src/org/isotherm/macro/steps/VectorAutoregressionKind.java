package org.isotherm.macro.steps;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.macro.bootstrap.Autoregression;
import org.isotherm.macro.bootstrap.StreamPosition;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.projection.Variable;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.VectorAutoregression;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Estimates a VAR and bootstraps its responses. */
final class VectorAutoregressionKind implements StepKind<VectorAutoregression> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.VECTOR_AUTOREGRESSION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(ShockResponse.class, StreamPosition.class);
    }

    @Override
    public List<Preset> presets() {
        return List.of(Presets.of("VAR, 1961-2019", "var-pwt"), Presets.of("VAR, 1861-2019", "var-bu"));
    }

    @Override
    public void check(VectorAutoregression step, Problems problems) {
        if (step.getVariables().size() == 1) {
            problems.add(step, "A VAR needs temperature and at least one more variable.");
        }
        MacroSettings.checkLags(step.getControls(), problems);
    }

    @Override
    public Result run(VectorAutoregression step, StepContext context) {
        List<Variable> variables = MacroSettings.variables(step.getVariables());
        List<Lags> exogenous = MacroSettings.lags(step.getControls());
        String temperature = variables.get(0).column();
        String output = variables.get(1).column();
        Panel rawPanel = MacroSettings.panel(
                step,
                Stream.concat(variables.stream(), exogenous.stream().map(Lags::variable))
                        .map(Variable::column)
                        .toList(),
                context);
        Window window = rawPanel.years(Window.of(step.getFirstYear(), step.getLastYear()));
        TemperatureConversion conversion =
                TemperatureConversion.of(context.input(step.getData(), TableSource.class), temperature);
        Panel panel = convertOutput(step, conversion.applyTo(rawPanel), variables.get(1), window);
        Autoregression model = new Autoregression(
                panel, new Autoregression.Specification(variables, step.getLags(), exogenous, step.isTrend(), window));
        StreamPosition start = MacroSettings.stream(step.getKey(), step.getContinues(), context);
        Autoregression.Draws draws =
                model.bootstrap(step.getHorizon(), step.getDraws(), start, context.workers(), context.progress());
        List<BandedResponse> bands = draws.responses().stream()
                .map(response -> response.hallBand(new Confidence(step.getConfidence())))
                .toList();
        int[] sample = model.sample();
        Result.Builder result = Result.builder().quantity(Responses.peak(bands.get(1), ""));
        conversion.describe().ifPresent(result::note);
        TemperatureScaleCheck.check(step, panel, temperature, window).ifPresent(result::value);
        checkOutput(step, rawPanel, output, window).ifPresent(result::value);
        VariableLabels labels = VariableLabels.of(step, context);
        // Output, the second variable, is shown first.
        for (int i : IntStream.concat(IntStream.of(1, 0), IntStream.range(2, variables.size()))
                .toArray()) {
            String column = variables.get(i).column();
            Responses.add(
                    result,
                    i == 0 ? "temperature" : i == 1 ? "response" : "response-" + i,
                    "Response of " + labels.formatInline(column),
                    i == 0
                            ? "°C"
                            : i == 1
                                    ? "%"
                                    : labels.getUnit(column).isEmpty()
                                            ? "change in its own unit"
                                            : labels.getUnit(column),
                    bands.get(i),
                    new NumberColumn("n", Cells.constant(step.getHorizon() + 1, sample.length)),
                    new NumberColumn("uncorrected", draws.responses().get(i).estimates()),
                    TextColumn.of("variable", Collections.nCopies(step.getHorizon() + 1, column)));
        }
        addCoefficients(result, step, model, labels);
        result.note(variables.stream().map(Variable::label).collect(Collectors.joining(", ")) + " on "
                + step.getLags() + " lags of each, a constant" + (step.isTrend() ? ", a trend" : "")
                + exogenous.stream().map(lags -> ", " + lags.describe()).collect(Collectors.joining())
                + ". The first variable is ordered first and rises by 1 on impact.");
        addSample(result, panel, window, sample);
        return result.note(
                        MacroSettings.describe(step.getDraws(), start)
                                + " Estimates are bias-corrected by the median draw, with Hall's bands. A differenced variable is cumulated in each draw.")
                .citation(MacroModule.CITATION)
                .value(new ShockResponse(bands.get(1).response(), bands.get(0).response(), 1))
                .value(draws.end())
                .build();
    }

    private static void addCoefficients(
            Result.Builder result, VectorAutoregression step, Autoregression model, VariableLabels labels) {
        List<Variable> variables = MacroSettings.variables(step.getVariables());
        Map<String, Table> equations = new LinkedHashMap<>();
        IntStream.range(0, variables.size())
                .forEach(i -> equations.put(variables.get(i).label(), CoefficientTables.of(model.coefficients(i))));
        Map<String, String> termLabels = labels.mapTerms(Stream.concat(
                MacroSettings.lags(step.getControls()).stream(),
                variables.stream().map(variable -> new Lags(variable, 1, step.getLags()))));
        result.table(CoefficientTables.declareTable(
                "Each equation, with classical errors",
                Responses.stack("equation", equations),
                termLabels,
                ColumnSpec.ofKey("equation", "Equation").withCellLabels(labels.mapVariables(variables))));
    }

    private static void addSample(Result.Builder result, Panel panel, Window window, int[] sample) {
        int firstYear = panel.yearOf(sample[0]);
        int lastYear = panel.yearOf(sample[sample.length - 1]);
        int unusedYearCount = window.last() - window.first() + 1 - sample.length;
        result.note("It explains " + sample.length + " years, " + firstYear + " to " + lastYear + "; " + unusedYearCount
                        + " years of the window are initial values or lack a value.")
                .table(
                        "sample",
                        "The sample",
                        new TableBuilder("first_year", "last_year", "n", "incomplete")
                                .row(firstYear, lastYear, sample.length, unusedYearCount)
                                .build(),
                        ColumnSpec.ofKey("first_year", "From"),
                        ColumnSpec.ofKey("last_year", "To"),
                        Responses.ROW_COUNT,
                        ColumnSpec.of("incomplete", "Initial or incomplete years"));
    }

    private static Panel convertOutput(VectorAutoregression step, Panel panel, Variable output, Window window) {
        String column = output.column();
        if (step.isLogarithm()) {
            Window readWindow = new Window(window.first() - (output.differenced() ? 1 : 0), window.last());
            return panel.with(column, OutcomeTransform.computeLogarithms(panel, column, readWindow));
        }
        return step.isFraction() ? panel.with(column, Vectors.scaled(panel.series(column, Window.ALL), 100)) : panel;
    }

    private static Optional<ScaleFinding> checkOutput(
            VectorAutoregression step, Panel panel, String column, Window window) {
        if (step.isLogarithm()) {
            return OutcomeScaleCheck.checkLevel(
                    step, panel, column, window, Optional.of(QuickFix.set("logarithm", false)));
        }
        return OutcomeScaleCheck.checkPercent(
                        step,
                        panel,
                        column,
                        new OutcomeScaleCheck.Fixes(
                                QuickFix.set("logarithm", true), QuickFix.set("fraction", true), Optional.empty()))
                .filter(_ -> !step.isFraction());
    }
}
