package org.isotherm.regional.steps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.ColumnType;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;
import org.isotherm.regional.steps.model.OutputMeasure;
import org.isotherm.regional.steps.model.RegionalGame;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ResultTable;

/** Paths in the wide format of the Integrated Assessment Modeling Consortium, in its usual units. */
final class IamcTable {
    private static final double CO2_PER_CARBON = 44.0 / 12;
    private static final double SO2_PER_SULPHUR = 64.06 / 32.06;
    private static final double GTC_PER_PPM = 2.13;
    private static final String MONEY = "billion USD/yr";

    private record Entry(String name, String unit, Variable variable, double factor) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("Population", "million", Variable.POPULATION, 100),
            new Entry("GDP", MONEY, Variable.OUTPUT, 1000),
            new Entry("Consumption", MONEY, Variable.CONSUMPTION, 1000),
            new Entry("Investment", MONEY, Variable.INVESTMENT, 1000),
            new Entry("Capital Stock", "billion USD", Variable.CAPITAL, 1000),
            new Entry("Emissions|CO2", "Mt CO2/yr", Variable.CARBON_EMISSION, 1000 * CO2_PER_CARBON),
            new Entry("Emissions|Sulfur", "Mt SO2/yr", Variable.AEROSOL_EMISSION, SO2_PER_SULPHUR),
            new Entry("Abatement|CO2", "%", Variable.CARBON_ABATEMENT, 100),
            new Entry("Abatement|Sulfur", "%", Variable.AEROSOL_ABATEMENT, 100),
            new Entry("Price|Carbon", "USD/t CO2", Variable.CARBON_PRICE, 1 / CO2_PER_CARBON),
            new Entry("Price|Sulfur", "USD/t SO2", Variable.AEROSOL_PRICE, 1 / SO2_PER_SULPHUR),
            new Entry("Temperature|Change since 1900", "K", Variable.WARMING, 1),
            new Entry("Health|Cost", MONEY, Variable.HEALTH_COST, 1000),
            new Entry("Health|Prevalence|Malaria", "%", Variable.MALARIA_RATE, 100),
            new Entry("Health|Prevalence|Asthma", "%", Variable.ASTHMA_RATE, 100));
    private static final Entry CONCENTRATION =
            new Entry("Concentration|CO2", "ppm", Variable.CARBON_STOCK, 1 / GTC_PER_PPM);

    private IamcTable() {}

    /** The report shows the world's rows. */
    static ResultTable declareTable(Table table) {
        List<ColumnSpec> specs = table.columns().stream()
                .map(column -> column.type() == ColumnType.NUMBER
                        ? ColumnSpec.of(column.name(), column.name()).withFormat(ColumnSpec.Format.ROW_VALUE)
                        : ColumnSpec.ofKey(column.name(), column.name()))
                .toList();
        return new ResultTable("iamc", "Paths in the IAMC format", table, specs)
                .withExcerpt(row -> table.get("Region").text(row).equals(Calibration.WORLD));
    }

    static Table of(Solution solution, RegionalGame step) {
        int periods = solution.calibration().periodsUntil(step.getLastYear());
        TableBuilder table = new TableBuilder(Stream.concat(
                        Stream.of("Model", "Scenario", "Region", "Variable", "Unit"),
                        IntStream.range(0, periods).mapToObj(t -> Integer.toString(Calibration.year(t))))
                .toArray(String[]::new));
        List<String> names = solution.calibration().names();
        for (int j = 0; j < names.size() && !names.get(j).equals(Calibration.WORLD); j++) {
            for (Entry entry : ENTRIES) {
                table.row(row(step, names.get(j), entry, solution.path(entry.variable(), j, periods)));
            }
        }
        Stream.concat(ENTRIES.stream(), Stream.of(CONCENTRATION))
                .forEach(entry ->
                        table.row(row(step, Calibration.WORLD, entry, solution.worldPath(entry.variable(), periods))));
        return table.build();
    }

    private static Object[] row(RegionalGame step, String region, Entry entry, double[] path) {
        String name = entry.variable() == Variable.OUTPUT && step.getIamcOutput() != OutputMeasure.PLAIN
                ? entry.name() + "|" + step.getIamcOutput().name()
                : entry.name();
        String unit = step.getIamcPriceYear() == null
                ? entry.unit()
                : entry.unit().replace("USD", "USD_" + step.getIamcPriceYear());
        return Stream.concat(
                        Stream.of("Isotherm regional game", step.getName(), region, name, unit),
                        Arrays.stream(path).mapToObj(value -> value * entry.factor()))
                .toArray();
    }
}
