package org.isotherm.data.raster;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;

/**
 * One column of the result: a transform of each cell and step, and how steps are combined.
 *
 * @param a the power, the threshold, or the lower edge of a bin
 * @param b the upper edge of a bin, which is not in it
 */
public record Measure(String name, Transform transform, double a, double b, Over over) {
    private static final int MOST_EDGES = 200;

    /** What is done to a value before any averaging. */
    public enum Transform {
        VALUE,
        POWER,
        ABOVE,
        BELOW,
        BIN
    }

    /** How the steps of a period are combined. DAYS sums each times its length. */
    public enum Over {
        MEAN,
        SUM,
        DAYS
    }

    /** The columns of a text such as "power 2". "bins 0 10" gives one for each bin, the two open ones among them. */
    public static List<Measure> parse(String name, String text, Over over) {
        String[] words =
                text.strip().toLowerCase(Locale.ROOT).replace('\u2212', '-').split("\\s+|,\\s+");
        double[] numbers = Stream.of(words)
                .skip(1)
                .mapToDouble(word -> word.matches("[+-]?inf")
                        ? word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY
                        : Numbers.parse(word))
                .toArray();
        if (words[0].equals("value") && numbers.length == 0) {
            return List.of(new Measure(name, Transform.VALUE, 0, 0, over));
        }
        if (words[0].matches("power|above|below") && numbers.length == 1 && Double.isFinite(numbers[0])) {
            return List.of(
                    new Measure(name, Transform.valueOf(words[0].toUpperCase(Locale.ROOT)), numbers[0], 0, over));
        }
        if (!(words[0].equals("bin") && numbers.length == 2 || words[0].equals("bins") && numbers.length > 0)
                || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
            throw new InputException(
                    "'" + text
                            + "' is no transform. Write one such as value, power 2, above 30, below 18, bin 0 10, bin 30 inf or bins 0 10 20.");
        }
        if (numbers.length > MOST_EDGES
                || IntStream.range(1, numbers.length).anyMatch(i -> numbers[i] <= numbers[i - 1])) {
            throw new InputException("The edges of bins must ascend, and be at most " + MOST_EDGES + ".");
        }
        if (words[0].equals("bin")) {
            return List.of(new Measure(name, Transform.BIN, numbers[0], numbers[1], over));
        }
        double[] edges = DoubleStream.concat(
                        Arrays.stream(numbers), DoubleStream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(i -> new Measure(
                        name + "_"
                                + (i == 1
                                        ? "under_" + word(edges[i])
                                        : i == edges.length - 1
                                                ? "from_" + word(edges[i - 1])
                                                : word(edges[i - 1]) + "_" + word(edges[i])),
                        Transform.BIN,
                        edges[i - 1],
                        edges[i],
                        over))
                .toList();
    }

    /** A number as part of a name that a formula can use. */
    private static String word(double edge) {
        return Numbers.exact(edge).replace("-", "minus").replace('.', 'p');
    }

    /** Returns the metadata of this column, given the label and the possibly empty unit of the grid's variable. */
    public ColumnInfo describeColumn(String variableLabel, String variableUnit) {
        String suffix = variableUnit.isEmpty() ? "" : " " + variableUnit;
        String label = variableLabel
                + switch (transform) {
                    case VALUE -> "";
                    case POWER -> " to the power " + Numbers.exact(a);
                    case ABOVE -> " in excess of " + Numbers.exact(a) + suffix;
                    case BELOW -> " short of " + Numbers.exact(a) + suffix;
                    case BIN -> formatBin() + suffix;
                };
        String stepUnit = transform == Transform.POWER && !variableUnit.isEmpty()
                ? "(" + variableUnit + ")^" + Numbers.exact(a)
                : variableUnit;
        String unit = switch (over) {
            case MEAN -> transform == Transform.BIN ? "share of time steps" : stepUnit;
            case SUM -> transform == Transform.BIN ? "time steps" : multiplyUnit(stepUnit, "time steps");
            case DAYS -> transform == Transform.BIN ? "days" : multiplyUnit(stepUnit, "days");
        };
        return new ColumnInfo(name, ColumnType.NUMBER).withLabel(label).withUnit(unit);
    }

    private String formatBin() {
        return Double.isInfinite(a)
                ? " under " + Numbers.exact(b)
                : " from " + Numbers.exact(a) + (Double.isInfinite(b) ? "" : " to " + Numbers.exact(b));
    }

    private static String multiplyUnit(String unit, String factor) {
        return unit.isEmpty() ? "" : unit + " × " + factor;
    }

    /** Whether it depends on extremes, which means over a month or a year hide. */
    boolean hasThreshold() {
        return transform != Transform.VALUE && transform != Transform.POWER;
    }

    /** The weighted sum of the transformed values in a range, none of which is missing. */
    double sum(double[] values, double[] weights, int from, int to) {
        double sum = 0;
        double low = a;
        double high = b;
        switch (transform) {
            case VALUE -> {
                for (int i = from; i < to; i++) {
                    sum += weights[i] * values[i];
                }
            }
            case POWER -> {
                for (int i = from; i < to; i++) {
                    sum += weights[i] * power(values[i], low);
                }
            }
            case ABOVE -> {
                for (int i = from; i < to; i++) {
                    sum += values[i] > low ? weights[i] * (values[i] - low) : 0;
                }
            }
            case BELOW -> {
                for (int i = from; i < to; i++) {
                    sum += values[i] < low ? weights[i] * (low - values[i]) : 0;
                }
            }
            case BIN -> {
                for (int i = from; i < to; i++) {
                    if (values[i] >= low && values[i] < high) {
                        sum += weights[i];
                    }
                }
            }
        }
        return sum;
    }

    private static double power(double value, double exponent) {
        double square = value * value;
        return exponent == 2
                ? square
                : exponent == 3 ? square * value : exponent == 4 ? square * square : StrictMath.pow(value, exponent);
    }
}
