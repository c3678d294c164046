package org.isotherm.panel.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.data.steps.CelsiusColumn;
import org.isotherm.data.steps.PanelUnitCheck;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Interpolation;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.panel.projection.Baselines;
import org.isotherm.panel.projection.Country;
import org.isotherm.panel.steps.model.CountryProjection;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** Reads the countries of a projection from its datasets. */
final class CountryTable {
    private CountryTable() {}

    /**
     * A country that lacks a value is left out, with a warning.
     *
     * @param ownVariables those with the rule {@code own}, which are read if the table has their columns
     */
    static List<Country> read(
            CountryProjection step, List<String> ownVariables, StepContext context, Result.Builder result) {
        Optional<Table> paths = Specifications.given(step.getPaths())
                .map(name -> load(
                        name,
                        context,
                        Stream.of(
                                step.getPathCountry(),
                                step.getPathYear(),
                                step.getPathGrowth(),
                                step.getPathPopulation())));
        Map<String, List<Integer>> rowsOf = paths.map(table -> IntStream.range(0, table.rowCount())
                        .boxed()
                        .collect(Collectors.groupingBy(table.get(step.getPathCountry())::text)))
                .orElse(Map.of());
        CelsiusColumn celsius = CelsiusColumn.require(
                step, step.getCountries(), step.getTemperature(), CelsiusColumn.Kind.LEVEL, context);
        celsius.note().ifPresent(result::note);
        Optional<String> ratio = WarmingRatios.findColumn(step, celsius.source());
        List<String> ownColumns = ownVariables.stream()
                .filter(name -> celsius.source()
                        .find(name)
                        .filter(column -> !column.equals(celsius.source().column(step.getCountry())))
                        .isPresent())
                .toList();
        Table table =
                loadCountries(step, celsius.source(), Stream.concat(ratio.stream(), ownColumns.stream()), context);
        List<String> names = IntStream.range(0, table.rowCount())
                .mapToObj(table.get(step.getCountry())::text)
                .toList();
        PanelUnitCheck.check(
                step,
                TextColumn.of(
                        step.getCountry(),
                        IntStream.range(0, table.rowCount())
                                .filter(row -> !table.get(step.getTemperature()).isMissing(row))
                                .mapToObj(names::get)
                                .toList()));
        ratio.ifPresent(column -> result.note("Each country warms by its ratio in the column '" + column + "'."));
        double[] ratios = ratio.map(table::numbers).orElseGet(() -> WarmingRatios.computeDefaults(step, names, result));
        List<Country> countries = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            int own = row;
            String name = names.get(row);
            Optional<Table> years = paths.map(all -> all.take(rowsOf.getOrDefault(name, List.of()).stream()
                    .mapToInt(Integer::intValue)
                    .toArray()));
            Optional<IntToDoubleFunction> growth = years.isPresent()
                    ? path(years.get(), step.getPathYear(), step.getPathGrowth(), name)
                    : Optional.of(_ -> step.getGrowth());
            Optional<IntToDoubleFunction> population = years.isPresent()
                    ? path(years.get(), step.getPathYear(), step.getPathPopulation(), name)
                    : Optional.of(_ -> table.numbers(step.getPopulation())[own]);
            if (growth.isEmpty()
                    || population.isEmpty()
                    || table.content().stream()
                            .anyMatch(column -> column.isMissing(own) && !ownColumns.contains(column.name()))) {
                lacking.add(name.isEmpty() ? "row " + (row + 1) : name);
            } else {
                countries.add(new Country(
                        name,
                        table.numbers(step.getTemperature())[row],
                        table.numbers(step.getGdpPerHead())[row],
                        ratios[row],
                        growth.get(),
                        population.get(),
                        ownColumns.stream()
                                .collect(Collectors.toMap(
                                        Function.identity(),
                                        column -> table.get(column).text(own)))));
            }
        }
        if (!lacking.isEmpty()) {
            result.warning("These countries lack a value, and are left out: " + Names.list(lacking) + ".");
        }
        return countries;
    }

    /** Returns one row for each country. */
    private static Table loadCountries(
            CountryProjection step, TableSource source, Stream<String> otherColumns, StepContext context) {
        Optional<String> time = Specifications.given(step.getYear());
        Table rows = source.load(
                Stream.of(
                                Stream.of(step.getCountry(), step.getTemperature(), step.getGdpPerHead()),
                                otherColumns,
                                time.stream(),
                                Stream.of(step.getPopulation())
                                        .filter(_ -> Specifications.given(step.getPaths())
                                                .isEmpty()))
                        .flatMap(Function.identity())
                        .toList(),
                context.progress().silent());
        return time.map(column -> Baselines.of(
                        rows,
                        step.getCountry(),
                        column,
                        step.getTemperature(),
                        step.getFirstYear() - step.getBaselineYears() + 1,
                        step.getFirstYear()))
                .orElse(rows);
    }

    private static Table load(String dataset, StepContext context, Stream<String> columns) {
        return context.input(dataset, TableSource.class)
                .load(columns.toList(), context.progress().silent());
    }

    private static Optional<IntToDoubleFunction> path(Table rows, String time, String column, String country) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (int row = 0; row < rows.rowCount(); row++) {
            double year = rows.numbers(time)[row];
            if (Double.isFinite(year + rows.numbers(column)[row])
                    && points.put(year, rows.numbers(column)[row]) != null) {
                throw new InputException("The paths have the year " + Numbers.exact(year) + " twice for " + country
                        + ". Filter them to one scenario.");
            }
        }
        if (points.isEmpty()) {
            return Optional.empty();
        }

        return Optional.of(new Interpolation(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray())::at);
    }
}
