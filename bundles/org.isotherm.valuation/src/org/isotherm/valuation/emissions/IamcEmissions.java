package org.isotherm.valuation.emissions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.transform.YearNames;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.valuation.tables.Rows;

/**
 * The world's emissions in one scenario of a table in the format of the Integrated Assessment Modeling Consortium. The
 * table has a column for each year, or the two columns year and value.
 *
 * @param label the model and the scenario
 * @param unused the world's other variables
 * @param summedCo2 whether CO2 is the sum of energy and land use, for want of a total
 */
public record IamcEmissions(String label, List<OwnEmissions> gases, List<String> unused, boolean summedCo2) {
    private static final String MODEL = "Model";
    private static final String SCENARIO = "Scenario";
    private static final String REGION = "Region";
    private static final String VARIABLE = "Variable";
    private static final String UNIT = "Unit";
    private static final String WORLD = "World";
    private static final Pattern LIKE_A_YEAR = Pattern.compile("(?U)^\\s*\\d|\\d{4}");
    private static final List<String> CO2_PARTS =
            List.of("Emissions|CO2|Energy and Industrial Processes", "Emissions|CO2|AFOLU");

    /** The model and the scenario may be left open where the table has only one. */
    public static IamcEmissions read(
            TableSource table, Optional<String> model, Optional<String> scenario, Progress progress) {
        Table rows = only(only(narrowed(world(table, progress), SCENARIO, scenario), MODEL, model), SCENARIO, scenario);
        List<OwnEmissions> gases = new ArrayList<>();
        List<String> unused = new ArrayList<>(Rows.distinct(rows, VARIABLE));
        boolean summed = false;
        for (Gas gas : Gas.values()) {
            List<String> variables = List.of("Emissions|" + gas);
            SortedMap<Integer, Double> points = points(rows, variables.getFirst(), gas);
            if (points.isEmpty() && gas == Gas.CO2) {
                variables = CO2_PARTS;
                points = sumOfParts(rows);
                summed = !points.isEmpty();
            }
            if (!points.isEmpty()) {
                variables.forEach(variable -> unused.removeIf(variable::equalsIgnoreCase));
                gases.add(OwnEmissions.of(gas, points));
            }
        }
        if (gases.isEmpty()) {
            throw new InputException(
                    "The table has no values of Emissions|CO2, Emissions|CH4 or Emissions|N2O for the world, nor of both "
                            + String.join(" and ", CO2_PARTS) + ". Its variables are " + Names.list(unused) + ".");
        }
        String label = Stream.of(MODEL, SCENARIO)
                .flatMap(column -> options(rows, column).stream())
                .collect(Collectors.joining(" "))
                .strip();
        return new IamcEmissions(
                label.isEmpty() ? "own emissions" : label, List.copyOf(gases), List.copyOf(unused), summed);
    }

    /** The scenarios of each model that has rows for the world. Without a column of models, the model is empty text. */
    public static Map<String, List<String>> scenarios(TableSource table, Progress progress) {
        Table rows = world(table, progress);
        Map<String, List<String>> byModel = new LinkedHashMap<>();
        options(rows, MODEL)
                .forEach(model -> byModel.put(model, options(narrowed(rows, MODEL, Optional.of(model)), SCENARIO)));
        return byModel.isEmpty() ? Map.of("", options(rows, SCENARIO)) : byModel;
    }

    private static List<String> options(Table rows, String column) {
        return rows.find(column).isEmpty() ? List.of() : Rows.distinct(rows, column);
    }

    /** A database of scenarios is large, so only these rows are held. */
    private static Table world(TableSource table, Progress progress) {
        List<String> absent = Stream.of(REGION, VARIABLE, UNIT)
                .filter(column -> table.find(column).isEmpty())
                .toList();
        if (!absent.isEmpty()) {
            throw new InputException(
                    "The emissions are no IAMC table, since they lack the columns " + Names.list(absent)
                            + ". Such a table has the columns Model, Scenario, Region, Variable and Unit, and one for each year. A plain table will do too, with the columns year and 'CO2 (Gt)'.");
        }
        List<Table> batches = new ArrayList<>();
        Set<String> regions = new LinkedHashSet<>();
        table.scan(table.names(), progress, batch -> {
            regions.addAll(Rows.distinct(batch, REGION));
            batches.add(Rows.where(batch, REGION, region -> region.strip().equalsIgnoreCase(WORLD)));
        });
        Table rows = Table.stack(table.columns(), batches);
        if (rows.rowCount() == 0) {
            throw new InputException(
                    "The emissions have no rows for the region World, and regions are not added up here. The table has: "
                            + Names.list(regions) + ".");
        }
        return rows;
    }

    private static Table narrowed(Table rows, String column, Optional<String> wanted) {
        if (wanted.isEmpty()) {
            return rows;
        }
        Table kept = Rows.where(
                rows, column, name -> name.strip().equals(wanted.get().strip()));
        if (kept.rowCount() == 0) {
            throw new InputException("No row for the world has the " + column.toLowerCase(Locale.ROOT) + " '"
                            + wanted.get() + "'. " + Names.suggest(wanted.get(), options(rows, column)))
                    .withSubject(Subject.ofParameter(column.toLowerCase(Locale.ROOT)));
        }
        return kept;
    }

    private static Table only(Table rows, String column, Optional<String> wanted) {
        Table kept = narrowed(rows, column, wanted);
        if (options(kept, column).size() > 1) {
            throw new InputException("The emissions hold several scenarios. Name one " + column.toLowerCase(Locale.ROOT)
                            + ": " + Names.list(options(kept, column)) + ".")
                    .withSubject(Subject.ofParameter(column.toLowerCase(Locale.ROOT)));
        }
        return kept;
    }

    private static SortedMap<Integer, Double> sumOfParts(Table rows) {
        SortedMap<Integer, Double> sum = points(rows, CO2_PARTS.get(0), Gas.CO2);
        SortedMap<Integer, Double> land = points(rows, CO2_PARTS.get(1), Gas.CO2);
        sum.keySet().retainAll(land.keySet());
        sum.replaceAll((year, energy) -> energy + land.get(year));
        return sum;
    }

    /** A variable's amounts by year, in the gas's unit and without blank cells. */
    private static SortedMap<Integer, Double> points(Table all, String variable, Gas gas) {
        Table rows = Rows.where(all, VARIABLE, name -> name.strip().equalsIgnoreCase(variable));
        Map<String, Integer> yearColumns = YearNames.among(rows.names());
        boolean wide = !yearColumns.isEmpty();
        if (!wide && (rows.find("year").isEmpty() || rows.find("value").isEmpty())) {
            throw new InputException("The emissions need a column for each year, or the two columns year and value.");
        }
        rows.names().stream()
                .filter(name -> wide
                        && !yearColumns.containsKey(name)
                        && LIKE_A_YEAR.matcher(name).find())
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "The column '" + name
                                    + "' of the emissions may be a year, but cannot be read as one. Name it by its year alone, or leave it out.");
                });
        SortedMap<Integer, Double> points = new TreeMap<>();
        for (int row = 0; row < rows.rowCount(); row++) {
            for (String column : wide ? yearColumns.keySet() : Set.of("value")) {
                if (rows.get(column).isMissing(row)) {
                    continue;
                }
                double year = wide ? yearColumns.get(column) : rows.numbers("year")[row];
                double amount = Numbers.parse(rows.get(column).text(row).strip());
                if (year != (int) year) {
                    throw new InputException("A row of " + variable + " has no whole year.");
                }
                if (Double.isNaN(amount)) {
                    throw new InputException(variable + " has '"
                            + rows.get(column).text(row) + "' in " + (int) year + ", which is no finite number.");
                }
                if (points.put(
                                        (int) year,
                                        amount
                                                * EmissionUnits.factor(
                                                        variable, rows.get(UNIT).text(row), gas))
                                != null
                        || wide && rows.rowCount() > 1) {
                    throw new InputException(
                            variable + " stands more than once for the world in this scenario. Remove the duplicates.");
                }
            }
        }
        return points;
    }
}
