package org.isotherm.macro.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.isotherm.macro.panel.Panel;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * Everything that defines a local projection but its horizons.
 *
 * @param instruments one for each of the first shocks; any later shock is its own
 */
public record Projection(
        Panel panel,
        Equation equation,
        Sample sample,
        KernelLags kernelLags,
        Inference inference,
        List<Variable> instruments) {
    /** By least squares, with Driscoll-Kraay errors. */
    public Projection(Panel panel, Equation equation, Sample sample, KernelLags kernelLags) {
        this(panel, equation, sample, kernelLags, Inference.DRISCOLL_KRAAY, List.of());
    }

    public Projection {
        instruments = List.copyOf(instruments);
        new Checks()
                .that(instruments.size() <= equation.shocks().size(), "There are more instruments than shocks.")
                .orThrow();
    }

    public Projection withInstruments(List<Variable> others) {
        return new Projection(panel, equation, sample, kernelLags, inference, others);
    }

    /** For a method that is defined for least squares alone. */
    public void refuseInstruments(String method) {
        new Checks()
                .that(instruments.isEmpty(), method + " takes no projection with an instrument.")
                .orThrow();
    }

    public Projection with(Panel other) {
        return new Projection(other, equation, sample, kernelLags, inference, instruments);
    }

    public Projection with(Equation other) {
        return new Projection(panel, other, sample, kernelLags, inference, instruments);
    }

    public Projection with(Sample other) {
        return new Projection(panel, equation, other, kernelLags, inference, instruments);
    }

    /** The values of the first shock within the window, and before it if lags may come from there. */
    public double[] shock() {
        return sample.series(panel, equation.shocks().getFirst());
    }

    /** The response to the first shock at horizons 0 to {@code lastHorizon}. */
    public Response response(int lastHorizon, Workers workers, Progress progress) {
        return HorizonFit.response(new LocalProjector(this).estimate(lastHorizon, workers, progress), 0);
    }

    /** With the first shock set to 0 in one year, which gets a dummy. */
    public Projection withoutYear(int year) {
        refuseInstruments("Leaving out a year");
        double[] shock = shock();
        double[] dummy = new double[shock.length];
        for (int unit = 0; unit < panel.units().size(); unit++) {
            shock[panel.cell(unit, year)] = 0;
            dummy[panel.cell(unit, year)] = 1;
        }
        List<Variable> shocks = new ArrayList<>(equation.shocks());
        shocks.set(0, Variable.level(shocks.getFirst().label() + " without " + year));
        Variable marker = Variable.level("[year = " + year + "]");
        return with(panel.with(shocks.getFirst().column(), shock).with(marker.column(), dummy))
                .with(equation.withShocks(shocks, equation.shockLags()).plus(List.of(new Lags(marker, 0, 0))));
    }

    /** With the only shock as two: where it is at least 0, and where it is negative. Its lags stay whole. */
    public Projection splitBySign() {
        return split(value -> value >= 0, "positive", "negative");
    }

    /**
     * With the only shock as two: small and big. A big one reaches, in absolute value, this percentile of the signed
     * shock.
     */
    public Projection splitBySize(double percentile) {
        new Checks()
                .that(percentile > 0 && percentile < 100, "The percentile must lie between 0 and 100.")
                .orThrow();
        double[] sorted = Arrays.stream(new Sample(sample.window(), sample.carried(), sample.weight())
                        .series(panel, equation.shocks().getFirst()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            throw new InputException("The shock has no value in the chosen years.");
        }
        double rank = sorted.length * percentile / 100;
        // Stata's rule: the mean of two neighbours at a whole rank, and otherwise the next value.
        double limit = (sorted[(int) Math.ceil(rank) - 1] + sorted[(int) rank]) / 2;
        return split(value -> Math.abs(value) < limit, "small", "big");
    }

    private Projection split(DoublePredicate isFirst, String firstName, String secondName) {
        refuseInstruments("Splitting the shock");
        new Checks()
                .that(equation.shocks().size() == 1, "Only a single shock can be split.")
                .orThrow();
        Variable whole = equation.shocks().getFirst();
        double[] second = shock();
        double[] first = Arrays.stream(second)
                .map(value -> isFirst.test(value) ? value : 0 * value)
                .toArray();
        Vectors.addScaled(second, -1, first);
        List<Variable> parts = Stream.of(firstName, secondName)
                .map(name -> Variable.derive(name + " " + whole.label(), new Derivation.Part(name, whole)))
                .toList();
        return with(panel.with(parts.get(0).column(), first).with(parts.get(1).column(), second))
                .with(equation.withShocks(parts, 0)
                        .plus(
                                equation.shockLags() == 0
                                        ? List.of()
                                        : List.of(new Lags(whole, 1, equation.shockLags()))));
    }
}
