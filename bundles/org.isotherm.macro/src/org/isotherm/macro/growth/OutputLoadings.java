package org.isotherm.macro.growth;

/**
 * How output at each horizon depends on the damage function. Damages after the last horizon act only through foresight,
 * in the same proportions at every horizon, so one sum over them serves all horizons.
 *
 * @param near entry [s][t] is the output at horizon t for each unit of damage at s, up to the last horizon
 * @param far for each later s, the weight of its damage in that sum
 * @param foreseen the output at each horizon for each unit of that sum
 */
record OutputLoadings(double[][] near, double[] far, double[] foreseen) {
    int horizons() {
        return near.length;
    }

    /** The output under the damages exp(-decay s) onset[s], of which only these first years count. */
    double[] response(double decay, double[] onset, int years) {
        double[] output = new double[near.length];
        double yearly = Math.exp(-decay);
        double fading = 1;
        for (int s = 1; s < near.length; s++) {
            fading *= yearly;
            double damage = fading * onset[s];
            for (int t = 0; t < output.length; t++) {
                output[t] += damage * near[s][t];
            }
        }
        double later = 0;
        for (int s = near.length; s < years; s++) {
            fading *= yearly;
            later += fading * onset[s] * far[s];
        }
        for (int t = 0; t < output.length; t++) {
            output[t] += later * foreseen[t];
        }
        return output;
    }
}
