package org.isotherm.panel.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.panel.regression.Sample;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Outcome;

/** Decides whether a regression's outcome is a growth rate or a level, from its first-order autocorrelation. */
public final class OutcomeClassifier {
    private static final double MAX_GROWTH_CORRELATION = 0.7;
    private static final double MIN_LEVEL_CORRELATION = 0.9;

    private final Factor factor;
    private final double[] values;
    private final double[] current;
    private final double[] previous;

    public OutcomeClassifier(Sample sample) {
        factor = sample.getOutcome();
        values = sample.computeOutcomeValues();
        int[] previousRows = sample.computePreviousRows();
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> previousRows[row] >= 0)
                .toArray();
        current = Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
        previous = Arrays.stream(rows)
                .mapToDouble(row -> values[previousRows[row]])
                .toArray();
    }

    /** Returns the unweighted correlation over consecutive years that are both in the sample; NaN if undefined. */
    public double computeCorrelation() {
        return current.length < 3 ? Double.NaN : new PearsonsCorrelation().correlation(current, previous);
    }

    /** Adds the sentence that states the kind to {@code notes}, and any contradiction to {@code warnings}. */
    Outcome classify(Optional<Outcome.Kind> declared, List<String> notes, List<String> warnings) {
        String subject = "The outcome " + factor.name();
        if (factor.differenced() && declared.equals(Optional.of(Outcome.Kind.LEVEL))) {
            throw new InputException(
                    subject + " is a yearly change, so outcomeKind cannot be level."
                            + " For an effect on the level, difference the temperature's terms too.",
                    QuickFix.set("outcomeKind", "growth"));
        }
        double correlation = computeCorrelation();
        Optional<Outcome.Kind> inferred = factor.differenced() || correlation <= MAX_GROWTH_CORRELATION
                ? Optional.of(Outcome.Kind.GROWTH)
                : Optional.of(Outcome.Kind.LEVEL).filter(_ -> correlation >= MIN_LEVEL_CORRELATION);
        String evidence = "its correlation with its value a year earlier is "
                + (Double.isNaN(correlation) ? "undefined" : Numbers.rounded(correlation, 3));
        Outcome.Kind kind = declared.or(() -> inferred)
                .orElseThrow(() -> new InputException(
                        subject + " may be a growth rate or a level, since " + evidence
                                + ". Set outcomeKind to growth or level.",
                        QuickFix.set(
                                "outcomeKind",
                                correlation > (MAX_GROWTH_CORRELATION + MIN_LEVEL_CORRELATION) / 2
                                        ? "level"
                                        : "growth")));
        notes.add(subject + " is taken as " + describe(kind)
                + (declared.isPresent() ? ", as declared." : factor.differenced() ? "." : ", since " + evidence + "."));
        inferred.filter(other -> other != kind)
                .ifPresent(other -> warnings.add(subject + " is declared as " + describe(kind) + ", but " + evidence
                        + ", which indicates " + describe(other) + "."));
        double[] growth = kind == Outcome.Kind.GROWTH ? values : MathArrays.ebeSubtract(current, previous);
        return new Outcome(factor.variable(), factor.differenced(), kind, Math.sqrt(StatUtils.variance(growth)));
    }

    private static String describe(Outcome.Kind kind) {
        return kind == Outcome.Kind.GROWTH ? "a growth rate" : "the logarithm of a level";
    }
}
