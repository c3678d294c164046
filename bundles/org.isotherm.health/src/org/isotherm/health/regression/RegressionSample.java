package org.isotherm.health.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;

/**
 * The complete rows of a table, ready for a regression. A text regressor becomes one indicator for each value but the
 * first in alphabetical order.
 *
 * @param rows the table's rows that are used
 * @param baseLevels for each text regressor, the value that its indicators are measured against
 */
public record RegressionSample(Table rows, Design design, Map<String, String> baseLevels) {
    /** Drops the rows with a missing cell in any column of the table, or a weight of zero. */
    public static RegressionSample of(Table table, List<String> regressors, Optional<String> weight) {
        Optional<double[]> weights = weight.map(table::numbers);
        if (weights.isPresent() && Arrays.stream(weights.get()).anyMatch(value -> value < 0)) {
            throw new InputException(
                            "The weights in '" + weight.get() + "' count observations, so none may be negative.")
                    .withSubject(Subject.ofColumn(weight.get()));
        }
        List<Column> content = table.content();
        Table rows = table.take(IntStream.range(0, table.rowCount())
                .filter(row -> content.stream().noneMatch(column -> column.isMissing(row))
                        && (weights.isEmpty() || weights.get()[row] > 0))
                .toArray());
        if (rows.rowCount() == 0) {
            throw new InputException("No row has a value in all of " + Names.list(table.names())
                            + (weight.isPresent() ? ", and a positive weight." : "."))
                    .withSubject(Subject.ofParameter("data"));
        }
        List<NumberColumn> columns = new ArrayList<>();
        Map<String, String> baseLevels = new LinkedHashMap<>();
        for (String name : regressors) {
            Column column = rows.get(name);
            if (column instanceof NumberColumn numbers) {
                columns.add(numbers);
            } else {
                List<String> levels = listLevels(column);
                new Checks()
                        .that(
                                levels.size() > 1,
                                "regressors",
                                "Column '" + name
                                        + "' is constant in the rows used, so its effect cannot be estimated.")
                        .that(
                                levels.size() <= Design.MOST_COLUMNS,
                                "regressors",
                                "The text column '" + name + "' has " + levels.size()
                                        + " values, which is too many for one indicator each.")
                        .orThrow();
                baseLevels.put(name, levels.getFirst());
                levels.stream()
                        .skip(1)
                        .forEach(level -> columns.add(new NumberColumn(
                                formatIndicator(name, level),
                                texts(column)
                                        .mapToDouble(text -> text.equals(level) ? 1 : 0)
                                        .toArray())));
            }
        }
        return new RegressionSample(rows, new Design(columns, weight.map(rows::numbers)), baseLevels);
    }

    /** Returns the distinct values of a text regressor in alphabetical order. */
    public static List<String> listLevels(Column column) {
        return texts(column).distinct().sorted().toList();
    }

    public static String formatIndicator(String regressor, String level) {
        return regressor + " = " + level;
    }

    private static Stream<String> texts(Column column) {
        return IntStream.range(0, column.size()).mapToObj(column::text);
    }

    /** A number for each distinct value of a column. */
    public int[] clusters(String name) {
        return TextColumn.of(name, texts(rows.get(name)).toList()).codes();
    }

    /** The categories of an outcome: those stated, or else its numbers in ascending order. Text is never sorted. */
    public List<String> categories(String outcome, List<String> stated) {
        Column column = rows.get(outcome);
        if (!stated.isEmpty()) {
            List<String> named = stated.stream()
                    .map(text -> column instanceof NumberColumn && !Double.isNaN(Numbers.parse(text))
                            ? Numbers.exact(Numbers.parse(text))
                            : text)
                    .toList();
            new Checks()
                    .that(
                            Set.copyOf(named).size() == named.size(),
                            "categories",
                            "A category of '" + outcome + "' is listed twice.")
                    .orThrow();
            return named;
        }
        if (column instanceof TextColumn) {
            throw new InputException("The outcome '" + outcome
                            + "' holds text, whose order cannot be known. List its categories from lowest to highest: "
                            + Names.list(texts(column).distinct().toList()) + ".")
                    .withSubject(Subject.ofParameter("categories"));
        }
        List<String> found = Arrays.stream(rows.numbers(outcome))
                .sorted()
                .mapToObj(Numbers::exact)
                .distinct()
                .toList();
        new Checks()
                .that(
                        found.size() > 1,
                        "outcome",
                        "The outcome '" + outcome + "' is constant in the rows used, so there is nothing to explain.")
                .that(
                        found.size() <= OrderedModel.MOST_CATEGORIES,
                        "outcome",
                        "The outcome '" + outcome + "' has " + found.size()
                                + " values, which is too many categories. Group them, or use a linear regression.")
                .orThrow();
        return found;
    }

    /** An outcome as the places of its values among the categories, from 1. */
    public NumberColumn coded(String outcome, List<String> categories) {
        return new NumberColumn(
                outcome,
                texts(rows.get(outcome))
                        .mapToDouble(text -> {
                            int place = categories.indexOf(text);
                            if (place < 0) {
                                throw new InputException("The outcome '" + outcome + "' holds '" + text
                                                + "', which is not among its categories: " + Names.list(categories)
                                                + ".")
                                        .withSubject(Subject.ofParameter("categories"));
                            }
                            return place + 1;
                        })
                        .toArray());
    }
}
