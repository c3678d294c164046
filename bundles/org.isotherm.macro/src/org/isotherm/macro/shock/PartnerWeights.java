package org.isotherm.macro.shock;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isotherm.data.Column;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.UnitGroups;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/**
 * How much each unit's weather matters to each other one.
 *
 * @param weights entry [i][j] is the weight of unit j for unit i, in the order of a panel's units
 */
public record PartnerWeights(double[][] weights) {
    private static final int MOST_UNITS = 5000;
    private static final double EARTH_RADIUS_KM = 6371;

    /** The inverse of the great-circle distance, from one row for each unit with its coordinates in degrees. */
    public static PartnerWeights byDistance(List<String> units, Column names, double[] latitudes, double[] longitudes) {
        double[][] weights = zeros(units);
        Map<Integer, Integer> rows = new TreeMap<>();
        for (int row = 0; row < names.size(); row++) {
            int unit = Collections.binarySearch(units, names.text(row));
            if (unit >= 0 && !Double.isNaN(latitudes[row] + longitudes[row])) {
                new Checks()
                        .between("The latitude of " + names.text(row), latitudes[row], -90, 90)
                        .between("The longitude of " + names.text(row), longitudes[row], -180, 360)
                        .that(rows.put(unit, row) == null, names.text(row) + " has coordinates twice.")
                        .orThrow();
            }
        }
        rows.forEach((i, from) -> rows.forEach((j, to) -> {
            if (!i.equals(j)) {
                double kilometres = distance(latitudes[from], latitudes[to], longitudes[to] - longitudes[from]);
                if (kilometres < 1e-6) {
                    throw new InputException(units.get(i) + " and " + units.get(j)
                            + " have the same coordinates, so their inverse distance is not defined.");
                }
                weights[i][j] = 1 / kilometres;
            }
        }));
        return new PartnerWeights(weights);
    }

    private static double distance(double latitude, double otherLatitude, double longitudeGap) {
        double haversine = Math.pow(Math.sin(Math.toRadians(otherLatitude - latitude) / 2), 2)
                + Math.cos(Math.toRadians(latitude))
                        * Math.cos(Math.toRadians(otherLatitude))
                        * Math.pow(Math.sin(Math.toRadians(longitudeGap) / 2), 2);
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    /**
     * From one row for each ordered pair. With {@code bothWays} a row also counts for the partner, which turns exports
     * into exports plus imports.
     */
    public static PartnerWeights byPairs(
            List<String> units, Column names, Column partners, double[] values, boolean bothWays) {
        double[][] weights = zeros(units);
        BitSet seen = new BitSet();
        for (int row = 0; row < values.length; row++) {
            int i = Collections.binarySearch(units, names.text(row));
            int j = Collections.binarySearch(units, partners.text(row));
            if (i < 0 || j < 0 || i == j || Double.isNaN(values[row])) {
                continue;
            }
            if (values[row] < 0 || seen.get(i * units.size() + j)) {
                throw new InputException("The pair " + units.get(i) + ", " + units.get(j)
                        + (values[row] < 0 ? " has a negative weight." : " occurs twice. Keep one year of the table."));
            }
            seen.set(i * units.size() + j);
            weights[i][j] += values[row];
            weights[j][i] += bothWays ? values[row] : 0;
        }
        return new PartnerWeights(weights);
    }

    /** One for the other units with the same value in this column. */
    public static PartnerWeights byGroup(Panel panel, String column) {
        double[][] weights = zeros(panel.units());
        for (String group : UnitGroups.values(panel, column)) {
            BitSet members = UnitGroups.withValue(panel, column, List.of(group));
            members.stream().forEach(i -> members.stream().forEach(j -> weights[i][j] = i == j ? 0 : 1));
        }
        return new PartnerWeights(weights);
    }

    private static double[][] zeros(List<String> units) {
        new Checks()
                .between("The number of countries", units.size(), 2, MOST_UNITS)
                .orThrow();
        return new double[units.size()][units.size()];
    }

    /** For each unit and year, the weighted mean shock of the other units that have one in that year. */
    public double[] externalShocks(Panel panel, double[] shocks, Progress progress) {
        double[] external = new double[shocks.length];
        for (int cell = 0; cell < external.length; cell++) {
            progress.report((double) cell / external.length);
            double[] partners = weights[panel.unitOf(cell)];
            int year = panel.yearOf(cell);
            double sum = 0;
            double total = 0;
            for (int partner = 0; partner < partners.length; partner++) {
                double shock = shocks[panel.cell(partner, year)];
                if (!Double.isNaN(shock)) {
                    sum += partners[partner] * shock;
                    total += partners[partner];
                }
            }
            external[cell] = total > 0 && panel.hasRow(cell) ? sum / total : Double.NaN;
        }
        if (Cells.present(external).length == 0) {
            throw new InputException(
                    "No country has a partner with a shock. Check that both tables name the countries alike.");
        }
        return external;
    }
}
