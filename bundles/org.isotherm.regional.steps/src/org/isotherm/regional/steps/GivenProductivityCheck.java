package org.isotherm.regional.steps;

import java.util.List;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Region;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.results.Result;

/** Reports the regions whose {@code output2005} no game reads, since their {@code productivity2005} is given. */
final class GivenProductivityCheck {
    private GivenProductivityCheck() {}

    /** Both values are accepted together, since the figure of shares needs the output. */
    static void addWarning(Calibration calibration, Result.Builder result) {
        List<String> regions = findRegions(calibration, List.of());
        if (!regions.isEmpty()) {
            result.warning("regional.output-unused", describeRegions(regions) + " It only sets the figure of shares.");
        }
    }

    /** Rejects a change of {@code output2005} in {@code selectedRegions}, or in all regions if that is empty. */
    static void rejectOutputChange(Calibration calibration, List<String> selectedRegions) {
        List<String> regions = findRegions(calibration, selectedRegions);
        if (!regions.isEmpty()) {
            throw new InputException(describeRegions(regions) + " Change productivity2005 instead, or clear it.");
        }
    }

    private static List<String> findRegions(Calibration calibration, List<String> selectedRegions) {
        return calibration.regions().stream()
                .filter(region -> !Double.isNaN(region.get(RegionParameter.PRODUCTIVITY_2005)))
                .map(Region::name)
                .filter(name -> selectedRegions.isEmpty() || selectedRegions.contains(name))
                .toList();
    }

    private static String describeRegions(List<String> regions) {
        return "In " + Names.list(regions) + ", productivity2005 is given, so output2005 has no effect on a game.";
    }
}
