package org.isotherm.macro.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.macro.panel.UnitEffects;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Workers;

/** Solves the regression of any horizon of one design, and says why one cannot be solved. */
final class Horizons {
    private final Projection projection;
    private final Design design;
    private final List<double[]> columns;
    private final List<double[]> instruments;
    private final SharedProducts products;
    private final int shocks;
    private final int reported;

    private record Solved(Regression regression, List<Regression> firstStages, Sandwich sandwich) {}

    /** With {@code allTerms} it reports the controls and trends too, and otherwise only the shocks. */
    Horizons(Projection projection, Design design, boolean allTerms, Workers workers, Progress progress) {
        this.projection = projection;
        this.design = design;
        shocks = design.shocks().size();
        reported = allTerms ? design.terms().size() : shocks;
        columns = new ArrayList<>(design.columns());
        if (allTerms) {
            // Year effects go first, so that a control that they absorb is the one that is left out.
            Collections.rotate(columns.subList(0, columns.size() - shocks), columns.size() - reported);
        }
        instruments = design.instruments();
        products = new SharedProducts(columns, design.effects(), workers, progress);
    }

    private Solved solve(int horizon) {
        double[] outcome = design.outcome(horizon);
        UnitEffects effects = design.prepare(outcome);
        TwoStages stages = instruments.isEmpty()
                ? new TwoStages(
                        products.fit(reported, shocks, effects, outcome)
                                .orElseGet(() -> Regression.byDecomposition(columns, reported, effects, outcome)),
                        List.of())
                : TwoStages.of(columns, columns.size() - shocks, instruments, reported, effects, outcome);
        Sandwich sandwich = new Sandwich(projection, design, effects, horizon);
        if (!sandwich.suffices(stages.second())) {
            throw new HorizonException(
                    horizon,
                    "At horizon " + horizon + " only " + sandwich.counts().rows() + " rows in "
                            + sandwich.counts().periods() + " "
                            + projection.panel().scale().plural()
                            + " have all their values, which is too few for the regressors. "
                            + projection
                                    .panel()
                                    .gapAdvice()
                                    .orElse(
                                            advice(
                                                    horizon,
                                                    "Check the first and last year and the missing values, or use fewer lags.")),
                    projection.panel().findSpacingFix().or(() -> findHorizonFix(horizon)));
        }
        for (int i = 0; i < instruments.size(); i++) {
            requireOwnVariation(
                    stages.firstStages().get(i),
                    i,
                    "instrument '" + projection.instruments().get(i).label(),
                    horizon);
        }
        for (int shock = 0; shock < shocks; shock++) {
            requireOwnVariation(
                    stages.second(),
                    shock,
                    "shock '" + design.shocks().get(shock).variable().label(),
                    horizon);
        }
        return new Solved(stages.second(), stages.firstStages(), sandwich);
    }

    private void requireOwnVariation(Regression regression, int shock, String named, int horizon) {
        if (regression.influences()[reported - shocks + shock] == null) {
            throw new HorizonException(
                    horizon,
                    "The " + named + "' is collinear with the other regressors at horizon " + horizon
                            + ", so its effect cannot be estimated. "
                            + advice(
                                    horizon,
                                    projection.equation().yearEffects()
                                            ? "Year effects absorb a shock that is the same in every country: turn them off."
                                            : "Check that it varies over time and is not also a control."),
                    findHorizonFix(horizon)
                            .or(() -> Optional.of(QuickFix.set("yearEffects", false))
                                    .filter(_ -> projection.equation().yearEffects())));
        }
    }

    private static Optional<QuickFix> findHorizonFix(int horizon) {
        return Optional.of(
                        horizon > 0 ? QuickFix.set("horizon", horizon - 1) : QuickFix.set("yearsBefore", -horizon - 1))
                .filter(_ -> horizon != 0);
    }

    private String advice(int horizon, String onImpact) {
        if (horizon == 0) {
            return onImpact;
        }
        return horizon > 0
                ? "The longest horizon that fits is " + (horizon - 1) + ", so set horizon to " + (horizon - 1) + "."
                : "At most " + (-horizon - 1) + " " + projection.panel().scale().plural() + " before the shock fit.";
    }

    HorizonFit fit(int horizon) {
        Solved solved = solve(horizon);
        Sandwich sandwich = solved.sandwich;
        Sandwich.Errors errors = sandwich.errors(solved.regression).last(shocks);
        boolean zero = projection.equation().isZeroByConstruction(horizon);
        return new HorizonFit(
                horizon,
                zero
                        ? new double[shocks]
                        : Arrays.copyOfRange(solved.regression.estimates(), reported - shocks, reported),
                zero ? new double[shocks][errors.scores()[0].length] : errors.scores(),
                sandwich.counts().rows(),
                sandwich.counts().periods(),
                sandwich.parameters(solved.regression),
                errors.kernelLags(),
                zero ? new double[shocks][shocks] : errors.correction(),
                IntStream.range(0, instruments.size())
                        .mapToDouble(shock -> strength(solved, shock))
                        .toArray());
    }

    /** The square of the instrument's t in the first stage, with errors of the projection's kind. */
    private double strength(Solved solved, int shock) {
        Regression first = solved.firstStages.get(shock);
        int term = reported - shocks + shock;
        double statistic =
                first.estimates()[term] / solved.sandwich.errors(first).of(term);
        return statistic * statistic;
    }

    /** The shocks come first. */
    List<Coefficient> coefficients(int horizon) {
        Solved solved = solve(horizon);
        Sandwich.Errors errors = solved.sandwich.errors(solved.regression);
        List<String> terms = design.terms();
        return IntStream.range(0, reported)
                .map(place -> Math.floorMod(place - shocks, reported))
                .mapToObj(term -> solved.regression.influences()[term] == null
                        ? new Coefficient(horizon, terms.get(term), Double.NaN, Double.NaN)
                        : new Coefficient(
                                horizon, terms.get(term), solved.regression.estimates()[term], errors.of(term)))
                .toList();
    }
}
