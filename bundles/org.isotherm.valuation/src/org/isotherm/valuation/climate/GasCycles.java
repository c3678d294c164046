package org.isotherm.valuation.climate;

import java.util.List;
import org.isotherm.numerics.InputException;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.valuation.emissions.Gas;

/**
 * The three gases in the air of some members, on 1 January. Each box of a gas takes a share of its emissions and
 * decays. The loops are short so that they are vectorised.
 */
final class GasCycles {
    static final double CO2_BASE = 278.3;
    static final double CH4_BASE = 729.2;
    static final double N2O_BASE = 270.1;

    /** The mass of the air over its molecular weight, which turns Gt into ppm and Mt into ppb. */
    private static final double AIR = 5.1352 / 28.97;

    private static final double PPM_PER_CO2 = 1 / (AIR * 44.009);
    private static final double PPB_PER_CH4 = 1 / (AIR * 16.043);
    private static final double PPB_PER_N2O = 1 / (AIR * 44.013);
    private static final double N2O_LIFETIME = 109;

    /** The response of CO2 is capped at this many years. As far below 0, its lifetimes have as good as vanished. */
    private static final double LONGEST_RESPONSE = 100;

    private static final double RESPONSE_SCALE = 11.41262243;

    private record Box(double share, double lifetime) {}

    private static final List<Box> CO2_BOXES =
            List.of(new Box(0.2173, 1e6), new Box(0.224, 394.4), new Box(0.2824, 36.54), new Box(0.2763, 4.304));

    /** Concentrations above those of 1750, in ppm or ppb. That of N2O is the same in all members. */
    final double[] co2;

    final double[] ch4;
    double n2o;

    private final Members members;
    private final double[][] boxes;
    private final double[] rates;
    private final double[] scratch;
    private double emitted;
    private boolean hasRemoved;

    GasCycles(Members members) {
        this.members = members;
        int count = members.count();
        co2 = new double[count];
        ch4 = new double[count];
        boxes = new double[CO2_BOXES.size()][count];
        rates = new double[count];
        scratch = new double[count];
    }

    /** Passes a year, with lifetimes from the state and the surface temperature at its start. */
    void advance(EmissionScenario scenario, int year, double[] temperature) {
        advanceCo2(scenario.at(Gas.CO2, year), temperature, year);
        advanceCh4(PPB_PER_CH4 * scenario.at(Gas.CH4, year), temperature, year);
        n2o -= (PPB_PER_N2O * scenario.at(Gas.N2O, year) * N2O_LIFETIME - n2o) * Math.expm1(-1 / N2O_LIFETIME);
        // Only negative emissions can take a gas below its level of 1750.
        hasRemoved |= scenario.at(Gas.CO2, year) < 0 || scenario.at(Gas.CH4, year) < 0 || n2o < 0;
        for (int i = 0; hasRemoved && i < co2.length; i++) {
            if (!(co2[i] > -CO2_BASE && ch4[i] > -CH4_BASE && n2o > -N2O_BASE)) {
                throw fallen(
                        "concentration of " + (n2o > -N2O_BASE ? ch4[i] > -CH4_BASE ? Gas.CO2 : Gas.CH4 : Gas.N2O),
                        i,
                        year);
            }
        }
    }

    private void advanceCo2(double emissions, double[] temperature, int year) {
        scaledResponse(temperature, scratch);
        int least = placeOfLeast(scratch);
        if (scratch[least] < -LONGEST_RESPONSE / RESPONSE_SCALE) {
            throw fallen("lifetime of CO2", least, year);
        }
        Elementwise.decay(scratch, rates);
        double fastest = rates[least];
        for (int place = 0; place < boxes.length; place++) {
            Box box = CO2_BOXES.get(place);
            double factor = 1 / (0.010178288 * box.lifetime);
            Elementwise.meanDecay(rates, factor, fastest, scratch);
            fill(boxes[place], PPM_PER_CO2 * box.share * emissions, factor, rates, scratch);
        }
        sum(boxes[0], boxes[1], boxes[2], boxes[3], co2);
        emitted += emissions;
    }

    /** The integrated response to a pulse over 100 years. All lifetimes of CO2 are proportional to its exponential. */
    private void scaledResponse(double[] temperature, double[] response) {
        double[] start = members.get(MemberParameter.IIRF_0);
        double[] perUptake = members.get(MemberParameter.IIRF_UPTAKE);
        double[] perDegree = members.get(MemberParameter.IIRF_TEMPERATURE);
        double[] airborne = co2;
        double total = PPM_PER_CO2 * emitted;
        for (int i = 0; i < response.length; i++) {
            response[i] = start[i] + perUptake[i] * (total - airborne[i]) * (1 / PPM_PER_CO2);
        }
        for (int i = 0; i < response.length; i++) {
            response[i] =
                    Math.min(response[i] + perDegree[i] * temperature[i], LONGEST_RESPONSE) * (1 / RESPONSE_SCALE);
        }
    }

    private void advanceCh4(double inflow, double[] temperature, int year) {
        double lifetime = 7.9 * (1 - 1.07e-3 * n2o);
        double[] amounts = ch4;
        double[] lifetimes = scratch;
        double[] decay = rates;
        for (int i = 0; i < decay.length; i++) {
            lifetimes[i] = lifetime * (1 + 2.6e-4 * amounts[i]) * (1 - 0.0408 * temperature[i]);
        }
        int least = placeOfLeast(lifetimes);
        if (lifetimes[least] <= 0) {
            throw fallen("lifetime of CH4", least, year);
        }
        for (int i = 0; i < decay.length; i++) {
            decay[i] = 1 / lifetimes[i];
        }
        Elementwise.meanDecay(decay, 1, decay[least], scratch);
        fill(amounts, inflow, 1, decay, scratch);
    }

    private static int placeOfLeast(double[] values) {
        int place = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            if (values[i] < least) {
                least = values[i];
                place = i;
            }
        }
        return place;
    }

    /** The exact step of a box with a steady inflow. */
    private static void fill(double[] box, double inflow, double factor, double[] rates, double[] meanDecay) {
        for (int i = 0; i < box.length; i++) {
            box[i] += meanDecay[i] * (inflow - factor * rates[i] * box[i]);
        }
    }

    private static void sum(double[] a, double[] b, double[] c, double[] d, double[] total) {
        for (int i = 0; i < total.length; i++) {
            total[i] = a[i] + b[i] + (c[i] + d[i]);
        }
    }

    private InputException fallen(String what, int member, int year) {
        return new InputException("The " + what + " falls to 0 in " + year + " in member "
                + members.names().get(member)
                + ". Check the size and units of the emissions, and the member's parameters.");
    }
}
