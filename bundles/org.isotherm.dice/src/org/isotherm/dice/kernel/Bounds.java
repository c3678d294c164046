package org.isotherm.dice.kernel;

import java.util.stream.IntStream;

/** The limits of the controls. */
record Bounds(double[] lower, double[] upper) {
    /** From this period, 2160, abatement may exceed 1. */
    static final int FIRST_REMOVAL = 29;

    private static final int FIRST_FIXED_SAVING = 90;
    private static final double FIRST_SAVING = 0.25;

    static Bounds of(DiceParameters parameters) {
        Bounds bounds = new Bounds(new double[Trajectory.CONTROLS], new double[Trajectory.CONTROLS]);
        for (int t = 0; t < Periods.COUNT; t++) {
            bounds.lower[t] = t < FIRST_FIXED_SAVING ? 0 : parameters.lateSaving();
            bounds.upper[t] = t < FIRST_FIXED_SAVING ? DiceParameters.MOST_SAVING : parameters.lateSaving();
            bounds.upper[Trajectory.ABATEMENT + t] =
                    t < FIRST_REMOVAL ? 1 : parameters.abatement().lateAbatementLimit();
        }
        return bounds;
    }

    double clip(int i, double value) {
        return Math.max(lower[i], Math.min(upper[i], value));
    }

    /** As near to full abatement as the bounds allow, so that the start keeps every limit that can be kept. */
    double[] start() {
        return IntStream.range(0, Trajectory.CONTROLS)
                .mapToDouble(i -> clip(i, i < Trajectory.ABATEMENT ? FIRST_SAVING : 1))
                .toArray();
    }

    /** A scaled step up the gradient, within the bounds. */
    double[] step(double[] from, Slopes slopes, double length) {
        double[] to = new double[from.length];
        for (int i = 0; i < to.length; i++) {
            to[i] = clip(i, from[i] + length * slopes.gradient()[i] / slopes.curvature()[i]);
        }
        return to;
    }

    /** The most that a whole step would move a control. */
    double stepResidual(double[] controls, Slopes slopes) {
        double[] next = step(controls, slopes, 1);
        double largest = 0;
        for (int i = 0; i < next.length; i++) {
            largest = Math.max(largest, Math.abs(next[i] - controls[i]));
        }
        return largest;
    }

    /** The most that welfare could rise within the bounds if it were linear. */
    double firstOrderGain(double[] controls, Slopes slopes) {
        return IntStream.range(0, controls.length)
                .mapToDouble(
                        i -> slopes.gradient()[i] * ((slopes.gradient()[i] > 0 ? upper[i] : lower[i]) - controls[i]))
                .sum();
    }
}
