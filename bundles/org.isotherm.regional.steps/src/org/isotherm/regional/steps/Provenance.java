package org.isotherm.regional.steps;

import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Declarations;
import org.isotherm.numerics.Names;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Calibrations;
import org.isotherm.regional.calibration.GameParameter;
import org.isotherm.regional.calibration.ProductivityLaw;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.regional.calibration.WorldParameter;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ResultTable;

/** Says which calibration this is, and where the shipped ones come from. */
final class Provenance {
    private Provenance() {}

    static String label(Calibration calibration) {
        if (isLike(calibration, Calibrations.BENCHMARK)) {
            return "Benchmark calibration: reconciled with the paper's results, which its printed parameters do not give. The 2005 values are inferred from its Table 2, and three numbers are fitted to later cells of that table. The authors have confirmed none of this.";
        }
        if (isLike(calibration, Calibrations.PRINTED)) {
            return "Printed calibration: the paper's Tables 4 and 5, with units converted and gaps filled. It does not give the paper's results: it misses Table 2 by 6 % in the median and by up to 31 %.";
        }
        Calibration nearest =
                calibration.law() == ProductivityLaw.DIVIDE ? Calibrations.BENCHMARK : Calibrations.PRINTED;
        if (!calibration.names().equals(nearest.names())) {
            return "Own calibration: its regions are not the paper's four.";
        }
        List<String> changed = GameParameter.all().stream()
                .filter(parameter -> differs(parameter, calibration, nearest))
                .map(GameParameter::key)
                .toList();
        return "Own calibration: it differs from the "
                + (nearest == Calibrations.BENCHMARK ? "benchmark" : "printed one") + " in " + Names.list(changed)
                + ".";
    }

    /** Whether it is that calibration over any horizon. */
    static boolean isLike(Calibration calibration, Calibration shipped) {
        return calibration.law() == shipped.law()
                && calibration.world().equals(shipped.world())
                && calibration.regions().equals(shipped.regions());
    }

    private static boolean differs(GameParameter parameter, Calibration one, Calibration other) {
        return switch (parameter) {
            case WorldParameter worldParameter ->
                one.world().get(worldParameter) != other.world().get(worldParameter);
            case RegionParameter regionParameter ->
                IntStream.range(0, one.regions().size())
                        .anyMatch(j -> Double.compare(
                                        one.regions().get(j).get(regionParameter),
                                        other.regions().get(j).get(regionParameter))
                                != 0);
        };
    }

    static ResultTable tabulateDepartures() {
        Table table = departures();
        Column parameters = table.get("parameter");
        return ResultTable.of(
                "provenance",
                "Where the benchmark calibration departs from the paper, and why",
                table,
                ColumnSpec.of("parameter", "Parameter", ColumnSpec.Role.ENTRY_NAME)
                        .withRowLabels(IntStream.range(0, table.rowCount())
                                .mapToObj(parameters::text)
                                .map(Declarations::inWords)
                                .toList()),
                ColumnSpec.of("paper", "Paper"),
                ColumnSpec.of("benchmark", "Benchmark"),
                ColumnSpec.of("status", "Status"),
                ColumnSpec.of("reason", "Reason", ColumnSpec.Role.DESCRIPTION));
    }

    private static Table departures() {
        return new TableBuilder("parameter", "paper", "benchmark", "status", "reason")
                .row("asthmaMidpoint", "2.00", "1.90", "fitted", "One value for the 16 abatement cells of Table 2")
                .row("population2025", "Africa 12.29", "12.99", "fitted", "To Africa's output and consumption in 2055")
                .row("capital2005", "Africa 1.123", "1.434", "fitted", "To Africa's output and consumption in 2055")
                .row(
                        "population2005",
                        "not given",
                        "9.834, 16.228, 30.351, 8.427",
                        "inferred",
                        "From consumption per head in 2005")
                .row(
                        "population2015",
                        "not given",
                        "midway to 2025",
                        "inferred",
                        "A geometric mean moves Table 2 by at most 0.5 %")
                .row(
                        "productivity2005",
                        "2.100, 0.298, 0.336, 0.206",
                        "derived",
                        "inferred",
                        "Table 3 needs it derived anew from output after each change")
                .row(
                        "carbonIntensity",
                        "0.104, 0.644, 0.227, 0.343",
                        "times 0.99357",
                        "inferred",
                        "From the world's emission in 2005")
                .row(
                        "aerosolIntensity",
                        "0.428, 3.479, 2.180, 4.714",
                        "0.4210, 3.8485, 2.1014, 3.9247",
                        "inferred",
                        "From the asthma rates of 2005")
                .row("carbonAbatement2005", "not given", "0.005, 0, 0, 0", "inferred", "Fixed at the values of Table 2")
                .row("aerosolAbatement2005", "not given", "0", "inferred", "Fixed at the values of Table 2")
                .row("carbonRetention", "0.47", "1.0011", "corrected", "The printed value is in ppm per GtC")
                .row(
                        "warmingSpeed",
                        "0.02",
                        "0.22",
                        "corrected",
                        "The printed value is per year; 0.22 is that of DICE-2007")
                .row(
                        "productivityLaw",
                        "multiply",
                        "divide",
                        "corrected",
                        "The form of DICE-2007; otherwise output falls behind Table 2")
                .row("carbonStock2005", "809", "809.4", "unrounded", "380 ppm")
                .row("carbonStock1750", "596", "596.4", "unrounded", "280 ppm")
                .row(
                        "periods",
                        "not given",
                        "40",
                        "chosen",
                        "More periods move the controls up to 2105 by less than 0.00001")
                .build();
    }
}
