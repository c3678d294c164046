package org.isotherm.health.steps;

import java.util.stream.DoubleStream;
import org.isotherm.health.lifecycle.Cohort;
import org.isotherm.health.lifecycle.EndogenousGrid;
import org.isotherm.health.lifecycle.Grid;
import org.isotherm.health.lifecycle.LifeCycle;
import org.isotherm.health.steps.model.CohortScenario;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** Rejects a solution whose savings are clipped at the top of the grid. */
final class SavingsGridCheck {
    private static final double NEGLIGIBLE_SHARE = 1e-10;
    private static final double MAX_CLIPPED_SHARE = 1e-4;
    /** The upper limit of the range of highestSavings and searchTop. */
    private static final double MAX_TOP = 10_000;

    private static final int PROBE_POINT_COUNT = 500;

    private SavingsGridCheck() {}

    static void checkTop(
            CohortScenario step, LifeCycle model, Cohort cohort, StepContext context, Result.Builder result) {
        if (cohort.beyondGrid() <= NEGLIGIBLE_SHARE) {
            return;
        }
        boolean isSearch = HealthSettings.isSearch(step.getMethod());
        String parameter = isSearch ? "searchTop" : "highestSavings";
        double top = isSearch ? step.getSearchTop() : step.getHighestSavings();
        String message = "At some age " + Numbers.rounded(100 * cohort.beyondGrid(), 3)
                + " % of the cohort saves at least " + parameter + " = " + Numbers.exact(top)
                + ", where the grid clips savings. Increase " + parameter + ".";
        if (cohort.beyondGrid() > MAX_CLIPPED_SHARE && !Plausibility.isConfirmed(step, parameter)) {
            Plausibility.rejectUnlessConfirmed(step, parameter, message, createFix(parameter, model, top, context));
        }
        Diagnostic warning =
                Diagnostic.of("health.clipped-savings", message).withSubject(Subject.ofParameter(parameter));
        // The fix solves the model again, which the runs of an analysis would discard.
        result.warning(context.wantsDetail() ? warning.withFix(createFix(parameter, model, top, context)) : warning);
    }

    private static QuickFix createFix(String parameter, LifeCycle model, double clippedTop, StepContext context) {
        return QuickFix.set(parameter, Numbers.exact(findSufficientTop(model, clippedTop, context)));
    }

    /** Doubles {@code clippedTop} until the cohort stays below it. */
    private static double findSufficientTop(LifeCycle model, double clippedTop, StepContext context) {
        Progress progress = context.progress().silent();
        return DoubleStream.iterate(2 * clippedTop, top -> top < MAX_TOP, top -> 2 * top)
                .filter(top -> Cohort.of(
                                        new EndogenousGrid(new Grid(PROBE_POINT_COUNT, top))
                                                .solve(model, context.workers(), progress),
                                        progress)
                                .beyondGrid()
                        <= NEGLIGIBLE_SHARE)
                .findFirst()
                .orElse(MAX_TOP);
    }
}
