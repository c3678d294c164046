package org.isotherm.valuation.economy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Interpolation;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.valuation.builtin.BuiltIn;
import org.isotherm.valuation.tables.RegionIndex;
import org.isotherm.valuation.tables.Rows;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.Warming;

/** Makes economies from tables of population and income. Both are log-linear between a region's years. */
public final class Economies {
    public static final String WORLD = "World";
    private static final String OWNER = "the economy";

    /** After a table's last year, growth fades to nothing by these years. */
    private static final int POPULATION_SETTLES = 2200;

    private static final int INCOME_SETTLES = 2300;

    /** The names of a table's columns. Without one of regions, the table is the world. */
    public record Layout(Optional<String> region, String year, String population, String income) {
        public static final Layout USUAL = new Layout(Optional.of("region"), "year", "population", "income");
    }

    private Economies() {}

    /** 174 countries at their mean growth in the RFF Socioeconomic Projections. */
    public static EconomicScenario rffMean(double growthSpread) {
        return read("rff-mean", BuiltIn.RFF_ECONOMY.table(), Layout.USUAL, 1, growthSpread);
    }

    /** The world in SSP1 to SSP5. */
    public static EconomicScenario ssp(int number, double growthSpread) {
        new Checks().between("The number of an SSP", number, 1, 5).orThrow();
        String name = "SSP" + number;
        return read(
                name,
                Rows.where(BuiltIn.SSP_ECONOMIES.table(), "scenario", name::equals),
                Layout.USUAL,
                1,
                growthSpread);
    }

    /**
     * Reads a table with population in millions.
     *
     * @param toDollars2020 what turns its incomes a head into US dollars of 2020
     */
    public static EconomicScenario read(
            String name, Table table, Layout layout, double toDollars2020, double growthSpread) {
        return extrapolate(name, readSeries(table, layout, toDollars2020), growthSpread);
    }

    /** Validates a table as {@link #read} does, and returns the data of each region. */
    public static List<RegionSeries> readSeries(Table table, Layout layout, double toDollars2020) {
        new Checks()
                .that(table.rowCount() > 0, "The table of the economy has no rows.")
                .positive("The factor of its dollars", toDollars2020)
                .orThrow();
        List<String> regionOfRow = layout.region
                .map(column -> Rows.names(table, column, OWNER))
                .orElse(Collections.nCopies(table.rowCount(), WORLD));
        double[] years = Rows.checked(
                table, layout.year, OWNER, year -> year == (int) year && year > 0 && year < 10_000, "a calendar year");
        double[] population = Rows.positive(table, layout.population, OWNER);
        double[] income = Vectors.scaled(Rows.positive(table, layout.income, OWNER), toDollars2020);
        Map<String, SortedMap<Integer, Integer>> rowsOf = new LinkedHashMap<>();
        for (int row = 0; row < years.length; row++) {
            if (rowsOf.computeIfAbsent(regionOfRow.get(row), _ -> new TreeMap<>())
                            .put((int) years[row], row)
                    != null) {
                throw new InputException("Row " + (row + 1) + " of the economy repeats the year " + (int) years[row]
                                + " for " + regionOfRow.get(row)
                                + ". Filter the table to one scenario, and name its column of regions.")
                        .withSubject(Subject.ofParameter("region"));
            }
        }
        check(rowsOf);
        return rowsOf.entrySet().stream()
                .map(entry -> new RegionSeries(
                        entry.getKey(),
                        interpolateLogs(entry.getValue(), population),
                        interpolateLogs(entry.getValue(), income)))
                .toList();
    }

    /** Continues each region at the growth between its last two years, which fades to 0. */
    public static EconomicScenario extrapolate(String name, List<RegionSeries> series, double growthSpread) {
        return new EconomicScenario(
                name,
                series.stream().map(RegionSeries::region).toList(),
                series.stream()
                        .map(region -> path(region.logPopulation(), POPULATION_SETTLES))
                        .toArray(double[][]::new),
                series.stream()
                        .map(region -> path(region.logIncome(), INCOME_SETTLES))
                        .toArray(double[][]::new),
                growthSpread);
    }

    /** Continues each region at the growth of the same region in {@code reference}, or else at that of its world. */
    public static EconomicScenario extrapolate(
            String name, List<RegionSeries> series, double growthSpread, EconomicScenario reference) {
        RegionIndex regions = new RegionIndex(reference.regions(), reference.name());
        EconomicScenario world = reference.merged(WORLD);
        double[][] population = new double[series.size()][];
        double[][] income = new double[series.size()][];
        for (int index = 0; index < series.size(); index++) {
            RegionSeries region = series.get(index);
            Optional<Integer> match = regions.find(region.region());
            EconomicScenario source = match.isPresent() ? reference : world;
            population[index] =
                    splice(region.logPopulation(), region.getLastYear(), source.population()[match.orElse(0)]);
            income[index] = splice(region.logIncome(), region.getLastYear(), source.income()[match.orElse(0)]);
        }
        return new EconomicScenario(
                name, series.stream().map(RegionSeries::region).toList(), population, income, growthSpread);
    }

    /** {@code reference} starts in 2020, so its first growth rate also serves the years before. */
    private static double[] splice(Interpolation logs, int lastYear, double[] reference) {
        int lastIndex = Math.min(lastYear, Warming.LAST_YEAR) - EconomicScenario.FIRST_YEAR;
        double anchor =
                lastIndex >= 0 ? reference[lastIndex] : reference[0] * Math.pow(reference[1] / reference[0], lastIndex);
        return IntStream.range(0, EconomicScenario.YEARS)
                .mapToDouble(index -> Math.exp(logs.at(EconomicScenario.FIRST_YEAR + index))
                        * (index > lastIndex ? reference[index] / anchor : 1))
                .toArray();
    }

    private static void check(Map<String, SortedMap<Integer, Integer>> rowsOf) {
        rowsOf.forEach((region, rows) -> new Checks()
                .that(rows.size() > 1, "The economy needs at least two years for " + region + ".")
                .that(
                        rows.firstKey() <= EconomicScenario.FIRST_YEAR,
                        "The economy starts in " + rows.firstKey() + " for " + region
                                + ", but must start in 2020 or before.")
                .that(
                        rowsOf.size() == 1 || !region.matches("(?i)world|WLD|OWID_WRL|global"),
                        "The economy has '" + region
                                + "' beside other regions, which would count their people twice. Filter out one or the other.")
                .orThrow());
        new RegionIndex(List.copyOf(rowsOf.keySet()), OWNER);
    }

    private static Interpolation interpolateLogs(SortedMap<Integer, Integer> rows, double[] values) {
        return new Interpolation(
                rows.keySet().stream().mapToDouble(year -> year).toArray(),
                rows.values().stream().mapToDouble(row -> Math.log(values[row])).toArray());
    }

    private static double[] path(Interpolation known, int settles) {
        double[] years = known.x();
        double[] logs = known.y();
        int last = years.length - 1;
        int end = (int) years[last];
        double growth = (logs[last] - logs[last - 1]) / (years[last] - years[last - 1]);
        double[] path = new double[EconomicScenario.YEARS];
        double added = 0;
        for (int year = Math.min(end, EconomicScenario.FIRST_YEAR); year <= Warming.LAST_YEAR; year++) {
            added += year > end && year < settles ? growth * (settles - year) / (settles - end) : 0;
            if (year >= EconomicScenario.FIRST_YEAR) {
                path[year - EconomicScenario.FIRST_YEAR] = Math.exp(known.at(year) + added);
            }
        }
        return path;
    }
}
