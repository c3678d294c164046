package org.isotherm.valuation.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.steps.CelsiusColumn;
import org.isotherm.model.Problems;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.valuation.damages.FormulaShare;
import org.isotherm.valuation.damages.PublishedShare;
import org.isotherm.valuation.damages.ShareLosses;
import org.isotherm.valuation.damages.TabulatedShare;
import org.isotherm.valuation.steps.model.ShareDamage;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageModel;

/** A published damage function, or a user's formula or points. */
final class ShareDamageKind implements StepKind<ShareDamage> {
    private static final int WARMEST_SHOWN = 6;

    @Override
    public EClass type() {
        return ValuationPackage.Literals.SHARE_DAMAGE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(DamageModel.class);
    }

    @Override
    public void check(ShareDamage step, Problems problems) {
        Optional<String> formula = StepInputs.given(step.getFormula());
        boolean hasPoints = StepInputs.given(step.getPoints()).isPresent();
        try {
            formula.ifPresent(FormulaShare::new);
        } catch (InputException e) {
            problems.add(step, ValuationPackage.Literals.SHARE_DAMAGE__FORMULA, e.getMessage());
        }
        if (hasPoints && formula.isPresent()) {
            problems.add(
                    step,
                    ValuationPackage.Literals.SHARE_DAMAGE__FORMULA,
                    "Give a formula or a table of points, but not both.");
        }
        if (hasPoints && step.getLossScale() == null) {
            problems.add(
                    step,
                    ValuationPackage.Literals.SHARE_DAMAGE__LOSS_SCALE,
                    "Give 1 if the losses are fractions of output, or 100 if they are in percent.");
        }
        StepInputs.checkBaseline(
                step,
                ValuationPackage.Literals.SHARE_DAMAGE__BASELINE_TO,
                step.getBaselineFrom(),
                step.getBaselineTo(),
                problems);
        if (formula.isEmpty() && !hasPoints) {
            Stream.of(
                            ValuationPackage.Literals.SHARE_DAMAGE__BASELINE_FROM,
                            ValuationPackage.Literals.SHARE_DAMAGE__BASELINE_TO)
                    .forEach(year ->
                            StepInputs.rejectUnused(step, year, "a published function has its own baseline", problems));
        }
    }

    @Override
    public Optional<Result> preview(ShareDamage step, StepContext context) {
        return Optional.of(run(step, context));
    }

    @Override
    public Result run(ShareDamage step, StepContext context) {
        Result.Builder result = Result.builder();
        ShareLosses plain = losses(step, context, result);
        ShareLosses damage = new ShareLosses(
                StepInputs.given(step.getTitle()).orElse(plain.label()), plain.baseline(), plain.curve());
        double atThree = damage.at(new double[] {3}, 0)[0];
        if (!Double.isFinite(atThree)) {
            throw new InputException("The damage function is undefined at 3 °C.")
                    .withSubject(Subject.ofParameter("formula"));
        }
        Series curve = line(damage, 0);
        double[] lower = line(damage, -Fan.WIDE.normalQuantile()).y();
        List<Series> series = new ArrayList<>(List.of(
                Arrays.equals(lower, curve.y())
                        ? curve
                        : curve.withBand(
                                Fan.WIDE.label(),
                                lower,
                                line(damage, Fan.WIDE.normalQuantile()).y())));
        if (damage.curve() instanceof PublishedShare published) {
            result.citation(citation(published));
        } else {
            series.add(line(PublishedShare.HOWARD_STERNER.losses(), 0).styled(Series.Style.DASHED));
            if (!Vectors.allFinite(curve.y())) {
                result.note("The function is undefined at some of the degrees that are drawn.");
            }
            ShareScaleCheck.validateLosses(step, damage);
        }
        return result.value(damage)
                .quantity(Quantity.of("loss_at_3", "Output lost at 3 °C", 100 * atThree, "%")
                        .defined("Above " + damage.baseline().label() + ", in every region."))
                .figure(
                        "curve",
                        "The damage function",
                        new XyChart(
                                Axis.linear("°C above " + damage.baseline().label()),
                                Axis.linear("% of output lost"),
                                series))
                .table(tabulate(series, damage.baseline()))
                .build();
    }

    /** {@code series} contains the function, and then Howard and Sterner's if it is drawn for comparison. */
    private static ResultTable tabulate(List<Series> series, Baseline baseline) {
        Series curve = series.getFirst();
        Table table = Table.of(new NumberColumn("warming", curve.x()), new NumberColumn("loss", curve.y()));
        if (!curve.bands().isEmpty()) {
            table = table.with(
                            new NumberColumn("lower", curve.bands().getFirst().lower()))
                    .with(new NumberColumn("upper", curve.bands().getFirst().upper()));
        }
        if (series.size() > 1) {
            table = table.with(
                    new NumberColumn("howard_sterner", series.getLast().y()));
        }
        ColumnSpec loss = ColumnSpec.of("loss", "Output lost", "%");
        return ResultTable.of(
                        "curve",
                        "The damage function",
                        table,
                        ColumnSpec.ofKey("warming", "Warming").withUnit("°C above " + baseline.label()),
                        loss,
                        loss.deriveLower("lower", Fan.WIDE),
                        loss.deriveUpper("upper", Fan.WIDE),
                        loss.derive("howard_sterner", "Howard and Sterner"))
                .withExcerpt(row -> row % 5 == 0);
    }

    private static ShareLosses losses(ShareDamage step, StepContext context, Result.Builder result) {
        Baseline baseline = new Baseline(step.getBaselineFrom(), step.getBaselineTo());
        return StepInputs.given(step.getFormula())
                .map(formula -> new ShareLosses(formula.strip(), baseline, new FormulaShare(formula)))
                .or(() -> StepInputs.given(step.getPoints())
                        .map(_ -> new ShareLosses("Own damage function", baseline, readPoints(step, context, result))))
                .orElseGet(
                        () -> PublishedShare.valueOf(step.getPreset().getName()).losses());
    }

    private static TabulatedShare readPoints(ShareDamage step, StepContext context, Result.Builder result) {
        Table points = StepInputs.loadInCelsius(
                step, step.getPoints(), step.getWarming(), CelsiusColumn.Kind.ANOMALY, context, result);
        ShareScaleCheck.validatePoints(step, points);
        return new TabulatedShare(points, step.getWarming(), step.getLoss(), step.getLossScale());
    }

    private static Series line(ShareLosses damage, double error) {
        double[] degrees = IntStream.rangeClosed(0, 10 * WARMEST_SHOWN)
                .mapToDouble(tenths -> tenths / 10.0)
                .toArray();
        return Series.line(damage.label(), degrees, Vectors.scaled(damage.at(degrees, error), 100));
    }

    private static String citation(PublishedShare function) {
        return switch (function) {
            case HOWARD_STERNER ->
                "Howard, P. H. and T. Sterner (2017). Few and not so far between: a meta-analysis of climate damage estimates. Environmental and Resource Economics 68. Table 2, column 7, as the US EPA uses it.";
            case DICE_2016 ->
                "Nordhaus, W. D. (2017). Revisiting the social cost of carbon. PNAS 114(7), 1518-1523. doi:10.1073/pnas.1609244114.";
            case DICE_2023 ->
                "Barrage, L. and W. Nordhaus (2024). Policies, projections, and the social cost of carbon: results from the DICE-2023 model. PNAS 121(13).";
            case WEITZMAN ->
                "Weitzman, M. L. (2012). GHG targets as insurance against catastrophic climate damages. Journal of Public Economic Theory 14(2).";
        };
    }
}
