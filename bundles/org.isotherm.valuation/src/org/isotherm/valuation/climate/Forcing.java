package org.isotherm.valuation.climate;

import java.util.Arrays;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.values.Warming;

/** The effective radiative forcing of some members, in W/m², after Meinshausen and others (2020) and AR6. */
final class Forcing {
    private static final double ROOT_CH4_BASE = Math.sqrt(GasCycles.CH4_BASE);
    private static final double ROOT_N2O_BASE = Math.sqrt(GasCycles.N2O_BASE);

    /** The rise in CO2, in ppm, at which the coefficient of its logarithm peaks. */
    private static final double PEAK_RISE = 7.5906e-4 / 4.957e-7;

    final double[] total;

    private final Members members;
    private final double[] logRatio;
    private final double[] rootCh4;
    private final double[] scratch;

    /** CO2 over its level of 1750, at the end of this year and of the last. */
    private double[] ratio;

    private double[] lastRatio;

    Forcing(Members members) {
        this.members = members;
        total = new double[members.count()];
        ratio = new double[total.length];
        Arrays.fill(ratio, 1);
        lastRatio = new double[total.length];
        logRatio = new double[total.length];
        rootCh4 = new double[total.length];
        scratch = new double[total.length];
    }

    /** Works out the forcing of a year from the gases at its end. */
    void update(GasCycles gases, EmissionScenario scenario, int year) {
        double rootN2o = Math.sqrt(GasCycles.N2O_BASE + gases.n2o);
        setCo2(gases.co2, rootN2o);
        addCh4(gases.ch4, rootN2o);
        addN2o(gases.co2, gases.n2o, rootN2o);
        int t = year - Warming.FIRST_YEAR;
        addPaths(scenario.aerosol()[t], scenario.other()[t], scenario.natural()[t]);
    }

    private void setCo2(double[] co2, double rootN2o) {
        double[] scale = members.get(MemberParameter.CO2_SCALE);
        double level = 5.2488 - 2.1492e-3 * rootN2o;
        double[] now = lastRatio;
        lastRatio = ratio;
        ratio = now;
        for (int i = 0; i < now.length; i++) {
            now[i] = 1 + co2[i] * (1 / GasCycles.CO2_BASE);
        }
        Elementwise.updateLogs(lastRatio, now, scratch, logRatio);
        for (int i = 0; i < total.length; i++) {
            double rise = Math.clamp(co2[i], 0, PEAK_RISE);
            total[i] = logRatio[i] * scale[i] * 1.05 * (level + rise * (7.5906e-4 - 2.4785e-7 * rise));
        }
    }

    /** The linear term is the ozone and stratospheric water that methane makes. */
    private void addCh4(double[] ch4, double rootN2o) {
        double[] scale = members.get(MemberParameter.CH4_SCALE);
        double level = 0.045194 - 1.2462e-4 * rootN2o;
        for (int i = 0; i < total.length; i++) {
            rootCh4[i] = Math.sqrt(GasCycles.CH4_BASE + ch4[i]);
        }
        for (int i = 0; i < total.length; i++) {
            total[i] += scale[i]
                    * (0.86 * (level - 8.9603e-5 * rootCh4[i]) * (rootCh4[i] - ROOT_CH4_BASE) + 1.8e-4 * ch4[i]);
        }
    }

    private void addN2o(double[] co2, double n2o, double rootN2o) {
        double[] scale = members.get(MemberParameter.N2O_SCALE);
        double level = 0.12173 + 2.5455e-4 * rootN2o;
        double rise = 1.07 * (rootN2o - ROOT_N2O_BASE);
        double ozone = 5.5e-4 * n2o;
        for (int i = 0; i < total.length; i++) {
            scratch[i] = level - 3.4197e-4 * Math.sqrt(GasCycles.CO2_BASE + co2[i]);
        }
        for (int i = 0; i < total.length; i++) {
            total[i] += scale[i] * ((scratch[i] - 2.4357e-4 * rootCh4[i]) * rise + ozone);
        }
    }

    private void addPaths(double aerosol, double other, double natural) {
        double[] aerosolScale = members.get(MemberParameter.AEROSOL_SCALE);
        double[] otherScale = members.get(MemberParameter.OTHER_SCALE);
        for (int i = 0; i < total.length; i++) {
            total[i] += aerosolScale[i] * aerosol + otherScale[i] * other + natural;
        }
    }
}
