package org.isotherm.panel.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.WarmingPath;
import org.isotherm.values.response.Outcome;
import org.isotherm.values.response.ResponseRule;

/**
 * The GDP per head of countries with and without warming (Burke, Hsiang and Miguel 2015). It is built once, and then
 * serves any number of draws on any thread.
 */
public final class Projector {
    /** Changes in GDP per head against no warming, in percent, by the years since the first and then by country. */
    public record Changes(double[] world, double[][] countries) {
        public double median(int year) {
            return Projector.median(Arrays.stream(countries[year]));
        }

        public long losers(int year) {
            return Arrays.stream(countries[year]).filter(change -> change < 0).count();
        }
    }

    /**
     * The uncertain inputs.
     *
     * @param warming as {@link ProjectionSettings#computeWarming} returns it
     */
    public record Draw(double[] coefficients, double[] warming) {}

    /** A country by year without warming, and its exposure to the central warming path. */
    private record Baseline(double[] growth, double[] population, double[] income, ResponseRule.Exposure exposure) {}

    private final ResponseRule rule;
    private final ProjectionSettings settings;
    private final Draw centralDraw;
    private final List<Country> countries = new ArrayList<>();
    private final List<String> excludedNames = new ArrayList<>();
    private final List<Baseline> baselines = new ArrayList<>();
    private final double medianIncome;

    public Projector(ResponseRule rule, List<Country> candidates, WarmingPath warming, ProjectionSettings settings) {
        this.rule = rule;
        this.settings = settings;
        centralDraw = new Draw(rule.getResponse().coefficients(), settings.computeWarming(warming));
        Set<String> seen = new HashSet<>();
        for (Country country : candidates) {
            Checks checks = new Checks()
                    .that(
                            seen.add(country.name()),
                            "The country " + country.name()
                                    + " occurs twice. For a table of several years, name their column under year.");
            country.check(settings.firstYear(), settings.lastYear(), checks);
            checks.orThrow();
            rule.findRegion(country.name(), country.cells())
                    .ifPresentOrElse(region -> addCountry(country, region), () -> excludedNames.add(country.name()));
        }
        if (countries.isEmpty()) {
            throw candidates.isEmpty()
                    ? new InputException("The projection has no countries.")
                    : rule.createNoCountryError();
        }
        medianIncome = median(countries.stream().mapToDouble(Country::gdpPerHead));
    }

    private void addCountry(Country country, ResponseRule.Region region) {
        double[] growth = settings.tabulate(country.growth());
        double[] income = new double[growth.length];
        Arrays.setAll(income, t -> t == 0 ? country.gdpPerHead() : income[t - 1] * (1 + growth[t]));
        countries.add(country);
        baselines.add(new Baseline(
                growth,
                settings.tabulate(country.population()),
                income,
                rule.computeExposure(region, settings.computeTemperatures(country, centralDraw.warming()))));
    }

    private static double median(DoubleStream values) {
        return Quantiles.LINEAR.of(values.sorted().toArray(), 0.5);
    }

    /** Returns the countries that are projected, in the order of every result. */
    public List<Country> getCountries() {
        return List.copyOf(countries);
    }

    /** Returns the countries that have no value of a variable with the rule {@code own}. */
    public List<String> getExcludedNames() {
        return List.copyOf(excludedNames);
    }

    /** Returns the estimated coefficients with the central warming path. */
    public Draw getCentralDraw() {
        return centralDraw;
    }

    /** Returns a country's GDP per head without warming, by year. */
    public double[] getBaselineIncomes(int countryIndex) {
        return baselines.get(countryIndex).income();
    }

    /** Returns a country's GDP per head with warming, by year. It stays 0 once growth has reached -100 %. */
    public double[] computeIncomes(int countryIndex, Draw draw) {
        Baseline baseline = baselines.get(countryIndex);
        ResponseRule.Exposure exposure = draw.warming() == centralDraw.warming()
                ? baseline.exposure()
                : rule.computeExposure(
                        baseline.exposure().region(),
                        settings.computeTemperatures(countries.get(countryIndex), draw.warming()));
        ResponseRule.Simulation simulation = rule.startSimulation(exposure, draw.coefficients(), medianIncome);
        boolean isLevel = rule.getResponse().outcome().kind() == Outcome.Kind.LEVEL;
        double[] incomes = baseline.income().clone();
        for (int t = 1; t < incomes.length; t++) {
            double effect = simulation.computeNextEffect(incomes[t - 1]);
            incomes[t] = isLevel
                    ? baseline.income()[t] * Math.exp(effect)
                    : 1 + baseline.growth()[t] + effect > 0 ? incomes[t - 1] * (1 + baseline.growth()[t] + effect) : 0;
        }
        return incomes;
    }

    /** Returns a country's change in percent, by year, given the result of {@link #computeIncomes}. */
    public double[] convertToChanges(int countryIndex, double[] incomes) {
        double[] baseline = getBaselineIncomes(countryIndex);
        double[] changes = new double[incomes.length];
        Arrays.setAll(changes, t -> 100 * (incomes[t] / baseline[t] - 1));
        return changes;
    }

    public Changes computeChanges(Draw draw) {
        int yearCount = draw.warming().length;
        double[][] changes = new double[yearCount][countries.size()];
        double[] warmedTotal = new double[yearCount];
        double[] baselineTotal = new double[yearCount];
        for (int index = 0; index < countries.size(); index++) {
            Baseline baseline = baselines.get(index);
            double[] incomes = computeIncomes(index, draw);
            double[] countryChanges = convertToChanges(index, incomes);
            for (int t = 0; t < yearCount; t++) {
                changes[t][index] = countryChanges[t];
                warmedTotal[t] += baseline.population()[t] * incomes[t];
                baselineTotal[t] += baseline.population()[t] * baseline.income()[t];
            }
        }
        return new Changes(
                IntStream.range(0, yearCount)
                        .mapToDouble(t -> 100 * (warmedTotal[t] / baselineTotal[t] - 1))
                        .toArray(),
                changes);
    }

    /** Returns the changes of the central draw, and throws a {@link SolveException} if they are not meaningful. */
    public Changes computeCentralChanges() {
        for (int index = 0; index < countries.size(); index++) {
            int firstZero = Arrays.stream(computeIncomes(index, centralDraw))
                    .boxed()
                    .toList()
                    .indexOf(0.0);
            if (firstZero >= 0) {
                throw new SolveException(
                        countries.get(index).name() + " loses all its output in " + (settings.firstYear() + firstZero)
                                + ". Check outcomeScale, or set a cap on the temperature.");
            }
        }
        Changes changes = computeChanges(centralDraw);
        if (!Vectors.allFinite(changes.world())) {
            throw new SolveException(
                    "The world's change is undefined, since nobody lives in these countries or their GDP overflows.");
        }
        return changes;
    }
}
