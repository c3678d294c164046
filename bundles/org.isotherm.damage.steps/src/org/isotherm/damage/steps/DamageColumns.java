package org.isotherm.damage.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Field;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.data.ColumnInfo;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.XyChart;

/** Declares the columns that several tables of the damage steps share. */
final class DamageColumns {
    static final ColumnSpec REGION = ColumnSpec.ofCountry("region").withHeading("Region");
    /** The number of regions that the report shows of a long table. */
    static final int EXCERPT_ROW_COUNT = 20;

    private DamageColumns() {}

    /**
     * Declares the impacts of the step whose result is {@code emulatorResult}. It uses the label of the column that was
     * fitted, and that column's unit unless the emulator states one.
     */
    static ColumnSpec declareImpact(Result emulatorResult) {
        Optional<ColumnInfo> column = emulatorResult
                .value(Impacts.class)
                .map(impacts -> impacts.source().column(impacts.columns().impact()));
        String statedUnit =
                emulatorResult.value(Emulator.class).orElseThrow().description().units();
        return ColumnSpec.of(
                        "impact",
                        EmulatorSettings.or(column.map(ColumnInfo::label).orElse(""), "Impact"),
                        EmulatorSettings.or(
                                statedUnit, column.map(ColumnInfo::unit).orElse("")))
                .withFormat(ColumnSpec.Format.ESTIMATE);
    }

    static String getHeading(Field field) {
        return switch (field) {
            case GAMMA -> "Income exponent γ";
            case ALPHA -> "Slope α";
            case BETA -> "Curvature β";
            case SIGMA11 -> "Variance of α";
            case SIGMA12 -> "Covariance of α and β";
            case SIGMA22 -> "Variance of β";
            case RHO -> "Correlation with the world ρ";
            case ZETA -> "Persistent error ζ";
            case ETA -> "Yearly error η";
            case RSQR1 -> "R² of the curve";
            case RSQR2 -> "R² of the error model";
        };
    }

    /** Declares the columns of the table of central curves, including those that only a fit has. */
    static List<ColumnSpec> declareParameters() {
        return Stream.concat(
                        Stream.of(Field.values()).map(field -> ColumnSpec.of(field.column(), getHeading(field))),
                        Stream.of(
                                REGION,
                                ColumnSpec.of("zero_crossing", "Zero crossing", "°C"),
                                ColumnSpec.of("turning_point", "Turning point", "°C"),
                                ColumnSpec.of("delta", "Constant δ"),
                                ColumnSpec.of("bound", "β on a bound").withCellLabels(Map.of("0", "No", "1", "Yes")),
                                ColumnSpec.of("beta_free", "Unbounded β"),
                                ColumnSpec.of("n", "Rows")))
                .toList();
    }

    /**
     * Returns the numbers of a chart of curves. Its excerpt is every fifth point of the series {@code excerptSeries}.
     */
    static ResultTable tabulateCurves(String name, String title, XyChart chart, int excerptSeries) {
        ResultTable source = ResultTable.of(new Figure(name, title, chart));
        List<ColumnSpec> specs = new ArrayList<>(source.columns());
        specs.set(0, specs.getFirst().withHeading("Series"));
        // The values and their bands follow the columns of series and warming, and share their decimals.
        specs.subList(2, specs.size()).replaceAll(spec -> spec.withFormat(ColumnSpec.Format.ESTIMATE));
        int startRow = chart.series().stream()
                .limit(excerptSeries)
                .mapToInt(series -> series.x().length)
                .sum();
        int endRow = startRow + chart.series().get(excerptSeries).x().length;
        return new ResultTable(name, title, source.table(), specs)
                .withExcerpt(row -> row >= startRow && row < endRow && (row - startRow) % 5 == 0);
    }
}
