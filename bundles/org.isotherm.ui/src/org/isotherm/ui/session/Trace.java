package org.isotherm.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isotherm.numerics.Pace;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.ui.widgets.Background;

/** The course of a running step: its residual if it reports one, and otherwise the share that is done. */
final class Trace {

    private static final double SHOWN_AFTER_SECONDS = 1;

    private final long start = System.nanoTime();
    private final List<double[]> shares = new ArrayList<>();
    private final List<double[]> residuals = new ArrayList<>();
    private double next;
    private double nextResidualTime;
    private final Pace pace = new Pace();
    private double share;
    private String text = "";

    synchronized void add(double fraction, String activity) {
        share = fraction;
        text = activity;
        pace.note(fraction);
        double now = seconds();
        if (now >= next) {

            next = getNextSampleTime(now);
            shares.add(new double[] {now, 100 * fraction});
        }
    }

    /** The axis is logarithmic, so a residual that is not positive and finite is omitted. */
    synchronized void addResidual(double residual) {
        double now = seconds();
        if (now >= nextResidualTime && residual > 0 && Double.isFinite(residual)) {
            nextResidualTime = getNextSampleTime(now);
            residuals.add(new double[] {now, residual});
        }
    }

    /** The interval grows with the elapsed time, which limits a run of hours to about a thousand points. */
    private static double getNextSampleTime(double now) {
        return now * 1.01 + 0.02;
    }

    synchronized Background.Activity activity() {
        return new Background.Activity(share, pace.describe(text));
    }

    synchronized Optional<Figure> figure() {
        List<double[]> points = residuals.isEmpty() ? shares : residuals;
        if (seconds() < SHOWN_AFTER_SECONDS || points.size() < 2) {
            return Optional.empty();
        }
        Series line = Series.line(
                "",
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
        return Optional.of(new Figure(
                "trace",
                "Running",
                new XyChart(
                        Axis.linear("Seconds"),
                        residuals.isEmpty() ? Axis.linear("% done") : Axis.log("Residual"),
                        List.of(line))));
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }
}
