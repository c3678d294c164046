package org.isotherm.panel.steps;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Percentiles;
import org.isotherm.numerics.SolveException;
import org.isotherm.panel.regression.ClusterDraws;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.steps.model.ClusterBootstrap;
import org.isotherm.panel.steps.model.PanelPackage;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.response.Regressor;

/** Repeats a regression on clusters that are drawn with replacement. */
final class ClusterBootstrapKind implements StepKind<ClusterBootstrap> {

    @Override
    public EClass type() {
        return PanelPackage.Literals.CLUSTER_BOOTSTRAP;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(Bootstrapped.class);
    }

    @Override
    public Result run(ClusterBootstrap step, StepContext context) {
        PanelFit fit = context.input(step.getRegression(), PanelFit.class);
        if (!context.wantsDetail()) {
            // The draws only make bands, which an analysis does not keep.
            return Result.builder().value(new Bootstrapped(fit, List.of())).build();
        }
        ClusterDraws drawn =
                ClusterDraws.of(fit, step.getDraws(), step.getKey(), context.workers(), context.progress());
        if (drawn.draws().size() < 2) {
            throw new SolveException("Nearly every draw lost a regressor. Too few clusters vary in it.");
        }
        if (10L * drawn.failures() > step.getDraws()) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    "draws",
                    drawn.failures() + " of " + step.getDraws()
                            + " draws lost a regressor that varies in very few clusters, so the other draws would give biased bands. Remove that term from the regression.");
        }
        Result.Builder result = Result.builder()
                .value(new Bootstrapped(fit, drawn.draws()))
                .quantity(Quantity.of("failed_draws", "Failed draws", drawn.failures(), "of " + step.getDraws()))
                .note("Each draw picks " + fit.sample().clusterCount() + " clusters, with key " + step.getKey() + ".");
        if (100L * drawn.failures() > step.getDraws()) {
            result.warning(
                    drawn.failures() + " draws lost a regressor and are left out, so the bands may be too narrow.");
        }
        Confidence level = new Confidence(step.getConfidence());
        TableBuilder spread = new TableBuilder("term", "estimate", "standard_deviation", "lower", "upper");
        Table draws = Table.of();
        for (Regressor regressor : fit.regressors()) {
            int place = fit.regressors().indexOf(regressor);
            double[] values =
                    drawn.draws().stream().mapToDouble(draw -> draw[place]).toArray();
            Percentiles band = Percentiles.of(Arrays.stream(values), level);
            spread.row(
                    regressor.name(),
                    fit.coefficients()[place],
                    Math.sqrt(StatUtils.variance(values)),
                    band.lower(),
                    band.upper());
            draws = place == 0
                    ? Table.of(new NumberColumn(regressor.name(), values))
                    : draws.with(new NumberColumn(regressor.name(), values));
        }
        String first = fit.regressors().getFirst().name();
        return result.figure(
                        "draws",
                        "Draws of the first coefficient",
                        XyChart.of("Coefficient of " + first, "% of draws", Histogram.of(first, draws.numbers(first))))
                .table(
                        "coefficients",
                        "Coefficients, with the range of " + level.label() + " of the draws",
                        spread.build())
                .table("draws", "Every draw", draws)
                .build();
    }
}
