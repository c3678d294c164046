package org.isotherm.macro.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.isotherm.numerics.Checks;

/**
 * What a local projection regresses on what. Unit effects are always included.
 *
 * @param shocks each enters at lags 0 to {@code shockLags}
 * @param trendGroup a column whose groups each have their own trend
 */
public record Equation(
        String outcome,
        Form form,
        int outcomeLags,
        List<Variable> shocks,
        int shockLags,
        List<Lags> controls,
        Trend trend,
        Optional<String> trendGroup,
        boolean yearEffects) {
    /** The left-hand side. The outcome's own lags are in levels for {@code LEVEL}, and otherwise in differences. */
    public enum Form {
        CUMULATIVE,
        LEVEL,
        DIFFERENCE
    }

    /** A power of the years since the start of the window; {@code QUADRATIC} has no linear term. */
    public enum Trend {
        NONE,
        LINEAR,
        QUADRATIC
    }

    public Equation {
        shocks = List.copyOf(shocks);
        controls = List.copyOf(controls);
        new Checks()
                .that(!shocks.isEmpty(), "A projection needs a shock.")
                .that(outcomeLags >= 0 && shockLags >= 0, "A number of lags cannot be negative.")
                .orThrow();
    }

    public Equation withOutcome(String column) {
        return new Equation(column, form, outcomeLags, shocks, shockLags, controls, trend, trendGroup, yearEffects);
    }

    public Equation withForm(Form other) {
        return new Equation(outcome, other, outcomeLags, shocks, shockLags, controls, trend, trendGroup, yearEffects);
    }

    public Equation withShocks(List<Variable> others, int lags) {
        return new Equation(outcome, form, outcomeLags, others, lags, controls, trend, trendGroup, yearEffects);
    }

    public Equation withControls(List<Lags> others) {
        return new Equation(outcome, form, outcomeLags, shocks, shockLags, others, trend, trendGroup, yearEffects);
    }

    /** This equation with further controls. */
    public Equation plus(List<Lags> further) {
        return withControls(Stream.concat(controls.stream(), further.stream()).toList());
    }

    /** Whether the left-hand side at this horizon is zero, or a sum of the outcome's own lags. */
    boolean isZeroByConstruction(int horizon) {
        return horizon < 0 && -horizon <= outcomeLags + (form == Form.CUMULATIVE ? 1 : 0);
    }

    /** Every regressor that is a lag of a variable: all but the current shocks, the trends and the effects. */
    public List<Lags> laggedRegressors() {
        List<Lags> regressors = new ArrayList<>();
        if (shockLags > 0) {
            shocks.forEach(shock -> regressors.add(new Lags(shock, 1, shockLags)));
        }
        if (outcomeLags > 0) {
            regressors.add(new Lags(new Variable(outcome, form != Form.LEVEL), 1, outcomeLags));
        }
        regressors.addAll(controls);
        return regressors;
    }

    /** The columns that it reads. */
    public List<String> columns() {
        List<String> columns = new ArrayList<>(List.of(outcome));
        shocks.forEach(shock -> columns.add(shock.column()));
        controls.forEach(control -> columns.add(control.variable().column()));
        trendGroup.ifPresent(columns::add);
        return columns;
    }

    /** The regression as one line of text. */
    public String describe() {
        StringJoiner right = new StringJoiner(" + ");
        shocks.forEach(shock -> right.add("θ(h) " + shock.at("t")));
        laggedRegressors().stream().map(Lags::describe).distinct().forEach(right::add);
        if (trend != Trend.NONE) {
            right.add(trend.name().toLowerCase(Locale.ROOT) + " trend"
                    + trendGroup.map(group -> " by " + group).orElse(""));
        }
        right.add(yearEffects ? "unit and year effects" : "a constant for each unit");
        String left = switch (form) {
            case CUMULATIVE -> outcome + "[t+h] − " + outcome + "[t−1]";
            case LEVEL -> outcome + "[t+h]";
            case DIFFERENCE -> "Δ" + outcome + "[t+h]";
        };
        return left + " = " + right;
    }
}
