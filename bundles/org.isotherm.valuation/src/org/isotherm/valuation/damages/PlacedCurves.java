package org.isotherm.valuation.damages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.valuation.tables.RegionIndex;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.ImpactEmulator;

/** The curves of each region of an economy. */
final class PlacedCurves implements DamageModel.Exposure {
    /** Lets weights that were rounded add up to a little more than 1. */
    private static final double ROUNDING = 1e-6;

    private record Member(int curve, double weight) {}

    private final CurveLosses damage;
    private final EconomicScenario economy;
    private final List<List<Member>> byRegion;

    /** The shares at the economy's own incomes by region and year, for each γ. An emulator has few of those. */
    private final Map<Priced, double[]> unitShares = new ConcurrentHashMap<>();

    private record Priced(int region, double gamma) {}

    PlacedCurves(CurveLosses damage, EconomicScenario economy) {
        this.damage = damage;
        this.economy = economy;
        byRegion = Stream.<List<Member>>generate(ArrayList::new)
                .limit(economy.regions().size())
                .toList();
        RegionIndex regions = new RegionIndex(economy.regions(), "the economy");
        List<String> unknown = damage.places().stream()
                .map(CurvePlace::economyRegion)
                .filter(name -> regions.find(name).isEmpty())
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            throw new InputException("The economy '" + economy.name() + "' lacks these regions of the curves: "
                            + Names.list(unknown)
                            + ". Give the damage a table of regions that places each curve in the economy. "
                            + regions.suggest(unknown.getFirst()))
                    .withSubject(Subject.ofParameter("economy"));
        }
        int[] curves = damage.curveOfEachPlace();
        for (int row = 0; row < curves.length; row++) {
            CurvePlace place = damage.places().get(row);
            byRegion.get(regions.find(place.economyRegion()).orElseThrow())
                    .add(new Member(curves[row], place.weight()));
        }
        for (int region = 0; region < byRegion.size(); region++) {
            if (covered(region) > 1 + ROUNDING) {
                throw new InputException("The weights of the curves in "
                        + economy.regions().get(region) + " add up to " + Numbers.rounded(covered(region), 7)
                        + ". They are shares of its people, so their sum is at most 1.");
            }
        }
    }

    private double covered(int region) {
        return byRegion.get(region).stream().mapToDouble(Member::weight).sum();
    }

    @Override
    public DamageModel.Losses in(DamageModel.Draw draw) {
        List<ImpactEmulator.Shape> shapes =
                draw.random().map(damage.curves()::draw).orElseGet(damage.curves()::central);
        Map<Double, double[]> growthFactors = new HashMap<>();
        double[][] linear = new double[byRegion.size()][EconomicScenario.YEARS];
        double[][] quadratic = new double[byRegion.size()][EconomicScenario.YEARS];
        for (int region = 0; region < linear.length; region++) {
            double[] slopes = linear[region];
            double[] bends = quadratic[region];
            for (ImpactEmulator.Shape sum : summed(byRegion.get(region), shapes)) {
                double[] unit = unitShares.computeIfAbsent(
                        new Priced(region, sum.gamma()),
                        key -> Arrays.stream(economy.income()[key.region])
                                .map(income -> damage.pricing().share(income, key.gamma))
                                .toArray());
                double[] growth = growthFactors.computeIfAbsent(
                        sum.gamma(),
                        gamma -> Arrays.stream(draw.incomeFactors())
                                .map(factor -> Math.pow(
                                        factor, gamma + damage.pricing().elasticity() - 1))
                                .toArray());
                for (int t = 0; t < slopes.length; t++) {
                    slopes[t] += sum.alpha() * unit[t] * growth[t];
                    bends[t] += sum.beta() * unit[t] * growth[t];
                }
            }
        }
        return warming -> shares(linear, quadratic, warming.valuedYears());
    }

    /** A region's weighted curves, added up for each γ. */
    private static Collection<ImpactEmulator.Shape> summed(List<Member> members, List<ImpactEmulator.Shape> shapes) {
        Map<Double, ImpactEmulator.Shape> sums = new LinkedHashMap<>();
        for (Member member : members) {
            ImpactEmulator.Shape shape = shapes.get(member.curve);
            sums.merge(
                    shape.gamma(),
                    new ImpactEmulator.Shape(
                            member.weight * shape.alpha(), member.weight * shape.beta(), shape.gamma()),
                    (a, b) -> new ImpactEmulator.Shape(a.alpha() + b.alpha(), a.beta() + b.beta(), a.gamma()));
        }
        return sums.values();
    }

    private static double[][] shares(double[][] linear, double[][] quadratic, double[] degrees) {
        double[][] shares = new double[linear.length][];
        for (int region = 0; region < shares.length; region++) {
            double[] slopes = linear[region];
            double[] bends = quadratic[region];
            double[] own = new double[degrees.length];
            for (int t = 0; t < own.length; t++) {
                own[t] = degrees[t] * (slopes[t] + bends[t] * degrees[t]);
            }
            shares[region] = own;
        }
        return shares;
    }

    @Override
    public boolean hasData(int regionIndex) {
        return covered(regionIndex) > 0;
    }

    @Override
    public List<Diagnostic> listDiagnostics(double coolest, double warmest) {
        List<Diagnostic> warnings = new ArrayList<>(damage.listDiagnostics());
        new WarmingRange(
                        damage.curves().scope().coolest(),
                        damage.curves().scope().warmest())
                .leftBy(coolest, warmest, "the emulator's fit")
                .map(message -> Diagnostic.of("valuation.outside-emulator-fit", message))
                .ifPresent(warnings::add);
        double people = IntStream.range(0, byRegion.size())
                        .mapToDouble(region -> covered(region) * economy.population()[region][0])
                        .sum()
                / economy.worldPopulation()[0];
        if (people < 0.999) {
            warnings.add(Diagnostic.of(
                    "valuation.partial-coverage",
                    "The curves stand for " + Numbers.rounded(100 * people, 3)
                            + " % of the people of 2020. The others have no such damage."));
        }
        return warnings;
    }
}
