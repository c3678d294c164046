package org.isotherm.valuation.steps;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.valuation.damages.CurveLosses;
import org.isotherm.valuation.damages.CurvePlace;
import org.isotherm.valuation.damages.TabulatedCurves;
import org.isotherm.valuation.steps.model.CurveDamage;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageModel;
import org.isotherm.values.ImpactEmulator;

/** Prices an emulator's curves. */
final class CurveDamageKind implements StepKind<CurveDamage> {
    private static final int WARMEST_SHOWN = 4;
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    @Override
    public EClass type() {
        return ValuationPackage.Literals.CURVE_DAMAGE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(DamageModel.class);
    }

    @Override
    public void check(CurveDamage step, Problems problems) {
        if (StepInputs.given(step.getEmulator()).isEmpty()
                && StepInputs.given(step.getRegions()).isEmpty()) {
            problems.add(
                    step,
                    ValuationPackage.Literals.CURVE_DAMAGE__EMULATOR,
                    "Name an emulator, or a table of regions with the columns alpha, beta and gamma.");
        }
        if (step.getBaselineFrom() != null && step.getBaselineTo() != null) {
            StepInputs.checkBaseline(
                    step,
                    ValuationPackage.Literals.CURVE_DAMAGE__BASELINE_TO,
                    step.getBaselineFrom(),
                    step.getBaselineTo(),
                    problems);
        }
    }

    @Override
    public Result run(CurveDamage step, StepContext context) {
        Optional<Table> table = StepInputs.given(step.getRegions()).map(name -> StepInputs.table(name, context));
        ImpactEmulator curves = StepInputs.given(step.getEmulator())
                .map(name -> context.input(name, ImpactEmulator.class))
                .orElseGet(() -> TabulatedCurves.read(table.orElseThrow(), step.getRegion()));
        CurveLosses damage = new CurveLosses(
                StepInputs.given(step.getTitle()).orElse("Emulated impacts"),
                curves,
                table.map(rows -> CurvePlace.read(rows, step.getRegion(), step.getEconomyRegion(), step.getWeight()))
                        .orElseGet(() -> CurvePlace.namesakes(curves)),
                new CurveLosses.Pricing(
                        step.getRate(),
                        step.getValue(),
                        step.getReferenceIncome(),
                        step.getElasticity(),
                        step.getIncomeUnit()),
                new Baseline(step.getBaselineFrom(), step.getBaselineTo()));
        List<ImpactEmulator.Shape> shapes = damage.placedShapes();
        TableBuilder rows = new TableBuilder("region", "economy_region", "weight", "alpha", "beta", "gamma");
        for (int row = 0; row < shapes.size(); row++) {
            CurvePlace place = damage.places().get(row);
            rows.row(
                    place.curve(),
                    place.economyRegion(),
                    place.weight(),
                    shapes.get(row).alpha(),
                    shapes.get(row).beta(),
                    shapes.get(row).gamma());
        }
        Fan fan = computeFan(damage, shapes);
        String warmingUnit = "°C above " + damage.baseline().label();
        String title = "The median and spread of the priced curves, at the reference income";
        Result.Builder result = Result.builder()
                .value(damage)
                .quantity(Quantity.of(
                        "curves",
                        "Curves that are valued",
                        curves.regions().size() - damage.unplaced().size(),
                        ""))
                .figure(
                        "curves",
                        title,
                        XyChart.of(warmingUnit, "% of income lost", fan.around("Median curve", fan.medians())))
                .table(ResultTable.of(
                                "curves",
                                "Each curve, with its region of the economy",
                                rows.build(),
                                ColumnSpec.ofCountry("region").withHeading("Region"),
                                ColumnSpec.ofCountry("economy_region").withHeading("Region of the economy"),
                                ColumnSpec.of("weight", "Share of its people"),
                                ColumnSpec.of("alpha", "α"),
                                ColumnSpec.of("beta", "β"),
                                ColumnSpec.of("gamma", "γ"))
                        .withNote("The impact of T degrees at income Y is (αT + βT²) times Y to the power γ.")
                        .withLargestAsExcerpt("alpha", CostTables.EXCERPT_REGION_COUNT))
                .table(fan.tabulate(
                        "priced-curves",
                        title,
                        ColumnSpec.ofKey("warming", "Warming").withUnit(warmingUnit),
                        ColumnSpec.of("loss", "Loss", "% of income")));
        validateBaseline(step, curves.scope().baseline(), result);
        describe(damage, result);
        return result.build();
    }

    /** {@code fitted} is the baseline as the user stated it in the emulator, such as "1981-2010". */
    private static void validateBaseline(CurveDamage step, String fitted, Result.Builder result) {
        List<Integer> years = YEAR.matcher(fitted)
                .results()
                .map(MatchResult::group)
                .map(Integer::valueOf)
                .toList();
        String message = "The emulator measures warming from '" + fitted + "', but its curves are valued from "
                + new Baseline(step.getBaselineFrom(), step.getBaselineTo()).label() + ".";
        if (years.isEmpty()) {
            if (!fitted.isEmpty()) {
                result.doubt(Diagnostic.of("valuation.unchecked-baseline", message)
                        .withSubject(Subject.ofInput(step.getEmulator())));
            }
        } else if (!years.getFirst().equals(step.getBaselineFrom())
                || !years.getLast().equals(step.getBaselineTo())) {
            String from = ValuationPackage.Literals.CURVE_DAMAGE__BASELINE_FROM.getName();
            String to = ValuationPackage.Literals.CURVE_DAMAGE__BASELINE_TO.getName();
            // A quick fix sets one parameter, so the order must keep baselineFrom at or below baselineTo.
            boolean setsFrom =
                    !years.getFirst().equals(step.getBaselineFrom()) && years.getFirst() <= step.getBaselineTo();
            Plausibility.rejectUnlessConfirmed(
                    step,
                    from,
                    message,
                    setsFrom ? QuickFix.set(from, years.getFirst()) : QuickFix.set(to, years.getLast()));
        }
    }

    private static void describe(CurveLosses damage, Result.Builder result) {
        ImpactEmulator.Scope scope = damage.curves().scope();
        if (!(scope.unit() + scope.incomeUnit()).isEmpty()) {
            result.note("The emulator gives its impacts in '" + scope.unit() + "' and its incomes in '"
                    + scope.incomeUnit() + "'. The rate and the unit of income must suit these.");
        }
        damage.listDiagnostics().forEach(result::warning);
        result.note(
                "Draws take the emulator's errors, without its yearly noise. No published value checks a cost from these curves.");
    }

    private static Fan computeFan(CurveLosses damage, List<ImpactEmulator.Shape> shapes) {
        double[] degrees = IntStream.rangeClosed(0, 4 * WARMEST_SHOWN)
                .mapToDouble(quarters -> quarters / 4.0)
                .toArray();
        CurveLosses.Pricing pricing = damage.pricing();
        return new Fan(
                degrees,
                warming -> shapes.stream()
                        .mapToDouble(shape -> 100
                                * warming
                                * (shape.alpha() + shape.beta() * warming)
                                * pricing.share(pricing.referenceIncome(), shape.gamma()))
                        .toArray());
    }
}
