package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TimeScale;
import org.isotherm.macro.projection.ClassicalTerm;
import org.isotherm.macro.projection.Coefficient;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.LocalProjector;
import org.isotherm.macro.projection.Projection;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ResultTable;
import org.isotherm.solver.module.StepContext;

/** The whole tables of regressions. A term that is collinear with the others has no numbers. */
final class CoefficientTables {
    private static final String NAME = "coefficients";

    private CoefficientTables() {}

    static Table of(Projection projection, List<HorizonFit> fits, StepContext context) {
        TableBuilder table = new TableBuilder("horizon", "term", "estimate", "standard_error", "z", "p_value");
        for (Coefficient each : new LocalProjector(projection)
                .coefficients(fits, context.workers(), context.progress().silent())) {
            double z = each.standardError() > 0 ? each.estimate() / each.standardError() : Double.NaN;
            table.row(
                    each.horizon(),
                    each.term(),
                    each.estimate(),
                    each.standardError(),
                    z,
                    Double.isNaN(z) ? z : Erf.erfc(Math.abs(z) / Math.sqrt(2)));
        }
        return table.build();
    }

    static Table of(List<ClassicalTerm> terms) {
        TableBuilder table = new TableBuilder("term", "estimate", "standard_error", "t", "p_value");
        terms.forEach(each ->
                table.row(each.term(), each.estimate(), each.standardError(), each.statistic(), each.probability()));
        return table.build();
    }

    /** Declares a table of projections. {@code keys} are the columns that distinguish several of them. */
    static ResultTable declareProjections(
            Table table, TimeScale scale, Map<String, String> termLabels, ColumnSpec... keys) {
        double[] horizons = table.numbers("horizon");
        double lastHorizon = StatUtils.max(horizons);
        return declareTable(
                        "Every coefficient, for the unscaled shock",
                        table,
                        termLabels,
                        Stream.concat(Stream.of(keys), Stream.of(ColumnSpec.ofHorizon(scale.plural())))
                                .toArray(ColumnSpec[]::new))
                .withExcerpt(row -> horizons[row] == 0 || keys.length == 0 && horizons[row] == lastHorizon);
    }

    static ResultTable declareTable(String title, Table table, Map<String, String> termLabels, ColumnSpec... keys) {
        ColumnSpec estimate = ColumnSpec.ofEstimate("estimate", "").withFormat(ColumnSpec.Format.ROW_VALUE);
        List<ColumnSpec> columns = new ArrayList<>(List.of(keys));
        columns.addAll(List.of(
                ColumnSpec.ofTerm("term").withCellLabels(termLabels),
                estimate,
                estimate.deriveStandardError("standard_error"),
                ColumnSpec.of("z", "z statistic"),
                ColumnSpec.of("t", "t statistic"),
                ColumnSpec.of("p_value", "p-value")));
        return new ResultTable(NAME, title, table, columns)
                .withNote("A term that is collinear with the others has no numbers.");
    }
}
