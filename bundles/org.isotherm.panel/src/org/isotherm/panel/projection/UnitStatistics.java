package org.isotherm.panel.projection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Quantiles;
import org.isotherm.panel.regression.Sample;
import org.isotherm.panel.regression.UnitNames;
import org.isotherm.values.response.Modifier;
import org.isotherm.values.response.Transform;

/** Each unit's values in the final sample of a regression, from which modifiers and bins take their defaults. */
public final class UnitStatistics {
    private static final int MIN_BANDWIDTH_ROWS = 10;

    private final Sample sample;
    private final int[] unitIndices;

    public UnitStatistics(Sample sample) {
        this.sample = sample;
        unitIndices = sample.computeUnitIndices();
    }

    /** Returns the finite values by normalised unit name, in calendar order. */
    private Map<String, double[]> groupByUnit(String variable) {
        double[] values = sample.values(variable);
        double[] times = sample.values(sample.specification().time());
        Map<String, double[]> groups = new HashMap<>();
        IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row]))
                .boxed()
                .collect(Collectors.groupingBy(row -> unitIndices[row]))
                .forEach((unit, rows) -> groups.put(
                        UnitNames.normalize(sample.getUnitNames().get(unit)),
                        rows.stream()
                                .sorted(Comparator.comparingDouble(row -> times[row]))
                                .mapToDouble(row -> values[row])
                                .toArray()));
        return groups;
    }

    /** Returns the levels of a variable inside {@code each} that occur in the sample; empty for any other variable. */
    private List<Transform.Level> findLevels(String variable) {
        List<Transform.Level> levels = sample.findLevels(variable);
        if (levels.isEmpty()) {
            return levels;
        }
        Set<Double> codes = Arrays.stream(sample.values(variable)).boxed().collect(Collectors.toSet());
        return levels.stream().filter(level -> codes.contains(level.code())).toList();
    }

    private static Optional<Transform.Level> parse(String text, List<Transform.Level> levels) {
        double number = Numbers.parse(text.strip());
        return levels.isEmpty()
                ? Optional.of(new Transform.Level(text, number)).filter(_ -> Double.isFinite(number))
                : levels.stream()
                        .filter(level -> level.label().equals(text) || Numbers.parse(level.label()) == number)
                        .findFirst();
    }

    /** Returns {@code text} as a number or, for a variable inside {@code each}, as one of the sample's levels. */
    public Transform.Level parseValue(String variable, String text) {
        List<Transform.Level> levels = findLevels(variable);
        return parse(text, levels)
                .orElseThrow(() -> new InputException("The value '" + text + "' of '" + variable + "' must be "
                        + (levels.isEmpty()
                                ? "a number."
                                : "one of "
                                        + Names.list(levels.stream()
                                                .map(Transform.Level::label)
                                                .toList()) + ".")));
    }

    /** Returns the rule that takes a country's cell or, without that column, the unit's mean or latest level. */
    public Modifier.Own createOwnRule(String variable) {
        List<Transform.Level> levels = findLevels(variable);
        Map<String, double[]> groups = groupByUnit(variable);
        return new Modifier.Own((name, cell) -> cell.isPresent()
                ? parse(cell.get(), levels)
                : Optional.ofNullable(groups.get(UnitNames.normalize(name)))
                        .map(values -> levels.isEmpty() ? StatUtils.mean(values) : values[values.length - 1])
                        .map(code -> new Transform.Level(Numbers.exact(code), code)));
    }

    /** Returns each unit's standard deviation of {@code variable}. Absent, constant and short units take the median. */
    ToDoubleFunction<String> computeBandwidths(String variable) {
        Map<String, Double> deviations = new HashMap<>();
        groupByUnit(variable).forEach((unit, values) -> {
            if (values.length >= MIN_BANDWIDTH_ROWS && StatUtils.max(values) > StatUtils.min(values)) {
                deviations.put(unit, Math.sqrt(StatUtils.variance(values)));
            }
        });
        if (deviations.isEmpty()) {
            throw new InputException("No unit has " + MIN_BANDWIDTH_ROWS + " rows with varying '" + variable
                    + "', from which to smooth its bins. Set binBandwidth.");
        }
        double median = Quantiles.LINEAR.of(
                deviations.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sorted()
                        .toArray(),
                0.5);
        return name -> deviations.getOrDefault(UnitNames.normalize(name), median);
    }
}
