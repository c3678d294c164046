package org.isotherm.valuation.damages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Quantiles;
import org.isotherm.valuation.tables.RegionIndex;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.TemperatureResponse;

/** A growth damage in one economy. It serves one valuation, whose explosive draws it counts. */
final class GrowthExposure implements DamageModel.Exposure {
    private final GrowthLosses damage;
    private final double carriedShare;
    private final EconomicScenario economy;
    private final List<Optional<Match>> matches;
    private final double medianIncome;
    private final LongAdder explosiveCount = new LongAdder();

    /** A region of the economy that has a damage. */
    private record Match(double temperature, double pattern, ResponseRule.Region region) {}

    /** @param carriedShare the weight of last year's gap in this year's */
    GrowthExposure(GrowthLosses damage, double carriedShare, EconomicScenario economy) {
        this.damage = damage;
        this.carriedShare = carriedShare;
        this.economy = economy;
        CountryClimates countries = damage.countries();
        RegionIndex index = new RegionIndex(countries.names(), "the countries of the growth damage");
        List<Optional<Integer>> rows =
                economy.regions().stream().map(index::find).toList();
        if (rows.stream().allMatch(Optional::isEmpty)) {
            throw new InputException("Growth damages are by country, but no region of the economy '" + economy.name()
                    + "' has a temperature. Its regions are " + Names.list(economy.regions())
                    + ". Choose an economy of countries, such as rff-mean.");
        }
        matches = rows.stream()
                .map(match -> match.flatMap(row -> damage.findRegion(row)
                        .map(region -> new Match(
                                countries.temperatures()[row], countries.patterns()[row], region))))
                .toList();
        double[] incomes = IntStream.range(0, matches.size())
                .filter(region -> matches.get(region).isPresent())
                .mapToDouble(region -> economy.income()[region][0])
                .sorted()
                .toArray();
        if (incomes.length == 0) {
            throw damage.rule().createNoCountryError();
        }
        medianIncome = Quantiles.LINEAR.of(incomes, 0.5);
    }

    @Override
    public DamageModel.Losses in(DamageModel.Draw draw) {
        double[] coefficients = damage.rule().drawCoefficients(draw::normal);
        explosiveCount.add(damage.rule().isExplosive(coefficients) ? 1 : 0);
        return warming -> {
            double[] degrees = warming.valuedYears();
            return IntStream.range(0, matches.size())
                    .mapToObj(region -> matches.get(region)
                            .map(match -> computeShares(
                                    startSimulation(match, degrees, coefficients),
                                    economy.income()[region],
                                    draw.incomeFactors()))
                            .orElseGet(() -> new double[degrees.length]))
                    .toArray(double[][]::new);
        };
    }

    /** Year 0 of the simulation is 2019, at the baseline temperature. */
    private ResponseRule.Simulation startSimulation(Match match, double[] degrees, double[] coefficients) {
        double[] temperatures = new double[damage.lastYear() - EconomicScenario.FIRST_YEAR + 2];
        temperatures[0] = Math.min(damage.hottest(), match.temperature());
        for (int t = 1; t < temperatures.length; t++) {
            temperatures[t] = Math.min(damage.hottest(), match.temperature() + match.pattern() * degrees[t - 1]);
        }
        return damage.rule()
                .startSimulation(
                        damage.rule().computeExposure(match.region(), temperatures), coefficients, medianIncome);
    }

    /** Income rules read the income before damages, so that a pulse cannot move a switch. */
    private double[] computeShares(ResponseRule.Simulation simulation, double[] incomes, double[] incomeFactors) {
        double[] shares = new double[EconomicScenario.YEARS];
        int last = damage.lastYear() - EconomicScenario.FIRST_YEAR;
        double gap = 0;
        for (int t = 0; t <= last; t++) {
            int previous = Math.max(0, t - 1);
            gap = carriedShare * gap + simulation.computeNextEffect(incomes[previous] * incomeFactors[previous]);
            shares[t] = 1 - Math.exp(gap);
        }
        Arrays.fill(shares, last, shares.length, shares[last]);
        return shares;
    }

    @Override
    public List<String> warnings(double coolest, double warmest) {
        TemperatureResponse response = damage.rule().getResponse();
        List<String> warnings = new ArrayList<>(response.isLevelEffect() ? List.of() : List.of(GrowthLosses.FRAGILE));
        List<String> unmatched = IntStream.range(0, matches.size())
                .filter(region -> matches.get(region).isEmpty())
                .mapToObj(economy.regions()::get)
                .toList();
        if (!unmatched.isEmpty()) {
            warnings.add(unmatched.size() + " regions have no temperature or pattern"
                    + (response.listOwnVariables().isEmpty()
                            ? ""
                            : ", or no value of " + Names.list(response.listOwnVariables()))
                    + ", and so no growth damage: " + String.join(", ", unmatched) + ".");
        }
        warnings.addAll(response.warnings());
        ResponseRule.describeExplosiveDraws(explosiveCount.sum()).ifPresent(warnings::add);
        return warnings;
    }
}
