package org.isotherm.panel.steps;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.TableSource;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Numbers;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.export.TableFormatter;
import org.isotherm.solver.module.StepContext;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.Transform;

/** Formats a regression's variables and terms for readers, from the labels and units of the columns of {@code data}. */
record TermLabels(TableSource data) {
    /** Returns the labels of {@code regression}, which is an input of {@code step}. */
    static TermLabels of(Step step, String regression, StepContext context) {
        return new TermLabels(context.input(findDataset(step, regression), TableSource.class));
    }

    /** Returns the name of the dataset of {@code regression}, which is an input of {@code step}. */
    static String findDataset(Step step, String regression) {
        return new StepGraph((Study) step.eContainer()).inputs(regression).getFirst();
    }

    /** Returns the label of {@code variable} with {@code unit}, or with its declared unit if {@code unit} is empty. */
    String formatVariable(String variable, String unit) {
        ColumnInfo column = data.column(variable);
        String label = column.label().isEmpty() ? column.name() : column.label();
        String displayedUnit = unit.isEmpty() ? column.unit() : unit;
        if (displayedUnit.isEmpty()) {
            return label;
        }
        // A user's label may already end with a unit, which must not be repeated or contradicted.
        return Stream.of(column.unit(), displayedUnit)
                        .flatMap(symbol -> Stream.of(", " + symbol, " (" + symbol + ")"))
                        .filter(label::endsWith)
                        .findFirst()
                        .map(suffix -> label.substring(0, label.length() - suffix.length()))
                        .orElse(label)
                + ", " + displayedUnit;
    }

    /** Returns the outcome for use inside a sentence, such as "the change in log GDP per head". */
    String formatOutcome(PanelFit fit, String unit) {
        return (fit.sample().getOutcome().differenced() ? "the change in " : "")
                + formatUndifferencedOutcome(fit, unit);
    }

    /** Returns the outcome's sum over years for use inside a sentence, such as "the level of log GDP per head". */
    String formatCumulativeOutcome(PanelFit fit, String unit) {
        return (fit.sample().getOutcome().differenced() ? "the level of " : "cumulative ")
                + formatUndifferencedOutcome(fit, unit);
    }

    private String formatUndifferencedOutcome(PanelFit fit, String unit) {
        Factor outcome = fit.sample().getOutcome();
        String label = formatVariable(outcome.variable(), unit);
        String phrase = label.matches("\\p{Lu}\\p{Ll}+([ ,].*)?")
                ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
                : label;
        return applyTransform(outcome, phrase) + formatLag(outcome);
    }

    String formatTerm(Regressor regressor) {
        return regressor.factors().stream().map(this::formatFactor).collect(Collectors.joining(" × "));
    }

    String formatFactor(Factor factor) {
        String label = applyTransform(factor, formatVariable(factor.variable(), ""));
        if (factor.differenced()) {
            // The transform applies before the difference: Δ(temp²) is the change of the square.
            label = factor.transform().equals(new Transform.Power(1)) ? "Δ " + label : "Δ(" + label + ")";
        }
        return label + formatLag(factor);
    }

    /** Declares a column whose cells are names of {@code regressors}. */
    ColumnSpec declareTerms(String columnName, List<Regressor> regressors) {
        return ColumnSpec.ofTerm(columnName)
                .withCellLabels(regressors.stream()
                        .collect(Collectors.toMap(Regressor::name, this::formatTerm, (first, _) -> first)));
    }

    private static String applyTransform(Factor factor, String label) {
        return switch (factor.transform()) {
            case Transform.Power(int exponent)
            when exponent != 1 ->
                (label.contains(" ") ? "(" + label + ")" : label) + TableFormatter.formatExponents("^" + exponent);
            case Transform.Power _ -> label;
            case Transform.Level level -> label + " = " + level.label();
            case Transform.Bin(double from, double to)
            when Double.isInfinite(to) -> label + " ≥ " + Numbers.exact(from);
            case Transform.Bin(double from, double to) ->
                (Double.isInfinite(from) ? "" : Numbers.exact(from) + " ≤ ") + label + " < " + Numbers.exact(to);
        };
    }

    private static String formatLag(Factor factor) {
        return factor.lag() == 0 ? "" : (factor.lag() > 0 ? " (lag " : " (lead ") + Math.abs(factor.lag()) + ")";
    }
}
