package org.isotherm.valuation.damages;

import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.numerics.Checks;
import org.isotherm.valuation.tables.Rows;
import org.isotherm.values.ImpactEmulator;

/**
 * Whom one of an emulator's curves stands for.
 *
 * @param weight the share of the people of the economy's region
 */
public record CurvePlace(String curve, String economyRegion, double weight) {
    private static final String OWNER = "the regions of the curves";

    public CurvePlace {
        new Checks().between("The weight of " + curve, weight, 0, 1).orThrow();
    }

    /** Each curve stands for all people in the economy's region of the same name. */
    public static List<CurvePlace> namesakes(ImpactEmulator curves) {
        return curves.regions().stream()
                .map(name -> new CurvePlace(name, name, 1))
                .toList();
    }

    public static List<CurvePlace> read(Table table, String curve, String economyRegion, String weight) {
        List<String> curves = Rows.names(table, curve, OWNER);
        List<String> regions = Rows.names(table, economyRegion, OWNER);
        double[] weights = Rows.checked(table, weight, OWNER, share -> share >= 0 && share <= 1, "a share from 0 to 1");
        return IntStream.range(0, weights.length)
                .mapToObj(row -> new CurvePlace(curves.get(row), regions.get(row), weights[row]))
                .toList();
    }
}
