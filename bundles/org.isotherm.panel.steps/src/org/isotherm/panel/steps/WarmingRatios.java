package org.isotherm.panel.steps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Quantiles;
import org.isotherm.panel.regression.UnitNames;
import org.isotherm.panel.steps.model.CountryProjection;
import org.isotherm.panel.steps.model.Patterns;
import org.isotherm.results.Result;
import org.isotherm.values.CountryClimate;

/** Selects each country's warming for one degree of a projection's path. */
final class WarmingRatios {
    private static final String DEFAULT_COLUMN = "warming_ratio";
    private static final Map<String, Double> PATTERNS = CountryClimate.BUILT_IN.stream()
            .collect(Collectors.toUnmodifiableMap(CountryClimate::code, CountryClimate::pattern));

    private WarmingRatios() {}

    /** Returns the column of {@code countries} that contains the ratios, if the step uses one. */
    static Optional<String> findColumn(CountryProjection step, TableSource countries) {
        return Specifications.given(step.getWarmingRatio())
                .or(() -> countries
                        .find(DEFAULT_COLUMN)
                        .map(ColumnInfo::name)
                        .filter(_ -> step.getPatterns() == Patterns.AUTO));
    }

    /** Returns the ratios of {@code names} when no column contains them, and states their source in {@code result}. */
    static double[] computeDefaults(CountryProjection step, List<String> names, Result.Builder result) {
        List<String> unmatched =
                names.stream().filter(name -> findPattern(name).isEmpty()).toList();
        boolean areCountries = 2 * unmatched.size() < names.size();
        if (step.getPatterns() == Patterns.BUILT_IN && !areCountries) {
            throw new InputException("The built-in patterns are by country name or alpha-3 code, and have none for "
                    + Names.list(unmatched) + ". Name a column of ratios under warmingRatio.");
        }
        if (step.getPatterns() == Patterns.UNIFORM || !areCountries) {
            if (step.getPatterns() == Patterns.UNIFORM) {
                result.note("Every region warms as the path does.");
            } else {
                result.warning("The regions have no warming ratios or built-in patterns, so the path is taken as their"
                        + " local warming. If it is global, name a column of ratios under warmingRatio.");
            }
            return names.stream().mapToDouble(_ -> 1).toArray();
        }
        double median = Quantiles.LINEAR.of(
                PATTERNS.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sorted()
                        .toArray(),
                0.5);
        result.note("Each country warms by its built-in pattern.").citation(CountryClimate.CITATION);
        if (!unmatched.isEmpty()) {
            result.warning("These countries have no built-in pattern, and take the median, "
                    + Numbers.rounded(median, 3) + ": " + Names.list(unmatched) + ".");
        }
        return names.stream()
                .mapToDouble(name -> findPattern(name).orElse(median))
                .toArray();
    }

    private static Optional<Double> findPattern(String name) {
        return Optional.ofNullable(PATTERNS.get(UnitNames.normalize(name)));
    }
}
