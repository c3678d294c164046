package org.isotherm.macro.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.TableSource;
import org.isotherm.macro.projection.Derivation;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.Variable;
import org.isotherm.macro.steps.model.YearlyStep;
import org.isotherm.results.ColumnSpec;
import org.isotherm.solver.module.StepContext;

/**
 * Formats the variables of a step with the labels and units of its dataset's columns.
 *
 * @param computedLabels the labels of columns that the step computes, by name
 */
record VariableLabels(TableSource data, Map<String, String> computedLabels) {
    private static final Pattern CAPITALISED_WORD = Pattern.compile("\\p{Lu}\\p{Ll}+( .*)?");

    static VariableLabels of(YearlyStep step, StepContext context) {
        return new VariableLabels(context.input(step.getData(), TableSource.class), Map.of());
    }

    /** Returns {@code column} itself if it has no label. */
    String getLabel(String column) {
        return Optional.ofNullable(computedLabels.get(column))
                .or(() -> data.find(column).map(ColumnInfo::label))
                .filter(label -> !label.isEmpty())
                .orElse(column);
    }

    /** Returns the label for use inside a phrase, where a capitalised first word is in lower case. */
    String formatInline(String column) {
        String label = getLabel(column);
        return !label.equals(column) && CAPITALISED_WORD.matcher(label).matches()
                ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
                : label;
    }

    /** Returns an empty string if {@code column} has no declared unit. */
    String getUnit(String column) {
        return data.find(column).map(ColumnInfo::unit).orElse("");
    }

    ColumnSpec declareColumn(String column) {
        return ColumnSpec.of(column, getLabel(column), getUnit(column));
    }

    String formatVariable(Variable variable) {
        return variable.derivation()
                .map(this::formatDerivation)
                .orElseGet(() -> (variable.differenced() ? "change in " : "") + formatInline(variable.column()));
    }

    /** Returns the label of each of {@code variables}, by its CSV cell. */
    Map<String, String> mapVariables(List<Variable> variables) {
        return variables.stream().collect(Collectors.toMap(Variable::label, this::formatVariable, (first, _) -> first));
    }

    /** Returns the label of each lag of {@code regressors}, by its cell in a table of coefficients. */
    Map<String, String> mapTerms(Stream<Lags> regressors) {
        Map<String, String> labels = new HashMap<>();
        regressors.forEach(lags -> IntStream.rangeClosed(lags.first(), lags.last())
                .forEach(lag ->
                        labels.put(new Lags(lags.variable(), lag, lag).describe(), formatTerm(lags.variable(), lag))));
        return labels;
    }

    private String formatTerm(Variable variable, int lag) {
        return formatVariable(variable) + (lag == 0 ? "" : " (lag " + lag + ")");
    }

    private String formatDerivation(Derivation derivation) {
        return switch (derivation) {
            case Derivation.Part(String qualifier, Variable whole) -> qualifier + " " + formatVariable(whole);
            case Derivation.RegimeWeight(String regime, Variable state, int lag) ->
                regime + " " + formatTerm(state, lag);
            case Derivation.Interaction(Variable factor, int lag, Derivation weight) ->
                formatTerm(factor, lag) + " × " + formatDerivation(weight);
        };
    }
}
