package org.isotherm.regional.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TextColumn;
import org.isotherm.regional.game.Game;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;
import org.isotherm.regional.steps.model.RegionalGame;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;

/** The tables of a solved game. */
final class GameTables {
    private static final int EXCERPT_REGION_COUNT = 20;

    private GameTables() {}

    static void addAll(Solution solution, Optional<Solution> nash, RegionalGame step, Result.Builder result) {
        GameColumns columns = GameSettings.createColumns(step);
        String scenario = "Solution: " + step.getSolution().getLiteral() + ", on the calibration '"
                + step.getCalibration() + "'. Utility is discounted at each region's discount rate.";
        String pathNote = scenario + " " + GameNotes.describeDistortion(solution.calibration());
        result.table(KeyYears.declareTable(KeyYears.of(solution), columns).withNote(scenario))
                .table(new ResultTable(
                                "regions",
                                "Welfare, and prices in 2005",
                                regions(solution, nash),
                                columns.declareVariables(
                                        GameColumns.REGION,
                                        ColumnSpec.of("coalition", "Coalition"),
                                        ColumnSpec.of("weight", "Weight"),
                                        ColumnSpec.of("welfare", "Welfare"),
                                        ColumnSpec.of("gain_over_nash_percent", "Gain over Nash", "% of consumption")))
                        .withNote(scenario)
                        .withLargestAsExcerpt(Variable.SOCIAL_COST.column(), EXCERPT_REGION_COUNT))
                .table(GameColumns.selectKeyYears(new ResultTable(
                                "paths",
                                "All paths",
                                paths(solution),
                                columns.declareVariables(GameColumns.REGION, ColumnSpec.YEAR))
                        .withNote(pathNote)))
                .table(new ResultTable(
                                "world",
                                "The world's totals and means",
                                world(solution),
                                columns.declareVariables(
                                        ColumnSpec.YEAR,
                                        ColumnSpec.of(
                                                "stock_left_from_2005", "Carbon left from the stock of 2005", "GtC")))
                        .withNote(pathNote))
                .table(IamcTable.declareTable(IamcTable.of(solution, step)).withNote(scenario))
                .table(
                        "variables",
                        "The columns of the paths",
                        variables(),
                        ColumnSpec.of("column", "Column", ColumnSpec.Role.ENTRY_NAME),
                        ColumnSpec.of("meaning", "Meaning", ColumnSpec.Role.DESCRIPTION),
                        ColumnSpec.of("unit", "Unit"));
    }

    private static Table regions(Solution solution, Optional<Solution> nash) {
        TableBuilder table = new TableBuilder(
                "region",
                "coalition",
                "weight",
                "welfare",
                "gain_over_nash_percent",
                "scc",
                "carbon_price",
                "aerosol_price");
        Game game = solution.game();
        List<String> names = solution.calibration().names();
        for (int c = 0; c < game.coalitions().size(); c++) {
            for (int j : game.coalitions().get(c)) {
                table.row(
                        names.get(j),
                        c + 1,
                        game.weights()[j],
                        solution.welfare(j),
                        nash.map(other -> 100 * solution.gainOver(other, j)).orElse(Double.NaN),
                        solution.value(Variable.SOCIAL_COST, j, 0),
                        solution.value(Variable.CARBON_PRICE, j, 0),
                        solution.value(Variable.AEROSOL_PRICE, j, 0));
            }
        }
        Table all = table.build();
        return nash.isPresent()
                ? all
                : all.select(all.names().stream()
                        .filter(name -> !name.startsWith("gain"))
                        .toList());
    }

    private static Table paths(Solution solution) {
        int periods = solution.calibration().periods();
        List<String> names = solution.calibration().names();
        List<Column> columns = new ArrayList<>();
        columns.add(TextColumn.of(
                "region",
                names.stream()
                        .flatMap(name -> Collections.nCopies(periods, name).stream())
                        .toList()));
        columns.add(stacked("year", names.size(), _ -> GameCharts.years(periods)));
        for (Variable variable : Variable.values()) {
            columns.add(stacked(variable.column(), names.size(), j -> solution.path(variable, j, periods)));
        }
        return new Table(columns);
    }

    private static Column stacked(String name, int regions, IntFunction<double[]> path) {
        return new NumberColumn(
                name,
                IntStream.range(0, regions)
                        .mapToObj(path)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    private static Table world(Solution solution) {
        int periods = solution.calibration().periods();
        List<Column> columns = new ArrayList<>(List.of(new NumberColumn("year", GameCharts.years(periods))));
        for (Variable variable : Variable.values()) {
            columns.add(new NumberColumn(variable.column(), solution.worldPath(variable, periods)));
        }
        columns.add(new NumberColumn(
                "stock_left_from_2005",
                IntStream.range(0, periods)
                        .mapToDouble(solution::inheritedStock)
                        .toArray()));
        return new Table(columns);
    }

    private static Table variables() {
        TableBuilder table = new TableBuilder("column", "meaning", "unit");
        for (Variable variable : Variable.values()) {
            table.row(variable.column(), variable.label(), variable.unit());
        }
        return table.build();
    }
}
