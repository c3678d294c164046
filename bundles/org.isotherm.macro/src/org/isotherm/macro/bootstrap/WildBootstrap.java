package org.isotherm.macro.bootstrap;

import java.util.concurrent.atomic.AtomicInteger;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.projection.Equation;
import org.isotherm.macro.projection.Projection;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Workers;

/**
 * The wild bootstrap of a cumulative projection on a time series. Each draw flips the signs of the residuals at horizon
 * 0, rebuilds growth from that equation and estimates every horizon anew. A year that lacks a value keeps the growth of
 * the data.
 *
 * @param shockUncertainty also flips the signs of the shock
 */
public record WildBootstrap(int draws, boolean shockUncertainty, StreamPosition start) {
    // A block's series stay in the processor's cache, and are long enough for vector instructions.
    private static final int BLOCK = 400;

    /** The draws, and where the next bootstrap on the same stream starts. */
    public record Draws(ResponseDraws response, StreamPosition end) {}

    public Draws run(Projection projection, int lastHorizon, Workers workers, Progress progress) {
        check(projection);
        double[] estimates =
                projection.response(lastHorizon, Workers.ONE, progress.silent()).estimates();
        GrowthSimulation simulation = new GrowthSimulation(projection, shockUncertainty);
        // The draws lack growth in the window's first year, so check that their smaller sample can be estimated.
        simulation.projection().response(lastHorizon, Workers.ONE, progress.silent());
        BlockProjector projector = new BlockProjector(simulation, lastHorizon);
        int signsPerDraw = simulation.years() * (shockUncertainty ? 2 : 1);
        ResponseDraws.checkSize(draws, signsPerDraw + lastHorizon);
        RandomStream stream = start.open(progress);
        byte[][][] signs = new byte[(draws + BLOCK - 1) / BLOCK][][];
        for (int block = 0; block < signs.length; block++) {
            progress.checkCancelled();
            signs[block] = signs(stream, signsPerDraw, Math.min(BLOCK, draws - block * BLOCK));
        }
        double[][] byHorizon = new double[lastHorizon + 1][draws];
        AtomicInteger done = new AtomicInteger();
        workers.forEach(signs.length, block -> {
            progress.report((long) done.getAndIncrement() * BLOCK, draws, "draws");
            double[][] responses = projector.estimate(simulation.simulate(signs[block]), progress);
            for (int h = 0; h <= lastHorizon; h++) {
                System.arraycopy(responses[h], 0, byHorizon[h], block * BLOCK, responses[h].length);
            }
        });
        return new Draws(new ResponseDraws(estimates, byHorizon), start.after((long) draws * signsPerDraw));
    }

    private static byte[][] signs(RandomStream stream, int signsPerDraw, int count) {
        byte[][] signs = new byte[signsPerDraw][count];
        for (int draw = 0; draw < count; draw++) {
            for (byte[] year : signs) {
                // -1 above one half. The sign bit spares a branch that would be guessed wrong every other time.
                year[draw] = (byte) (Double.doubleToRawLongBits(0.5 - stream.uniform()) >> 63 | 1);
            }
        }
        return signs;
    }

    private static boolean isOutcomeConnected(Projection projection) {
        String outcome = projection.equation().outcome();
        int[] cells = Cells.present(
                projection.panel().series(outcome, projection.sample().window()));
        return cells.length == 0 || projection.panel().isConnected(outcome, cells[0], cells[cells.length - 1]);
    }

    private static void check(Projection projection) {
        projection.refuseInstruments("The wild bootstrap");
        if (projection.sample().lagsBeforeWindow()) {
            throw new InputException(
                    "The wild bootstrap takes no lags from before the window. Start the window earlier, and turn lagsBeforeWindow off.",
                    QuickFix.set("lagsBeforeWindow", false));
        }
        Equation equation = projection.equation();
        new Checks()
                .that(projection.panel().units().size() == 1, "The wild bootstrap needs a time series, not a panel.")
                .that(equation.form() == Equation.Form.CUMULATIVE, "The wild bootstrap needs the cumulative form.")
                .that(equation.shocks().size() == 1, "The wild bootstrap needs a projection with one shock, not split.")
                .that(projection.sample().weight().isEmpty(), "The wild bootstrap takes no weights.")
                .that(
                        isOutcomeConnected(projection),
                        "The wild bootstrap needs a growth rate without missing values. Change the first or last year.")
                .that(
                        !equation.shocks().getFirst().column().equalsIgnoreCase(equation.outcome())
                                && equation.controls().stream()
                                        .noneMatch(control ->
                                                control.variable().column().equalsIgnoreCase(equation.outcome())
                                                        && (!control.variable().differenced() || control.first() == 0)),
                        "The wild bootstrap rebuilds the outcome's growth, so only lags of that growth may be regressors.")
                .orThrow();
    }
}
