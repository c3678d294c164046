package org.isotherm.panel.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.UnitYears;
import org.isotherm.data.transform.Formula;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.terms.TermParser;
import org.isotherm.panel.terms.Variables;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.Transform;

/**
 * The rows that enter a regression. They are ordered so that those in one level of the main effect follow each other.
 */
public final class Sample {
    /** How many of the data's rows were lost to each cause, in the order in which they apply. */
    public record Losses(int outsideCondition, int withoutWeight, int incomplete, int singletons) {}

    private final Specification specification;
    private final UnitYears layout;
    private final Variables variables;
    private final List<Regressor> regressors = new ArrayList<>();
    private final Regressor outcome;
    private final Selection selection;
    private final Losses losses;
    private final int[] mainStarts;
    private final List<Grouping> effects;
    private final List<Grouping> clusters;
    private final Grouping years;
    private final Optional<String> mainEffect;
    private final Map<WithinCorrelations, Map<Regressor, Double>> correlations = new ConcurrentHashMap<>();

    public Sample(Table table, Specification specification, Workers workers, Progress progress) {
        this.specification = specification;
        layout = UnitYears.of(table, specification.time(), Optional.of(specification.unit()));
        variables = new Variables(table, layout);
        for (String term : specification.terms()) {
            regressors.addAll(TermParser.parse(term, variables));
            TermParser.checkCount(regressors.size());
        }
        List<Regressor> left = TermParser.parse(specification.outcome(), variables);
        new Checks()
                .that(
                        left.size() == 1 && left.getFirst().factors().size() == 1,
                        "The outcome must be one column, such as growth or D.log_gdp.")
                .that(!regressors.isEmpty(), "The regression needs at least one term.")
                .orThrow();
        outcome = left.getFirst();

        selection = new Selection(layout, variables, table.rowCount());
        losses = new Losses(
                specification
                        .sample()
                        .map(condition -> selection.keep(
                                Table.of(new Formula(condition).evaluate(condition, table))
                                        .numbers(condition),
                                truth -> Math.abs(truth) > 0))
                        .orElse(0),
                specification
                        .weight()
                        .map(name -> selection.keep(checkedWeights(table, name), weight -> weight > 0))
                        .orElse(0),
                dropIncomplete(progress),
                specification.keepsSingletons() ? 0 : selection.dropSingletons(specification.absorbed(), workers));
        if (size() == 0) {
            throw new InputException("No row is left: " + losses.outsideCondition + " fail the condition, "
                    + losses.withoutWeight + " have no weight, " + losses.incomplete + " lack a value or a lag, and "
                    + losses.singletons + " are alone in an effect."
                    + (layout.spacing() > 1
                            ? " The times are " + layout.spacing()
                                    + " apart, and lags count single years, so write a lag as [" + layout.spacing()
                                    + "]. For D., derive a time that counts the periods."
                            : ""));
        }
        mainEffect = specification.trend().degree() > 0
                ? Optional.of(specification.trend().by())
                : specification.absorbed().stream()
                        .max(Comparator.comparingInt(
                                effect -> selection.grouping(effect).count()));
        mainStarts = mainEffect.map(this::orderBy).orElse(new int[] {0, size()});
        effects = specification.absorbed().stream().map(selection::grouping).toList();
        clusters = specification.clusters().stream().map(selection::grouping).toList();
        years = selection.years();
    }

    private static double[] checkedWeights(Table table, String name) {
        if (Arrays.stream(table.numbers(name)).anyMatch(weight -> weight < 0 || Double.isInfinite(weight))) {
            throw new InputException("The weight '" + name + "' is negative or infinite in some rows.");
        }
        return table.numbers(name);
    }

    private int dropIncomplete(Progress progress) {
        record Needed(String variable, int lag) {}
        return Stream.concat(
                        Stream.concat(Stream.of(outcome), regressors.stream())
                                .flatMap(regressor -> regressor.factors().stream())
                                .flatMap(factor -> IntStream.rangeClosed(0, factor.differenced() ? 1 : 0)
                                        .mapToObj(back -> new Needed(factor.variable(), factor.lag() + back))),
                        Stream.concat(specification.absorbed().stream(), specification.clusters().stream())
                                .flatMap(Selection::parts)
                                .map(column -> new Needed(column, 0)))
                .distinct()
                .mapToInt(needed -> {
                    progress.checkCancelled();
                    return selection.keepPresent(needed.variable, needed.lag);
                })
                .sum();
    }

    private int[] orderBy(String effect) {
        return selection.grouping(effect).runs().orElseGet(() -> {
            selection.take(selection.grouping(effect).sortedRows());
            return selection.grouping(effect).runs().orElseThrow();
        });
    }

    /** A column of the data in these rows. */
    public double[] values(String variable) {
        return variables.values(variable, 0, selection.cells());
    }

    /** Returns the units of the data, including those that have no row in the sample. */
    public List<String> getUnitNames() {
        return layout.units();
    }

    /** Returns, for each row, the index of its unit in {@link #getUnitNames}. */
    public int[] computeUnitIndices() {
        return Arrays.stream(selection.cells())
                .map(cell -> cell / layout.yearCount())
                .toArray();
    }

    public Specification specification() {
        return specification;
    }

    public List<Regressor> regressors() {
        return List.copyOf(regressors);
    }

    public int size() {
        return selection.cells().length;
    }

    public int unitCount() {
        return selection.grouping(specification.unit()).count();
    }

    /** The number of groups in the first cluster, or else of units. */
    public int clusterCount() {
        return clusters.getFirst().count();
    }

    public int fewestClusters() {
        return clusters.stream().mapToInt(Grouping::count).min().orElseThrow();
    }

    public Factor getOutcome() {
        return outcome.factors().getFirst();
    }

    public double[] computeOutcomeValues() {
        return computeValues(outcome);
    }

    double[] computeValues(Regressor regressor) {
        return variables.values(regressor, selection.cells());
    }

    /** Returns, for each row, the sample's row of the same unit in the previous year, or -1. */
    public int[] computePreviousRows() {
        int[] cells = selection.cells();
        int[] rowOfCell = new int[layout.rowOfCell().length];
        Arrays.fill(rowOfCell, -1);
        for (int row = 0; row < cells.length; row++) {
            rowOfCell[cells[row]] = row;
        }
        return Arrays.stream(cells)
                .map(cell -> cell % layout.yearCount() == 0 ? -1 : rowOfCell[cell - 1])
                .toArray();
    }

    /** Returns the levels of {@code variable} if a term has it inside {@code each}, and otherwise none. */
    public List<Transform.Level> findLevels(String variable) {
        return regressors.stream()
                .flatMap(regressor -> regressor.factors().stream())
                .filter(factor -> factor.variable().equals(variable))
                .map(Factor::transform)
                .filter(Transform.Level.class::isInstance)
                .map(Transform.Level.class::cast)
                .distinct()
                .toList();
    }

    /**
     * Returns the largest absolute correlation of each of {@code targets} with one of {@code references}, after the
     * effects are removed. The result is cached, since every draw of an analysis shares the sample.
     */
    public Map<Regressor, Double> correlateWithinEffects(List<Regressor> targets, List<Regressor> references) {
        return correlations.computeIfAbsent(
                new WithinCorrelations(targets, references), request -> request.compute(this));
    }

    public Losses losses() {
        return losses;
    }

    Grouping years() {
        return years;
    }

    /** A new array with a regressor or, after the last of them, the outcome. */
    double[] column(int place) {
        return computeValues(place < regressors.size() ? regressors.get(place) : outcome);
    }

    /** A new array. */
    double[] weights() {
        return specification.weight().map(this::values).orElseGet(() -> {
            double[] ones = new double[size()];
            Arrays.fill(ones, 1);
            return ones;
        });
    }

    /** Where the rows of each level of the main effect start: that with the trends, or else the largest. */
    int[] mainStarts() {
        return mainStarts;
    }

    List<Grouping> otherEffects() {
        return specification.absorbed().stream()
                .filter(effect -> !mainEffect.orElseThrow().equals(effect))
                .map(selection::grouping)
                .toList();
    }

    List<Grouping> effects() {
        return effects;
    }

    List<Grouping> clusters() {
        return clusters;
    }
}
