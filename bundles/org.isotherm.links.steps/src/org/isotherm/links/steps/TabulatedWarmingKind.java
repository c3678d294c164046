package org.isotherm.links.steps;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TemperatureUnit;
import org.isotherm.data.TextColumn;
import org.isotherm.data.transform.YearNames;
import org.isotherm.links.steps.model.LinksPackage;
import org.isotherm.links.steps.model.RowChoice;
import org.isotherm.links.steps.model.TabulatedWarming;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.model.Subjects;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** A warming path from a table, long or with one column for each year. */
final class TabulatedWarmingKind extends StatedWarmingKind<TabulatedWarming> {
    private static final double MOST_DEGREES = 30;
    private static final String UNIT_COLUMN = "Unit";

    @Override
    public EClass type() {
        return LinksPackage.Literals.TABULATED_WARMING;
    }

    @Override
    public void check(TabulatedWarming step, Problems problems) {
        if ((step.getTime() == null) != (step.getWarming() == null)) {
            problems.add(
                    step,
                    LinksPackage.Literals.TABULATED_WARMING__WARMING,
                    "Name both the year and the warming column, or neither.");
        }
    }

    @Override
    SortedMap<Double, Double> points(TabulatedWarming step, StepContext context, Result.Builder result) {
        TableSource source = context.input(step.getData(), TableSource.class);
        Table table = source.loadAll(context.progress());
        for (RowChoice choice : step.getChoices()) {
            Column column = table.get(choice.getColumn());
            int[] rows = IntStream.range(0, column.size())
                    .filter(row -> column.text(row).equals(choice.getValue()))
                    .toArray();
            if (rows.length == 0) {
                throw new InputException("No row has '" + choice.getValue() + "' in '" + column.name() + "'. "
                                + Names.suggest(choice.getValue(), distinct(column)))
                        .withSubject(Subjects.ofPart(choice))
                        .withSubject(Subject.ofParameter("value"));
            }
            table = table.take(rows);
        }
        SortedMap<Double, Double> points = new TreeMap<>();
        Map<String, Integer> years = YearNames.among(table.names());
        List<String> columns = step.getTime() != null ? List.of(step.getWarming()) : List.copyOf(years.keySet());
        Set<String> units = new LinkedHashSet<>();
        for (String column : columns) {
            double[] degrees = table.numbers(column);
            for (int row = 0; row < degrees.length; row++) {
                double year = step.getTime() == null ? years.get(column) : table.numbers(step.getTime())[row];
                if (Double.isNaN(year + degrees[row])) {
                    continue;
                }
                String unit = findUnit(source.column(column), table, row);
                units.add(unit);
                if (points.put(
                                year,
                                parseUnit(unit)
                                        .orElse(TemperatureUnit.CELSIUS)
                                        .convertDifferenceToCelsius(degrees[row]))
                        != null) {
                    throw severalPaths(table, year);
                }
            }
        }
        if (points.isEmpty()) {
            throw new InputException("The rows hold no warming. Check the year column and the warming column.")
                    .withSubject(Subject.ofInput(step.getData()));
        }
        for (String unit : units) {
            if (!unit.isEmpty() && parseUnit(unit).isEmpty()) {
                Plausibility.rejectUnlessConfirmed(
                        step,
                        UNIT_COLUMN,
                        "The selected rows have the unit '" + unit
                                + "', which is not °C, °F or K. Check the variable.");
            } else if (parseUnit(unit).equals(Optional.of(TemperatureUnit.FAHRENHEIT))) {
                result.note("The warming is converted from °F to °C.");
            }
        }
        if (points.values().stream().anyMatch(degrees -> Math.abs(degrees) > MOST_DEGREES)) {
            throw new InputException(
                            "The values go beyond ±30, so they are not degrees of warming. Check the variable and its unit.")
                    .withSubject(Subject.ofInput(step.getData()));
        }
        return points;
    }

    /** Returns the unit that the dataset declares, or else the one in the IAMC column Unit, or else empty text. */
    private static String findUnit(ColumnInfo column, Table table, int row) {
        return column.unit().isBlank()
                ? table.find(UNIT_COLUMN)
                        .map(units -> table.get(units.name()).text(row).strip())
                        .orElse("")
                : column.unit();
    }

    /** Ignores a baseline after the unit, as in "K above 1850-1900". */
    private static Optional<TemperatureUnit> parseUnit(String unit) {
        return TemperatureUnit.parse(unit.replaceFirst("(?i)\\s*(\\(|,|\\b(above|rel|since|vs|anomaly)).*", ""));
    }

    private static InputException severalPaths(Table table, double year) {
        String advice = table.content().stream()
                .filter(column ->
                        column instanceof TextColumn && distinct(column).size() > 1)
                .findFirst()
                .map(column -> "Keep the rows of one '" + column.name() + "': " + Names.list(distinct(column)) + ".")
                .orElse("Make yearly means, or remove the duplicates.");
        return new InputException("There is more than one value for " + Numbers.exact(year) + ". " + advice);
    }

    private static List<String> distinct(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(column::text)
                .distinct()
                .toList();
    }
}
