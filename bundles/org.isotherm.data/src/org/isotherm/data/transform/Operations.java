package org.isotherm.data.transform;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.Aggregates;
import org.isotherm.data.Column;
import org.isotherm.data.Countries;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;

/** The operators and functions of formulas. True is 1, false is 0, and what is unknown is missing. */
final class Operations {
    private static final int ANY = Integer.MAX_VALUE;
    private static final Map<String, Operation> ALL = new LinkedHashMap<>();

    private record Operation(int fewest, int most, Function<List<Column>, Column> action) {}

    static {
        unary("ln", Math::log);
        unary("log", Math::log);
        unary("log10", Math::log10);
        unary("exp", Math::exp);
        unary("sqrt", Math::sqrt);
        unary("abs", Math::abs);
        unary("floor", Math::floor);
        unary("ceil", Math::ceil);
        unary("round", value -> Math.abs(value) < 0x1p52 ? Math.signum(value) * Math.round(Math.abs(value)) : value);
        unary("!", value -> Double.isNaN(value) ? value : truth(value == 0));
        ALL.put("not", ALL.get("!"));
        fold("+", 1, Double::sum);
        define("-", 1, 2, all -> all.size() == 1 ? map(all.get(0), value -> 0 - value) : combine(all, (a, b) -> a - b));
        fold("*", 2, (a, b) -> a * b);
        fold("/", 2, (a, b) -> a / b);
        fold("%", 2, (a, b) -> (a % b + (a % b * b < 0 ? b : 0)));
        fold("^", 2, (a, b) -> Double.isNaN(a) ? a : Math.pow(a, b));
        fold("^-", 2, (a, b) -> Double.isNaN(a) ? a : Math.pow(a, -b));
        fold("min", 2, Math::min);
        fold("max", 2, Math::max);
        fold("&&", 2, (a, b) -> a == 0 || b == 0 ? 0 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 1);
        fold("||", 2, Operations::or);
        comparison(order -> order == 0, "==", "=");
        comparison(order -> order != 0, "!=", "<>");
        comparison(order -> order < 0, "<");
        comparison(order -> order <= 0, "<=");
        comparison(order -> order > 0, ">");
        comparison(order -> order >= 0, ">=");
        define("if", 2, 3, Operations::choose);
        define(
                "missing",
                1,
                1,
                all -> numbers(all.get(0), row -> truth(all.get(0).isMissing(row))));
        define(
                "in",
                2,
                ANY,
                all -> combine(
                        all.stream()
                                .skip(1)
                                .map(each -> compare(all.get(0), each, order -> order == 0))
                                .toList(),
                        Operations::or));
        define(
                "contains",
                2,
                2,
                all -> numbers(
                        all.get(0),
                        row -> all.get(0).isMissing(row)
                                ? Double.NaN
                                : truth(all.get(0).text(row).contains(all.get(1).text(row)))));
        define(
                "text",
                1,
                ANY,
                all -> texts(
                        all.get(0),
                        row -> all.stream().map(each -> each.text(row)).collect(Collectors.joining())));
        ofText("number", Operations::number);
        ofText("year", date -> Period.of(date).year());
        ofText("quarter", date -> (Period.of(date).month() + 2) / 3);
        ofText("month", date -> Period.of(date).month());
        ofText("aggregate", code -> truth(Aggregates.contains(code)));
        define("country", 1, 1, all -> {
            Map<String, String> codes = new HashMap<>();
            return texts(
                    all.get(0),
                    row -> codes.computeIfAbsent(
                            all.get(0).text(row), name -> Countries.code(name).orElse("")));
        });
        define(
                "part",
                3,
                3,
                all -> texts(
                        all.get(0), row -> part(all.get(0).text(row), all.get(1).text(row), values(all.get(2))[row])));
    }

    private Operations() {}

    static List<String> functionNames() {
        return ALL.keySet().stream()
                .filter(name -> Character.isLetter(name.charAt(0)))
                .toList();
    }

    static Optional<Function<List<Column>, Column>> find(String name, int arguments) {
        return Optional.ofNullable(ALL.get(name))
                .filter(each -> arguments >= each.fewest && arguments <= each.most)
                .map(Operation::action);
    }

    private static void define(String name, int fewest, int most, Function<List<Column>, Column> action) {
        ALL.put(name, new Operation(fewest, most, action));
    }

    private static void unary(String name, DoubleUnaryOperator function) {
        define(name, 1, 1, all -> map(all.getFirst(), function));
    }

    private static void fold(String name, int fewest, DoubleBinaryOperator operator) {
        define(name, fewest, ANY, all -> combine(all, operator));
    }

    private static void comparison(IntPredicate test, String... names) {
        for (String name : names) {
            define(name, 2, 2, all -> compare(all.get(0), all.get(1), test));
        }
    }

    /** The function is applied once to each distinct text that occurs. */
    private static void ofText(String name, ToDoubleFunction<String> function) {
        define(name, 1, 1, all -> {
            if (!(all.getFirst() instanceof TextColumn text)) {
                if (name.equals("number")) {
                    return all.getFirst();
                }
                throw new InputException(name + "() needs text, but " + describe(all.getFirst()) + " holds numbers.");
            }
            Double[] known = new Double[text.dictionary().size()];
            return numbers(text, row -> {
                int code = text.codes()[row];
                if (code >= 0 && known[code] == null) {
                    known[code] = function.applyAsDouble(text.text(row));
                }
                return code < 0 ? Double.NaN : known[code];
            });
        });
    }

    private static double number(String text) {
        double value = Numbers.parse(text.strip());
        if (Double.isNaN(value)) {
            throw new InputException("number() cannot read '" + text + "'. Filter such rows out first.");
        }
        return value;
    }

    /** Counted from 1 at the start, or from -1 at the end; empty if there is no such part. */
    private static String part(String text, String separator, double number) {
        String[] parts = text.split(Pattern.quote(separator), -1);
        double place = number < 0 ? parts.length + number : number - 1;
        return place >= 0 && place < parts.length && place == (int) place ? parts[(int) place].strip() : "";
    }

    private static double truth(boolean value) {
        return value ? 1 : 0;
    }

    private static double or(double a, double b) {
        return Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
    }

    private static Column map(Column argument, DoubleUnaryOperator function) {
        double[] values = values(argument);
        return numbers(argument, row -> function.applyAsDouble(values[row]));
    }

    private static Column combine(List<Column> arguments, DoubleBinaryOperator operator) {
        Column result = new NumberColumn("", values(arguments.getFirst()));
        for (Column next : arguments.subList(1, arguments.size())) {
            double[] left = values(result);
            double[] right = values(next);
            result = numbers(next, row -> operator.applyAsDouble(left[row], right[row]));
        }
        return result;
    }

    private static Column compare(Column left, Column right, IntPredicate test) {
        checkSameType(left, right);
        if (left instanceof TextColumn) {
            // Empty text is a value here, so that region != "Asia" keeps the rows with no region.
            return numbers(left, row -> truth(test.test(left.text(row).compareTo(right.text(row)))));
        }
        double[] a = values(left);
        double[] b = values(right);
        return numbers(
                left,
                row -> Double.isNaN(a[row]) || Double.isNaN(b[row])
                        ? Double.NaN
                        : truth(test.test(a[row] == b[row] ? 0 : Double.compare(a[row], b[row]))));
    }

    /** With two arguments, the value is missing where the condition is false. */
    private static Column choose(List<Column> arguments) {
        double[] condition = values(arguments.get(0));
        Column yes = arguments.get(1);
        Column no = arguments.size() == 3
                ? arguments.get(2)
                : yes.take(IntStream.range(0, yes.size()).map(_ -> -1).toArray());
        checkSameType(yes, no);
        if (yes instanceof TextColumn) {
            return texts(yes, row -> Double.isNaN(condition[row]) ? "" : (condition[row] != 0 ? yes : no).text(row));
        }
        return numbers(
                yes, row -> Double.isNaN(condition[row]) ? Double.NaN : values(condition[row] != 0 ? yes : no)[row]);
    }

    private static void checkSameType(Column left, Column right) {
        if (left.type() != right.type()) {
            throw new InputException(
                    "One of " + describe(left) + " and " + describe(right)
                            + " is text and the other a number. Text goes in quotation marks, and a column's name in brackets.");
        }
    }

    private static String describe(Column column) {
        return column.name().isEmpty() ? "a part of the formula" : "'" + column.name() + "'";
    }

    private static double[] values(Column column) {
        if (column instanceof NumberColumn numbers) {
            return numbers.values();
        }
        throw new InputException("Numbers are needed, but " + describe(column)
                + " is text. A column's name goes in brackets, as in [J-D].");
    }

    private static Column numbers(Column like, IntToDoubleFunction cell) {
        double[] values = new double[like.size()];
        for (int row = 0; row < values.length; row++) {
            double value = cell.applyAsDouble(row);
            values[row] = Double.isFinite(value) ? value : Double.NaN;
        }
        return new NumberColumn("", values);
    }

    private static Column texts(Column like, IntFunction<String> cell) {
        return TextColumn.of("", IntStream.range(0, like.size()).mapToObj(cell).toList());
    }
}
