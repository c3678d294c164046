package org.isotherm.numerics;

/**
 * Where long work says how far it is and learns that it should stop. Any thread may call it. A call throws
 * {@link java.util.concurrent.CancellationException} once the work is cancelled, so calling often is all that a kernel
 * must do to stop promptly.
 */
@FunctionalInterface
public interface Progress {
    /** Reports nowhere and never cancels. */
    Progress NONE = (_, _) -> {};

    /** Reports the share of the work that is done, or NaN for no news, and what is going on, or null for no news. */
    void report(double fraction, String activity);

    default void report(double fraction) {
        report(fraction, null);
    }

    /** Reports a count, such as "1,204 of 10,000 draws". */
    default void report(long done, long total, String things) {
        report((double) done / total, Counts.grouped(done) + " of " + Counts.grouped(total) + " " + things);
    }

    /**
     * Reports an iteration with its residual, which is displayed after {@code activity} and plotted by the workbench.
     */
    default void reportResidual(double fraction, String activity, double residual) {
        report(fraction, activity + ", residual " + Numbers.rounded(residual, 2));
    }

    default void checkCancelled() {
        report(Double.NaN, null);
    }

    /** The progress of a part of the work that takes this one from {@code from} to {@code to}. */
    default Progress part(double from, double to) {
        Progress parent = this;
        return new Progress() {
            @Override
            public void report(double fraction, String activity) {
                parent.report(from + fraction * (to - from), activity);
            }

            @Override
            public void reportResidual(double fraction, String activity, double residual) {
                parent.reportResidual(from + fraction * (to - from), activity, residual);
            }
        };
    }

    /** Can cancel but shows nothing: for parts that run side by side. */
    default Progress silent() {
        return (_, _) -> checkCancelled();
    }
}
