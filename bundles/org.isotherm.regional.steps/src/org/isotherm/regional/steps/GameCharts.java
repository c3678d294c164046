package org.isotherm.regional.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.Thinning;
import org.isotherm.numerics.Vectors;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Region;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.regional.game.Disease;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** The figures of a solved game, over its first {@code periods} periods. */
record GameCharts(Solution solution, int periods) {
    private static final int MOST_NAMED_LINES = 8;
    private static final int MOST_BARS = 20;
    private static final int CURVE_POINTS = 101;

    /** The indices of about this many regions: the most populous, and the lowest and the highest in each measure. */
    static List<Integer> withExtremes(Calibration calibration, int count, double[]... measures) {
        return Stream.concat(
                        mostPopulous(calibration, count).stream(),
                        Arrays.stream(Thinning.keep(0, measures)).boxed())
                .distinct()
                .sorted()
                .toList();
    }

    /** What to add to a label when those regions are not all. */
    static String selection(Calibration calibration, List<Integer> shown) {
        int all = calibration.regions().size();
        return shown.size() == all
                ? ""
                : ", for " + shown.size() + " of " + all + " regions: the most populous and the extremes";
    }

    static double[] ofEachRegion(Calibration calibration, IntToDoubleFunction value) {
        return IntStream.range(0, calibration.regions().size())
                .mapToDouble(value)
                .toArray();
    }

    /** The indices of at most this many regions, in the calibration's order. */
    static List<Integer> mostPopulous(Calibration calibration, int count) {
        return IntStream.range(0, calibration.regions().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        j -> -calibration.regions().get(j).get(RegionParameter.POPULATION_2005)))
                .limit(count)
                .sorted()
                .toList();
    }

    static double[] years(int count) {
        return IntStream.range(0, count).mapToDouble(Calibration::year).toArray();
    }

    /** One line for each region; of many regions, the most populous are named and the rest are grey. */
    static List<Series> lines(Calibration calibration, double[] x, IntFunction<double[]> values) {
        List<Integer> named = mostPopulous(calibration, MOST_NAMED_LINES);
        return IntStream.range(0, calibration.regions().size())
                .mapToObj(j -> named.contains(j)
                        ? Series.line(calibration.regions().get(j).name(), x, values.apply(j))
                                .coloured(named.indexOf(j))
                        : Series.line("", x, values.apply(j)).styled(Series.Style.FAINT))
                .toList();
    }

    static XyChart overTime(String label, List<Series> series) {
        return new XyChart(Axis.linear("Year"), Axis.linear(label), series);
    }

    XyChart stock() {
        return XyChart.of(
                "Year",
                "GtC",
                Series.line("Carbon stock", years(periods), solution.worldPath(Variable.CARBON_STOCK, periods)));
    }

    void addAll(Result.Builder result) {
        result.figure("warming", "Warming", byRegion(Variable.WARMING))
                .figure("temperature", "Temperature (the paper's figure 2)", byRegion(Variable.TEMPERATURE))
                .figure(
                        "aerosol-emission",
                        "Aerosol emission (the paper's figure 3)",
                        byRegion(Variable.AEROSOL_EMISSION))
                .figure(
                        "asthma-curve",
                        "Asthma against aerosols, with 2005 marked (the paper's figure 4)",
                        diseaseCurves(
                                Disease::asthma, Variable.AEROSOL_EMISSION, 1.5 * highest(Variable.AEROSOL_EMISSION)))
                .figure("asthma-cost", "Cost of asthma (the paper's figure 5)", byRegion(Variable.ASTHMA_COST_SHARE))
                .figure(
                        "malaria-curve",
                        "Malaria against temperature, with 2005 marked (the paper's figure 6)",
                        diseaseCurves(
                                Disease::malaria, Variable.TEMPERATURE, Math.max(35, highest(Variable.TEMPERATURE))))
                .figure("carbon-emission", "Carbon emission (the paper's figure 7)", byRegion(Variable.CARBON_EMISSION))
                .figure("carbon-abatement", "Carbon abatement", byRegion(Variable.CARBON_ABATEMENT))
                .figure("aerosol-abatement", "Aerosol abatement", byRegion(Variable.AEROSOL_ABATEMENT))
                .figure("carbon-price", "The carbon price on which each region acts", byRegion(Variable.CARBON_PRICE))
                .figure("aerosol-price", "Aerosol price", byRegion(Variable.AEROSOL_PRICE))
                .figure("stock-shares", "Whose carbon is in the air", stockShares())
                .figure("convergence", "Convergence", convergence());
    }

    private XyChart byRegion(Variable variable) {
        return overTime(
                variable.getDisplayUnit(),
                lines(
                        solution.calibration(),
                        years(periods),
                        j -> Vectors.scaled(solution.path(variable, j, periods), variable.getDisplayScale())));
    }

    private double highest(Variable variable) {
        return IntStream.range(0, solution.calibration().regions().size())
                .mapToObj(j -> solution.path(variable, j, periods))
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElseThrow();
    }

    private XyChart diseaseCurves(Function<Region, Disease> diseaseOf, Variable cause, double to) {
        double[] x = IntStream.range(0, CURVE_POINTS)
                .mapToDouble(i -> to * i / (CURVE_POINTS - 1))
                .toArray();
        List<Integer> shown = mostPopulous(solution.calibration(), MOST_NAMED_LINES);
        List<Series> series = new ArrayList<>();
        for (int j = 0; j < solution.calibration().regions().size(); j++) {
            Disease disease = diseaseOf.apply(solution.calibration().regions().get(j));
            double first = solution.value(cause, j, 0);
            double[] rates =
                    Arrays.stream(x).map(value -> 100 * disease.rate(value)).toArray();
            if (disease.ceiling() > 0 && !shown.contains(j)) {
                series.add(Series.line("", x, rates).styled(Series.Style.FAINT));
            } else if (disease.ceiling() > 0) {
                series.add(Series.line(solution.calibration().regions().get(j).name(), x, rates)
                        .coloured(shown.indexOf(j)));
                series.add(Series.line("", new double[] {first}, new double[] {100 * disease.rate(first)})
                        .styled(Series.Style.POINTS)
                        .coloured(shown.indexOf(j)));
            }
        }
        if (series.isEmpty()) {
            series.add(Series.line("Nobody is at risk", x, new double[x.length]));
        }
        return new XyChart(Axis.linear(cause.label() + ", " + cause.unit()), Axis.linear("% of people ill"), series);
    }

    private XyChart stockShares() {
        List<Series> series = new ArrayList<>(lines(
                solution.calibration(),
                years(periods),
                j -> percentOfStock(t -> solution.value(Variable.STOCK_CONTRIBUTION, j, t))));
        series.add(Series.line("Left from 2005", years(periods), percentOfStock(solution::inheritedStock))
                .styled(Series.Style.DASHED)
                .coloured(Math.min(series.size(), MOST_NAMED_LINES)));
        return overTime("% of the carbon stock", series);
    }

    private double[] percentOfStock(IntToDoubleFunction part) {
        return IntStream.range(0, periods)
                .mapToDouble(t -> 100 * part.applyAsDouble(t) / solution.world(Variable.CARBON_STOCK, t))
                .toArray();
    }

    private XyChart convergence() {
        // A logarithmic axis has no place for an exact 0.
        double[] residuals = Arrays.stream(solution.certificate().history())
                .map(residual -> Math.max(residual, Math.ulp(1.0)))
                .toArray();
        return new XyChart(
                Axis.linear("Sweep"),
                Axis.log("Step residual"),
                List.of(Series.line("Step residual", Vectors.sequence(1, residuals.length), residuals)));
    }

    BarChart gains(Solution nash) {
        List<Integer> shown = withExtremes(
                solution.calibration(),
                MOST_BARS,
                ofEachRegion(solution.calibration(), j -> solution.gainOver(nash, j)));
        return BarChart.of(
                "% of consumption" + selection(solution.calibration(), shown),
                shown.stream().map(solution.calibration().names()::get).toList(),
                BarChart.Group.of(
                        "",
                        shown.stream()
                                .mapToDouble(j -> 100 * solution.gainOver(nash, j))
                                .toArray()));
    }
}
