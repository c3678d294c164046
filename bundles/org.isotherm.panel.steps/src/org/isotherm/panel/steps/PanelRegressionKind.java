package org.isotherm.panel.steps;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TextColumn;
import org.isotherm.data.steps.PanelUnitCheck;
import org.isotherm.model.Fix;
import org.isotherm.model.Parameter;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.QuickFix;
import org.isotherm.panel.regression.Estimate;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.regression.Sample;
import org.isotherm.panel.regression.UnitNames;
import org.isotherm.panel.steps.model.ErrorKind;
import org.isotherm.panel.steps.model.PanelFactory;
import org.isotherm.panel.steps.model.PanelPackage;
import org.isotherm.panel.steps.model.PanelRegression;
import org.isotherm.panel.steps.model.SmallSample;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.BarChart;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.SamplingError;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.response.Regressor;

/** Estimates a regression with absorbed effects. */
final class PanelRegressionKind implements StepKind<PanelRegression> {
    private static final int FEWEST_CLUSTERS = 20;
    private static final int MOST_DRAWN = 60;

    @Override
    public EClass type() {
        return PanelPackage.Literals.PANEL_REGRESSION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(PanelFit.class, SamplingError.class);
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset("As Burke, Hsiang and Miguel", () -> {
                    PanelRegression step =
                            preset("growth", List.of("poly(temp,2)", "poly(precip,2)"), List.of("country", "year"));
                    step.setTrend(2);
                    return step;
                }),
                new Preset("As Dell, Jones and Olken", () -> {
                    PanelRegression step = preset(
                            "D.log_gdp", List.of("temp", "temp:poor"), List.of("country", "region:year", "poor:year"));
                    step.getClusters().addAll(List.of("parent", "region:year"));
                    step.setSmallSample(SmallSample.FULL);
                    step.setKeepSingletons(true);
                    return step;
                }));
    }

    private static PanelRegression preset(String outcome, List<String> terms, List<String> effects) {
        PanelRegression step = PanelFactory.eINSTANCE.createPanelRegression();
        step.setOutcome(outcome);
        step.getTerms().addAll(terms);
        step.getEffects().addAll(effects);
        return step;
    }

    @Override
    public void check(PanelRegression step, Problems problems) {
        if (step.isKeepSingletons() && step.getEffects().isEmpty() && step.getTrend() == 0) {
            Setting setting = new Setting(step, new Parameter(PanelPackage.Literals.PANEL_REGRESSION__KEEP_SINGLETONS));
            problems.add(
                    setting,
                    "keepSingletons has no effect without effects or a trend.",
                    Optional.of(Fix.of(setting, "false")));
        }
    }

    @Override
    public Optional<Result> preview(PanelRegression step, StepContext context) {
        return Optional.of(
                Specifications.describe(Specifications.sample(step, context)).build());
    }

    @Override
    public Result run(PanelRegression step, StepContext context) {
        Sample sample = Specifications.sample(step, context);
        checkUnits(step, sample);
        context.progress().report(0.5, "Removing the effects");
        PanelFit fit = PanelFit.of(sample, context.workers(), context.progress());
        Result.Builder result = estimates(Specifications.describe(sample), fit)
                .value(new RegressionError(
                        fit, drawn -> estimates(Result.builder(), drawn).build()));
        StandardErrorCheck.checkFit(fit, result);
        if (!fit.dropped().isEmpty()) {
            result.warning("These add nothing to the effects and the terms before them, and are dropped: "
                    + Names.list(fit.dropped().stream().map(Regressor::name).toList()) + ".");
        }
        if (fit.covariance().repaired()) {
            result.warning("The two-way covariance had negative eigenvalues, which were set to 0.");
        }
        if (step.getErrors() == ErrorKind.CLUSTERED && sample.fewestClusters() < FEWEST_CLUSTERS) {
            result.warning(
                    "With only " + sample.fewestClusters() + " clusters, the standard errors may be far too small.");
        }
        if (step.getErrors() == ErrorKind.DRISCOLL_KRAAY && fit.covariance().degreesOfFreedom() + 1 < FEWEST_CLUSTERS) {
            result.warning("With only " + (fit.covariance().degreesOfFreedom() + 1)
                    + " periods, Driscoll-Kraay standard errors may be far too small.");
        }
        if (step.getErrors() == ErrorKind.CLUSTERED) {
            result.note("The errors rest on " + sample.fewestClusters() + " clusters.");
        }
        if (context.wantsDetail()) {
            addCoefficients(result, fit, new Confidence(step.getConfidence()));
        }
        return result.note("Bands and p-values use Student's t with "
                        + fit.covariance().degreesOfFreedom() + " degrees of freedom.")
                .build();
    }

    /** Checks the sample's units, and any other spelling of one whose rows were dropped for lack of a lag or value. */
    private static void checkUnits(PanelRegression step, Sample sample) {
        List<String> names = sample.getUnitNames();
        Set<String> sampled = Arrays.stream(sample.computeUnitIndices())
                .distinct()
                .mapToObj(names::get)
                .map(UnitNames::normalize)
                .collect(Collectors.toSet());
        PanelUnitCheck.check(
                step,
                TextColumn.of(
                        step.getUnit(),
                        names.stream()
                                .filter(name -> sampled.contains(UnitNames.normalize(name)))
                                .toList()),
                condition -> Optional.of(QuickFix.set(
                        "sample",
                        Specifications.given(step.getSample())
                                .map(existing -> "(" + existing + ") and " + condition)
                                .orElse(condition))));
    }

    /** What later steps and analyses take. */
    private static Result.Builder estimates(Result.Builder result, PanelFit fit) {
        return result.value(fit)
                .quantity(Quantity.of("rows", "Rows", fit.sample().size(), ""))
                .quantity(Quantity.of("r2", "R²", fit.rSquared(), ""))
                .quantity(Quantity.of("within_r2", "Within R²", fit.withinRSquared(), ""))
                .quantity(Quantity.of("units", "Units", fit.sample().unitCount(), ""))
                .quantity(Quantity.of(
                        "parameters", "Parameters K", fit.covariance().parameters(), ""));
    }

    private static void addCoefficients(Result.Builder result, PanelFit fit, Confidence level) {
        List<String> names = fit.regressors().stream().map(Regressor::name).toList();
        Table table = table(names, fit::coefficient, level);
        Table drawn = table.take(
                IntStream.range(0, Math.min(MOST_DRAWN, names.size())).toArray());
        result.table("coefficients", "Coefficients, with " + level.label() + " intervals", table)
                .figure(
                        "coefficients",
                        drawn.rowCount() < names.size() ? "The first " + MOST_DRAWN + " coefficients" : "Coefficients",
                        BarChart.of(
                                "Effect on " + Specifications.outcome(fit),
                                names.subList(0, drawn.rowCount()),
                                new BarChart.Group(
                                        "Estimate",
                                        drawn.numbers("estimate"),
                                        Optional.of(new Band(
                                                level.label(), drawn.numbers("lower"), drawn.numbers("upper"))))));
        List<String> unlagged = fit.regressors().stream()
                .map(regressor -> regressor.unlagged().name())
                .toList();
        List<String> lagged = unlagged.stream()
                .distinct()
                .filter(name -> Collections.frequency(unlagged, name) > 1)
                .toList();
        if (!lagged.isEmpty()) {
            result.table("sums", "Sums over the lags", table(lagged, fit::sumOverLags, level));
        }
        double[] errors = table.numbers("standard_error");
        TableBuilder covariance = new TableBuilder("term", "other_term", "covariance");
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j <= i; j++) {
                boolean isDefined = !Double.isNaN(errors[i] + errors[j]);
                covariance.row(
                        names.get(i),
                        names.get(j),
                        isDefined ? fit.covariance().matrix().getEntry(i, j) : Double.NaN);
            }
        }
        result.table("covariance", "The covariance of the coefficients", covariance.build());
    }

    private static Table table(List<String> names, Function<String, Estimate> estimates, Confidence level) {
        TableBuilder rows = new TableBuilder("term", "estimate", "standard_error", "p_value", "lower", "upper");
        for (String name : names) {
            Estimate estimate = estimates.apply(name);
            rows.row(
                    name,
                    estimate.value(),
                    estimate.error(),
                    estimate.probability(),
                    estimate.value() - estimate.margin(level),
                    estimate.value() + estimate.margin(level));
        }
        return rows.build();
    }
}
