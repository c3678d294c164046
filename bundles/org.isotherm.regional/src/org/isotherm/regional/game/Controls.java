package org.isotherm.regional.game;

import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.RegionParameter;

/**
 * The saving and abatement rates of all regions, period after period, with their bounds and what a sweep says of them.
 */
final class Controls {
    static final int SAVING = 0;
    static final int CARBON = 1;
    static final int AEROSOL = 2;
    static final int PER_CELL = 3;

    private static final double MOST_SAVING = 0.99;
    private static final double FIRST_SAVING = 0.2;

    final double[] current;
    final double[] lower;
    final double[] upper;
    /** The derivative of the coalition's objective, over the region's weight. */
    final double[] gradient;

    final double[] proposal;

    private final int regions;

    Controls(Calibration calibration, boolean abatement) {
        regions = calibration.regions().size();
        int size = PER_CELL * regions * calibration.periods();
        current = new double[size];
        lower = new double[size];
        upper = new double[size];
        gradient = new double[size];
        proposal = new double[size];
        for (int at = 0; at < size; at += PER_CELL) {
            current[at] = FIRST_SAVING;
            upper[at] = MOST_SAVING;
            upper[at + CARBON] = abatement ? 1 : 0;
            upper[at + AEROSOL] = abatement ? 1 : 0;
        }
        for (int j = 0; j < regions; j++) {
            fix(at(0, j) + CARBON, calibration.regions().get(j).get(RegionParameter.CARBON_ABATEMENT_2005));
            fix(at(0, j) + AEROSOL, calibration.regions().get(j).get(RegionParameter.AEROSOL_ABATEMENT_2005));
        }
    }

    private void fix(int at, double value) {
        if (!Double.isNaN(value)) {
            current[at] = value;
            lower[at] = value;
            upper[at] = value;
        }
    }

    /** Where the controls of a region start in a period. */
    int at(int period, int region) {
        return PER_CELL * (period * regions + region);
    }

    /** The nearest value within the bounds of control i; NaN stays NaN. */
    double clip(int i, double value) {
        return value < lower[i] ? lower[i] : value > upper[i] ? upper[i] : value;
    }

    void moveTo(double[] values) {
        for (int i = 0; i < current.length; i++) {
            current[i] = clip(i, values[i]);
        }
    }
}
