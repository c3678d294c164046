package org.isotherm.valuation.climate;

/**
 * The temperatures of three layers in some members, on 1 January and above those of 1750. The first is the surface. The
 * layers' equations split into three modes, each of which relaxes towards the forcing. Stepping those is the exact
 * matrix exponential, at half the work.
 */
final class EnergyBalance {
    /** The forcing of doubled CO2 in W/m², before a member's own scale. */
    static final double DOUBLING = 3.934;

    private static final int LAYERS = 3;

    /**
     * By mode and then by member: the forcing that it has caught up with, and the share of the rest that a year closes.
     */
    private final double[][] modes;

    private final double[][] closing;

    /** The degrees for each W/m² of a mode, by layer, mode and member. */
    private final double[][][] weights;

    private final double[] surface;

    EnergyBalance(Members members) {
        int count = members.count();
        modes = new double[LAYERS][count];
        closing = new double[LAYERS][count];
        weights = new double[LAYERS][LAYERS][count];
        surface = new double[count];
        for (int member = 0; member < count; member++) {
            split(members, member);
        }
    }

    /** Temperatures times the roots of their capacities, with the efficacy in the deepest, have a symmetric matrix. */
    private void split(Members members, int member) {
        double efficacy = members.get(MemberParameter.EFFICACY)[member];
        double[] scales = {
            1 / Math.sqrt(members.get(MemberParameter.CAPACITY1)[member]),
            1 / Math.sqrt(members.get(MemberParameter.CAPACITY2)[member]),
            1 / Math.sqrt(efficacy * members.get(MemberParameter.CAPACITY3)[member])
        };
        double feedback = DOUBLING
                * members.get(MemberParameter.CO2_SCALE)[member]
                / members.get(MemberParameter.CLIMATE_SENSITIVITY)[member];
        double upper = members.get(MemberParameter.TRANSFER2)[member];
        double lower = efficacy * members.get(MemberParameter.TRANSFER3)[member];
        double[][] outflows = {{feedback + upper, -upper, 0}, {-upper, upper + lower, -lower}, {0, -lower, lower}};
        for (int row = 0; row < LAYERS; row++) {
            for (int column = 0; column < LAYERS; column++) {
                outflows[row][column] *= scales[row] * scales[column];
            }
        }
        Modes found = Modes.of(outflows);
        for (int mode = 0; mode < LAYERS; mode++) {
            closing[mode][member] = -Math.expm1(-found.values()[mode]);
            double size = scales[0] * found.vectors()[0][mode] / found.values()[mode];
            for (int layer = 0; layer < LAYERS; layer++) {
                weights[layer][mode][member] = size * scales[layer] * found.vectors()[layer][mode];
            }
        }
    }

    /** One value for each member, valid until the next step. */
    double[] surface() {
        return surface;
    }

    double[] layer(int place) {
        double[] temperatures = new double[surface.length];
        combine(weights[place], temperatures);
        return temperatures;
    }

    /** Passes a year under a steady forcing. */
    void advance(double[] forcing) {
        for (int mode = 0; mode < LAYERS; mode++) {
            relax(modes[mode], closing[mode], forcing);
        }
        combine(weights[0], surface);
    }

    private static void relax(double[] mode, double[] share, double[] forcing) {
        for (int i = 0; i < mode.length; i++) {
            mode[i] += share[i] * (forcing[i] - mode[i]);
        }
    }

    /** One loop with all three products would be too long to be vectorised. */
    private void combine(double[][] factors, double[] sums) {
        setProducts(sums, factors[0], modes[0], factors[1], modes[1]);
        addProducts(sums, factors[2], modes[2]);
    }

    private static void setProducts(double[] sums, double[] a, double[] x, double[] b, double[] y) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = a[i] * x[i] + b[i] * y[i];
        }
    }

    private static void addProducts(double[] sums, double[] a, double[] x) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += a[i] * x[i];
        }
    }
}
