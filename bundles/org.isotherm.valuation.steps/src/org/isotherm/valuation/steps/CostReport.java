package org.isotherm.valuation.steps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.Countries;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.WorldMap;
import org.isotherm.results.figure.XyChart;
import org.isotherm.valuation.cost.Cost;
import org.isotherm.valuation.cost.Valuation;
import org.isotherm.valuation.damages.GrowthLosses;
import org.isotherm.valuation.damages.ShareLosses;
import org.isotherm.valuation.damages.TabulatedShare;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;

/** The quantities, figures, tables and notes of a social cost. */
record CostReport(ValuedCost valued) {
    /** The chart of regions shows this many of those that lose most, and of those that gain most. */
    private static final int REGIONS_A_SIDE = 7;

    /** The quantities, which analyses need too. */
    void addHeadlines(Result.Builder result) {
        Cost cost = valued.cost();
        result.quantity(
                valued.quantity("scc", "Social cost of " + valued.pulse().gas()));
        if (valued.isRegional()) {
            result.quantity(dollars("losses", "Losses", cost.losses()).defined("Summed over the regions that lose."))
                    .quantity(dollars("gains", "Gains", cost.gains())
                            .defined("Summed over the regions that gain. The cost is the losses less these."));
        }
        result.quantity(dollars("median", "Median", cost.headline().quantile(0.5)))
                .quantity(dollars("plain_mean", "Plain mean", cost.headline().plainMean())
                        .defined("Each draw is turned into dollars at its own consumption in the year of emission."));
        cost.headline()
                .standardError()
                .ifPresent(
                        error -> result.quantity(
                                dollars("standard_error", "Simulation error", error)
                                        .defined(
                                                "The standard error of the mean, from the number of members or draws. It is not the uncertainty of the cost.")));
        result.quantity(Quantity.of("floored_draws", "Draws that lose 99 %", cost.floored(), "")
                .defined("Those in which damages leave some region only 1 % of its income."));
    }

    private Quantity dollars(String name, String label, double amount) {
        return Quantity.of(name, label, valued.inDollars(amount), valued.getMoney());
    }

    private double[] fromEmission(double[] byYear) {
        return valued.inDollars(
                Arrays.copyOfRange(byYear, valued.pulse().year() - EconomicScenario.FIRST_YEAR, byYear.length));
    }

    /** Adds the first figure, and returns its bands. They take time, so an analysis does without. */
    Optional<Fan> addMarginalDamages(Result.Builder result, boolean withBands) {
        Cost cost = valued.cost();
        double[] mean = fromEmission(cost.marginalDamages());
        double[] years = Vectors.sequence(valued.pulse().year(), mean.length);
        Optional<Fan> fan = withBands
                ? Optional.of(new Fan(
                        valued.pulse().year(),
                        valued.settings().lastYear(),
                        year -> cost.sampledDamages().stream()
                                .mapToDouble(draw -> valued.inDollars(draw[year - EconomicScenario.FIRST_YEAR]))
                                .toArray()))
                : Optional.empty();
        Series line = fan.map(bands -> bands.around("Undiscounted", mean))
                .orElseGet(() -> Series.line("Undiscounted", years, mean));
        result.figure(
                "marginal-damages",
                "Yearly damage of " + valued.heading() + (valued.isSpread() ? ", over " + valued.cases() : ""),
                XyChart.of("Year", valued.axis(), line, Series.line("Discounted", years, fromEmission(cost.byYear()))));
        return fan;
    }

    void addDetail(Result.Builder result, Fan yearlyDamages) {
        Cost cost = valued.cost();
        cost.warnings().forEach(result::warning);
        CostTables tables = new CostTables(valued);
        if (valued.isSpread()) {
            result.figure(
                    "distribution",
                    "The cost of " + valued.heading(),
                    XyChart.of(
                            valued.axis(),
                            "% of " + valued.cases(),
                            Histogram.of("", valued.inDollars(cost.headline().costs()))));
        }
        addRegions(result, tables);
        List<String> labels = valued.damages().stream().map(DamageModel::label).toList();
        double[] byDamage = valued.inDollars(
                Stream.of(cost.parts()).mapToDouble(StatUtils::sum).toArray());
        if (labels.size() > 1) {
            result.figure(
                    "damages",
                    "Each damage's contribution to the cost",
                    BarChart.of(valued.axis(), labels, BarChart.Group.of("", byDamage)));
        }
        result.table(tables.tabulateDamages(labels, byDamage))
                .table(tables.tabulateYears(
                        fromEmission(cost.marginalDamages()), fromEmission(cost.byYear()), yearlyDamages));
        if (valued.isSpread()) {
            result.table(tables.tabulateDistribution());
        }
        valued.damages().stream()
                .filter(GrowthLosses.class::isInstance)
                .map(GrowthLosses.class::cast)
                .flatMap(damage -> damage.rule().describe().stream())
                .forEach(result::note);
        ScenarioNotes.addToCost(valued, result);
        Caveats.addCost(result);
        Caveats.addClimate(valued.climate(), result);
        addSampling(result);
    }

    private void addRegions(Result.Builder result, CostTables tables) {
        List<String> regions = valued.economy().regions();
        double[] parts = valued.inDollars(valued.cost()
                .sumAvailableParts(IntStream.range(0, valued.damages().size()).toArray()));
        // NaN sorts last, so the regions without data follow the ranked ones.
        int[] sorted = IntStream.range(0, parts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(region -> -parts[region]))
                .mapToInt(region -> region)
                .toArray();
        int[] ranked = Arrays.stream(sorted)
                .filter(region -> !Double.isNaN(parts[region]))
                .toArray();
        result.table(tables.tabulateRegions(parts, sorted));
        if (regions.size() > 1 && ranked.length > 0) {
            WorldMap.add(result, "map", "Who pays for " + valued.heading(), valued.axis(), regions, parts);
            int[] shown = IntStream.range(0, ranked.length)
                    .filter(rank ->
                            rank < REGIONS_A_SIDE || rank >= ranked.length - REGIONS_A_SIDE && parts[ranked[rank]] < 0)
                    .map(rank -> ranked[rank])
                    .toArray();
            result.figure(
                    "regions",
                    parts[ranked[ranked.length - 1]] < 0
                            ? "The regions that lose most, and those that gain most"
                            : "The regions that lose most",
                    BarChart.of(
                            valued.axis(),
                            Arrays.stream(shown)
                                    .mapToObj(regions::get)
                                    .map(code -> Countries.findName(code)
                                            .map(name -> name + " (" + code + ")")
                                            .orElse(code))
                                    .toList(),
                            BarChart.Group.of(
                                    "",
                                    Arrays.stream(shown)
                                            .mapToDouble(region -> parts[region])
                                            .toArray())));
            if (!valued.isRegional()) {
                result.note(
                        "These damages take the same share of every region's output, so the regions' contributions say nothing about who is most exposed.");
            }
        }
    }

    private void addSampling(Result.Builder result) {
        int draws = valued.settings().draws();
        int members = valued.climate().run().members().count();
        if (draws == 0) {
            result.note(
                    "Each member of the climate counts once, and damages and growth count as certain. Draws add an error only where a damage or the economy states one.");
        } else if (draws % members != 0 && draws < 10 * members) {
            result.warning(Diagnostic.of(
                            "valuation.uneven-draws",
                            "The " + draws + " draws use the " + members + " members unevenly. Choose a multiple of "
                                    + members + ".")
                    .withFix(QuickFix.set("draws", Math.ceilDiv(draws, members) * members)));
        }
        if (draws > Valuation.SAMPLED_DRAWS) {
            result.note("The bands of the yearly damage come from the first " + Valuation.SAMPLED_DRAWS
                    + " draws. All else uses every draw.");
        }
        if (valued.damages().stream()
                .anyMatch(damage -> damage instanceof ShareLosses losses && losses.curve() instanceof TabulatedShare)) {
            result.note(
                    "A tonne's damage follows the slope of the damage function, which changes at each of its points. The yearly damage and its bands therefore have steps. More points, or a formula, smooth them.");
        }
        if (!valued.isSpread()) {
            result.note("One member or draw gives no interval and no standard error.");
        }
        if (valued.settings().equity().isPresent()) {
            result.note(
                    "Equity weights count a dollar for more where consumption is lower. No published value checks this cost.");
        }
    }
}
