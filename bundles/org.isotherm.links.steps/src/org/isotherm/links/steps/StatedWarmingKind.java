package org.isotherm.links.steps;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.links.steps.model.LinksPackage;
import org.isotherm.links.steps.model.StatedWarming;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.WarmingPath;

/** What the kinds of step that state a warming path share. */
abstract class StatedWarmingKind<S extends StatedWarming> implements StepKind<S> {
    /** The global mean temperature is about 14 °C, and every path of warming has values far below that. */
    private static final double MIN_TEMPERATURE_LEVEL = 10;

    /** Returns the warming in °C by year, and notes any conversion in {@code result}. */
    abstract SortedMap<Double, Double> points(S step, StepContext context, Result.Builder result);

    @Override
    public List<Class<?>> provides() {
        return List.of(WarmingPath.class);
    }

    @Override
    public Result run(S step, StepContext context) {
        Result.Builder result = Result.builder();
        SortedMap<Double, Double> points = points(step, context, result);
        double minWarming = Collections.min(points.values());
        if (minWarming > MIN_TEMPERATURE_LEVEL) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    LinksPackage.Literals.WARMING_POINT__WARMING.getName(),
                    "The warming is at least " + Numbers.rounded(minWarming, 3)
                            + " °C in every year, so the values are temperature levels. Subtract their mean in "
                            + step.getBaseline() + ".");
        }
        WarmingPath path = new WarmingPath(
                points.keySet().stream().mapToDouble(year -> year).toArray(),
                points.values().stream().mapToDouble(degrees -> degrees).toArray(),
                step.getBaseline());
        String unit = "°C above " + path.baseline();
        Series line = Series.line("Warming", path.years(), path.degrees());
        return result.quantity(Quantity.of("warming_2100", "Warming in 2100", path.at(2100), unit))
                .figure("warming", "Warming", XyChart.of("Year", unit, line))
                .table(
                        "warming",
                        "Warming",
                        Table.of(new NumberColumn("year", path.years()), new NumberColumn("warming", path.degrees())),
                        ColumnSpec.YEAR,
                        ColumnSpec.of("warming", "Warming", unit))
                .note("The path is linear between its points, and flat before " + Numbers.exact(points.firstKey())
                        + " and after " + Numbers.exact(points.lastKey()) + ".")
                .value(path)
                .build();
    }
}
