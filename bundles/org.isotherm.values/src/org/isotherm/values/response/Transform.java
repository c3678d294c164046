package org.isotherm.values.response;

import org.isotherm.numerics.Numbers;

/** What a regressor takes of a variable. */
public sealed interface Transform {
    double of(double value);

    /** Changes the values in place, and returns them. */
    default double[] applyTo(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = of(values[i]);
        }
        return values;
    }

    String name(String variable);

    /** A raw power. */
    record Power(int exponent) implements Transform {
        @Override
        public double of(double value) {
            return exponent == 1 ? value : exponent == 2 ? value * value : Math.pow(value, exponent);
        }

        @Override
        public String name(String variable) {
            return exponent == 1 ? variable : variable + "^" + exponent;
        }
    }

    /** An indicator of a range that is closed on the left. */
    record Bin(double from, double to) implements Transform {
        @Override
        public double of(double value) {
            return Double.isNaN(value) ? value : value >= from && value < to ? 1 : 0;
        }

        @Override
        public String name(String variable) {
            return variable + "=(" + edge(from) + ".." + edge(to) + ")";
        }

        private static String edge(double value) {
            return Double.isFinite(value) ? Numbers.exact(value) : value < 0 ? "-inf" : "inf";
        }
    }

    /** An indicator of one value. Text is coded by its place among the column's sorted values. */
    record Level(String label, double code) implements Transform {
        @Override
        public double of(double value) {
            return Double.isNaN(value) ? value : value == code ? 1 : 0;
        }

        @Override
        public String name(String variable) {
            return variable + "=" + label;
        }
    }
}
