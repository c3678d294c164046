package org.isotherm.macro.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.macro.panel.Panel;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;

/**
 * A variable on which the response depends. It gives each row a weight from 0 to 1 in the high state, and the rest in
 * the low one.
 *
 * @param lag how many periods before the shock it is read
 * @param ownControls whether the lags and controls differ between the states too; trends and effects never do
 */
public record State(String column, int lag, Transition transition, boolean ownControls) {
    /** How the variable's values become weights. */
    public sealed interface Transition {}

    /** High above the threshold. Without one, the variable must be 0 or 1. */
    public record Indicator(OptionalDouble threshold) implements Transition {}

    /**
     * The weight 1 / (1 + exp(-speed z)) of Auerbach and Gorodnichenko (2012).
     *
     * @param standardised whether z is first given mean 0 and standard deviation 1, over its values in the window
     */
    public record Smooth(double speed, boolean standardised) implements Transition {}

    public State {
        new Checks().between("stateLag", lag, 0, 1000).orThrow();
    }

    /** Such as "unemployment[t−1]". */
    public String describe() {
        return new Lags(Variable.level(column), lag, lag).describe();
    }

    /** The weight of the high state in each cell. */
    public double[] weights(Panel panel, Sample sample) {
        double[] values = sample.series(panel, Variable.level(column));
        double[] present = Arrays.stream(panel.series(column, sample.window()))
                .filter(Double::isFinite)
                .toArray();
        DoubleUnaryOperator weight =
                transition instanceof Smooth smooth ? logistic(smooth, present) : step((Indicator) transition, present);
        if (Arrays.stream(present).map(weight).distinct().limit(2).count() < 2) {
            throw new InputException(
                            "The state '" + column + "' is the same in every row, so there is nothing to compare."
                                    + (transition instanceof Indicator indicator && indicator.threshold.isPresent()
                                            ? " Choose a threshold among its values."
                                            : ""))
                    .withSubject(Subject.ofColumn(column));
        }
        return panel.lag(
                Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? value : weight.applyAsDouble(value))
                        .toArray(),
                lag);
    }

    private static DoubleUnaryOperator logistic(Smooth smooth, double[] present) {
        double centre = smooth.standardised ? StatUtils.mean(present) : 0;
        double spread = smooth.standardised ? Math.sqrt(StatUtils.variance(present)) : 1;
        return value -> 1 / (1 + Math.exp(-smooth.speed * (value - centre) / spread));
    }

    private DoubleUnaryOperator step(Indicator indicator, double[] present) {
        if (indicator.threshold.isEmpty() && Arrays.stream(present).anyMatch(value -> value != 0 && value != 1)) {
            throw new InputException(
                    "The state '" + column
                            + "' has other values than 0 and 1. Give a stateThreshold above which it is high, or set transition to smooth.",
                    QuickFix.set("transition", "smooth"));
        }
        return value -> value > indicator.threshold.orElse(0) ? 1 : 0;
    }

    /** The projection with its only shock as two: in the high state, and in the low one. */
    public Projection applyTo(Projection whole) {
        Equation equation = whole.equation();
        new Checks()
                .that(equation.shocks().size() == 1, "Only a single shock can depend on a state.")
                .orThrow();
        double[] high = weights(whole.panel(), whole.sample());
        double[] low = Arrays.stream(high).map(weight -> 1 - weight).toArray();
        Map<Variable, double[]> added = new LinkedHashMap<>();
        BiFunction<Variable, double[], Variable> adding = (variable, series) -> {
            added.put(variable, series);
            return variable;
        };
        Function<Variable, List<Variable>> inBoth = variable -> {
            double[] series = whole.sample().series(whole.panel(), variable);
            return List.of(
                    adding.apply(createInteraction(variable, 0, "high"), product(series, high)),
                    adding.apply(createInteraction(variable, 0, "low"), product(series, low)));
        };
        List<Variable> shocks = inBoth.apply(equation.shocks().getFirst());
        List<Variable> instruments =
                whole.instruments().stream().map(inBoth).flatMap(List::stream).toList();
        List<Lags> further = new ArrayList<>();
        if (equation.shockLags() > 0) {
            further.add(new Lags(equation.shocks().getFirst(), 1, equation.shockLags()));
        }
        further.add(new Lags(adding.apply(Variable.derive("high " + describe(), createWeight("high")), high), 0, 0));
        for (Design.Regressor control : ownControls ? new Design(whole).controls() : List.<Design.Regressor>of()) {
            further.add(new Lags(
                    adding.apply(
                            createInteraction(control.variable(), control.lag(), "high"),
                            product(control.series(), high)),
                    0,
                    0));
        }
        Panel panel = whole.panel();
        for (Map.Entry<Variable, double[]> each : added.entrySet()) {
            panel = panel.with(each.getKey().column(), each.getValue());
        }
        return whole.with(panel)
                .with(equation.withShocks(shocks, 0).plus(further))
                .withInstruments(instruments);
    }

    private Variable createInteraction(Variable factor, int factorLag, String regime) {
        return Variable.derive(
                new Lags(factor, factorLag, factorLag).describe() + " × " + regime + " " + describe(),
                new Derivation.Interaction(factor, factorLag, createWeight(regime)));
    }

    private Derivation.RegimeWeight createWeight(String regime) {
        return new Derivation.RegimeWeight(regime, Variable.level(column), lag);
    }

    private static double[] product(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(cell -> a[cell] * b[cell])
                .toArray();
    }
}
