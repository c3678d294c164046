package org.isotherm.health.lifecycle;

import java.util.Arrays;

/**
 * Raises many numbers to one exponent, to a few units in the last place and several times faster than {@link Math#pow}.
 * It multiplies the tabulated powers of the binary exponent and of the leading mantissa bits by a binomial series.
 */
final class Power {
    private static final int MANTISSA_BITS = 52;
    private static final int LEADING_BITS = 10;
    private static final int BUCKETS = 1 << LEADING_BITS;
    private static final int OCTAVES = 128;
    /** Up to this size of exponent, five terms of the series reach rounding error. */
    private static final double LARGEST_EXPONENT = 10;

    private final double exponent;
    private final double[] ofOctave;
    private final double[] ofBucket = new double[BUCKETS];
    private final double second;
    private final double third;
    private final double fourth;
    private final double fifth;

    Power(double exponent) {
        this.exponent = exponent;
        ofOctave = new double[Math.abs(exponent) <= LARGEST_EXPONENT ? OCTAVES : 0];
        Arrays.setAll(ofOctave, octave -> Math.pow(Math.scalb(1.0, octave - OCTAVES / 2), exponent));
        Arrays.setAll(ofBucket, bucket -> Math.pow(1 + (double) bucket / BUCKETS, exponent));
        second = exponent * (exponent - 1) / 2;
        third = second * (exponent - 2) / 3;
        fourth = third * (exponent - 3) / 4;
        fifth = fourth * (exponent - 4) / 5;
    }

    double of(double base) {
        long bits = Double.doubleToRawLongBits(base);
        long rounded = (bits + (1L << (MANTISSA_BITS - LEADING_BITS - 1))) >>> (MANTISSA_BITS - LEADING_BITS);
        int octave = (int) (rounded >>> LEADING_BITS) - Double.MAX_EXPONENT + OCTAVES / 2;
        if (octave < 0 || octave >= ofOctave.length) {
            return Math.pow(base, exponent);
        }
        int bucket = (int) rounded & (BUCKETS - 1);
        double nearest = Double.longBitsToDouble(rounded << (MANTISSA_BITS - LEADING_BITS));
        double d = (base - nearest) / nearest;
        double square = d * d;
        double series = d * exponent + square * (second + d * third + square * (fourth + d * fifth));
        double leading = ofOctave[octave] * ofBucket[bucket];
        return leading + leading * series;
    }
}
