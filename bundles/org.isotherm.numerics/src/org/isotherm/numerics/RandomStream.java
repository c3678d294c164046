package org.isotherm.numerics;

import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.special.Erf;

/** Random numbers from MT19937. They repeat exactly from a key. A stream is for one thread. */
public final class RandomStream {
    private final MersenneTwister generator;

    private RandomStream(MersenneTwister generator) {
        this.generator = generator;
    }

    /** The standard initialisation, so that the uniforms are those of MATLAB and NumPy for the same key. */
    public static RandomStream of(int key) {
        return new RandomStream(new MersenneTwister(key));
    }

    /** One of many streams under a key. Give each draw or block its own, and threads cannot change the numbers. */
    public static RandomStream of(int key, int index) {
        return new RandomStream(new MersenneTwister(new int[] {key, index}));
    }

    /** From 0, included, to 1, with 53 random bits. */
    public double uniform() {
        int high = generator.nextInt() >>> 5;
        int low = generator.nextInt() >>> 6;
        return (high * 0x1p26 + low) / 0x1p53;
    }

    /** A standard normal number, by inversion, so that each takes exactly one uniform. */
    public double normal() {
        return Math.sqrt(2) * Erf.erfInv(2 * uniform() - 1 + 0x1p-53);
    }

    /** A whole number from 0 to {@code bound - 1}. */
    public int index(int bound) {
        return (int) (bound * uniform());
    }
}
