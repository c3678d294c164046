package org.isotherm.regional.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;

/**
 * Regional parameters in a table. The first column names either the regions, with one column for each parameter, or the
 * parameters, with one column for each region. A parameter goes by its name or its symbol.
 */
public final class RegionTable {
    private static final Set<String> REMARKS = Set.of("unit", "symbol", "provenance", "source", "note");

    private RegionTable() {}

    /** One row for each region, as {@link #merge} reads it. */
    public static Table of(List<Region> regions) {
        List<Column> columns = new ArrayList<>();
        columns.add(TextColumn.of("region", regions.stream().map(Region::name).toList()));
        for (RegionParameter parameter : RegionParameter.values()) {
            columns.add(new NumberColumn(
                    parameter.key(),
                    regions.stream()
                            .mapToDouble(region -> region.get(parameter))
                            .toArray()));
        }
        return new Table(columns);
    }

    /** These regions with the table's values in place of their own, followed by the regions that only the table has. */
    public static List<Region> merge(List<Region> regions, Table table) {
        List<Column> columns = table.content().stream()
                .skip(1)
                .filter(column -> !REMARKS.contains(column.name().strip().toLowerCase(Locale.ROOT)))
                .toList();
        new Checks()
                .that(!columns.isEmpty(), "The table of regions needs a column of names and at least one of values.")
                .between("The number of rows in the table of regions", table.rowCount(), 1, Calibration.MOST_REGIONS)
                .orThrow();
        List<String> rows = IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.content().getFirst().text(row).strip())
                .toList();
        List<String> headings =
                columns.stream().map(column -> column.name().strip()).toList();
        boolean rowsAreRegions = countParameters(headings) >= countParameters(rows);
        List<String> names = rowsAreRegions ? rows : headings;
        Checks checks = new Checks().that(Set.copyOf(names).size() == names.size(), "The table names a region twice.");
        List<RegionParameter> parameters = parameters(rowsAreRegions ? headings : rows, checks);
        checks.orThrow();

        Map<String, Region> merged = new LinkedHashMap<>();
        regions.forEach(region -> merged.put(region.name(), region));
        for (int j = 0; j < names.size(); j++) {
            Region region = merged.getOrDefault(names.get(j), Region.blank(names.get(j)));
            for (int p = 0; p < parameters.size(); p++) {
                String cell = (rowsAreRegions
                                ? columns.get(p).text(j)
                                : columns.get(j).text(p))
                        .strip();
                double value = Numbers.parse(cell);
                if (Double.isNaN(value) && !cell.isEmpty()) {
                    checks.that(
                            false,
                            region.name() + ": " + parameters.get(p).key() + " must be a number, but is '" + cell
                                    + "'.");
                }
                region = region.with(parameters.get(p), value);
            }
            merged.put(region.name(), region);
        }
        checks.orThrow();
        return List.copyOf(merged.values());
    }

    private static long countParameters(List<String> names) {
        return names.stream()
                .filter(name -> GameParameter.find(name).isPresent())
                .count();
    }

    private static List<RegionParameter> parameters(List<String> names, Checks checks) {
        List<RegionParameter> parameters = new ArrayList<>();
        for (String name : names) {
            if (GameParameter.find(name).orElse(null) instanceof RegionParameter parameter) {
                checks.that(!parameters.contains(parameter), "The table gives " + parameter.key() + " twice.");
                parameters.add(parameter);
            } else {
                checks.that(
                        false,
                        "'" + name + "' in the table is no parameter of a region. "
                                + Names.suggest(
                                        name,
                                        Stream.of(RegionParameter.values())
                                                .map(RegionParameter::key)
                                                .toList()));
            }
        }
        return parameters;
    }
}
