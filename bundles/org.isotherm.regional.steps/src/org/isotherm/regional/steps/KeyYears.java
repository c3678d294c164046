package org.isotherm.regional.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Calibrations;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ResultTable;

/** A solution in the layout of the paper's Table 2, beside the paper's own values where it is the paper's game. */
final class KeyYears {
    private static final List<Integer> YEARS = List.of(2005, 2055, 2105);

    /** A block of Table 2 in Ikefuji, Magnus and Sakamoto: the three years of each region, or of the world alone. */
    private record Block(Variable variable, double... published) {
        boolean isWorld() {
            return published.length == YEARS.size();
        }
    }

    private static final List<Block> BLOCKS = List.of(
            block(Variable.OUTPUT, "34.065 69.679 113.398  3.400 8.392 16.157  7.117 24.843 51.638  0.883 3.522 6.371"),
            block(
                    Variable.CONSUMPTION_PER_HEAD,
                    "2.728 5.151 8.292  0.161 0.392 0.784  0.173 0.432 0.848  0.069 0.172 0.315"),
            block(Variable.CARBON_EMISSION, "7.584 11.798 15.138"),
            block(Variable.CARBON_STOCK, "809.4 1047.5 1393.8"),
            block(Variable.MALARIA_RATE, "0.000 0.000 0.000  0.000 0.000 0.000  0.045 0.061 0.093  0.338 0.366 0.391"),
            block(Variable.ASTHMA_RATE, "0.109 0.066 0.050  0.062 0.061 0.063  0.059 0.071 0.074  0.018 0.028 0.027"),
            block(
                    Variable.CARBON_ABATEMENT,
                    "0.005 0.161 0.223  0.000 0.075 0.108  0.000 0.154 0.228  0.000 0.068 0.090"),
            block(
                    Variable.AEROSOL_ABATEMENT,
                    "0.000 0.325 0.452  0.000 0.097 0.139  0.000 0.144 0.205  0.000 0.059 0.092"));

    private KeyYears() {}

    private static Block block(Variable variable, String published) {
        return new Block(
                variable,
                Arrays.stream(published.split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    static ResultTable declareTable(Table table, GameColumns columns) {
        List<ColumnSpec> specs = new ArrayList<>(List.of(
                ColumnSpec.ofKey("variable", "Variable")
                        .withCellLabels(BLOCKS.stream()
                                .map(block -> columns.declareVariable(block.variable()))
                                .collect(Collectors.toMap(ColumnSpec::name, ColumnSpec::formatHeading))),
                GameColumns.REGION));
        for (int year : YEARS) {
            ColumnSpec value = ColumnSpec.of(Integer.toString(year), Integer.toString(year))
                    .withFormat(ColumnSpec.Format.ROW_VALUE);
            specs.addAll(List.of(value, value.derive("paper_" + year, year + " in the paper")));
        }
        return new ResultTable("key-years", "2005, 2055 and 2105 (Table 2)", table, specs);
    }

    static Table of(Solution solution) {
        Calibration calibration = solution.calibration();
        boolean papersGame = solution.game().abatement()
                && solution.game().coalitions().size() == calibration.regions().size()
                && (Provenance.isLike(calibration, Calibrations.BENCHMARK)
                        || Provenance.isLike(calibration, Calibrations.PRINTED));
        List<Integer> years =
                YEARS.stream().filter(year -> year <= calibration.lastYear()).toList();
        List<String> headings = new ArrayList<>(List.of("variable", "region"));
        years.forEach(year ->
                headings.addAll(papersGame ? List.of(year.toString(), "paper_" + year) : List.of(year.toString())));
        TableBuilder table = new TableBuilder(headings.toArray(String[]::new));
        for (Block block : BLOCKS) {
            List<String> places = block.isWorld() ? List.of(Calibration.WORLD) : calibration.names();
            for (int j = 0; j < places.size(); j++) {
                List<Object> row = new ArrayList<>(List.of(block.variable().column(), places.get(j)));
                for (int y = 0; y < years.size(); y++) {
                    int period = calibration.period(years.get(y));
                    row.add(
                            block.isWorld()
                                    ? solution.world(block.variable(), period)
                                    : solution.value(block.variable(), j, period));
                    if (papersGame) {
                        row.add(block.published()[j * YEARS.size() + y]);
                    }
                }
                table.row(row.toArray());
            }
        }
        return table.build();
    }
}
