package org.isotherm.health.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.health.regression.ClusteredScores;
import org.isotherm.health.regression.Covariances;
import org.isotherm.health.regression.Design;
import org.isotherm.health.regression.Fit;
import org.isotherm.health.regression.Inference;
import org.isotherm.health.regression.Regression;
import org.isotherm.health.regression.RegressionSample;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.LinearRegression;
import org.isotherm.health.steps.model.OrderedRegression;
import org.isotherm.health.steps.model.RegressionStep;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Workers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** What the general regressions share: their sample, inference, and check for collinearity. */
abstract class RegressionKind<S extends RegressionStep> implements StepKind<S> {
    private static final double HIGH_INFLATION = 10;
    private static final double HIGH_CORRELATION = 0.7;
    private static final int FEW_CLUSTERS = 30;
    private static final double EXACT_FIT_R_SQUARED = 1 - 1e-13;
    /** A sandwich standard error below this multiple of the model's is rounding error. */
    private static final double MIN_ERROR_RATIO = 1e-4;

    /** An estimator with its outcome, and the equation in words. */
    record Specification(Regression model, NumberColumn outcome, String equation) {}

    /** Standard errors, with a sentence that names their estimator. */
    private record Errors(double[] values, double degreesOfFreedom, String description) {}

    abstract Specification specify(S step, RegressionSample sample, Workers workers);

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(S step, Problems problems) {
        if (step.getRegressors().stream().anyMatch(name -> name.equalsIgnoreCase(step.getOutcome()))) {
            problems.add(
                    step,
                    HealthPackage.Literals.REGRESSION_STEP__REGRESSORS,
                    "The outcome cannot be one of its own regressors.");
        }
    }

    @Override
    public Result run(S step, StepContext context) {
        TableSource source = context.input(step.getData(), TableSource.class);
        Table table = source.load(
                Stream.concat(
                                step.getRegressors().stream(),
                                Stream.of(step.getOutcome(), step.getWeight(), step.getCluster()))
                        .filter(Objects::nonNull)
                        .toList(),
                context.progress().part(0, 0.5));
        RegressionSample completeRows =
                RegressionSample.of(table, step.getRegressors(), Optional.ofNullable(step.getWeight()));
        boolean hasSamplingWeights = RegressionWeights.hasSamplingWeights(step, completeRows);
        RegressionSample sample = hasSamplingWeights
                ? new RegressionSample(
                        completeRows.rows(),
                        RegressionWeights.normaliseWeights(completeRows.design()),
                        completeRows.baseLevels())
                : completeRows;
        Specification specification = specify(step, sample, context.workers());
        Fit fit = specification.model.fit(
                specification.outcome, sample.design(), context.progress().part(0.5, 1));
        Result.Builder result = Result.builder().note(specification.equation);
        TermLabels labels = new TermLabels(source, step.getRegressors(), sample);
        String outcomeLabel = TermLabels.formatLabel(source, step.getOutcome());
        Errors errors = infer(step, sample, hasSamplingWeights, specification, fit, result);
        Coefficients coefficients = new Coefficients(
                fit.terms(),
                labels.getLabels(fit.terms()),
                fit.estimates(),
                removeDegenerateErrors(errors.values, fit, labels, result),
                new Inference(errors.degreesOfFreedom, new Confidence(step.getConfidence())));
        Set<String> taken = new HashSet<>(Set.of("observations", "log_likelihood", "r_squared", "pseudo_r_squared"));
        for (int j = 0; j < fit.terms().size(); j++) {
            String name = fit.terms().get(j).replaceAll("[^\\p{L}\\p{N}-]+", "_");
            while (!taken.add(name)) {
                name += "_";
            }
            result.quantity(coefficients.quantity(j, name, coefficients.labels().get(j), ""));
        }
        int firstSlope = step instanceof OrderedRegression ? 0 : 1;
        result.quantity(Quantity.of(
                        "observations",
                        "Observations",
                        hasSamplingWeights ? sample.design().rows() : fit.observations(),
                        ""))
                .quantity(
                        step instanceof LinearRegression
                                ? Quantity.of("r_squared", "R²", fit.explained(), "")
                                : Quantity.of("pseudo_r_squared", "McFadden's R²", fit.explained(), ""))
                .figure(
                        "coefficients",
                        "Slopes of " + outcomeLabel,
                        coefficients.chart(
                                firstSlope,
                                firstSlope + sample.design().columns().size()))
                .table(coefficients.buildTable("Outcome: " + outcomeLabel + ". Rows used: "
                        + sample.rows().rowCount() + ". "
                        + (step.getWeight() == null
                                ? ""
                                : "Weights: " + TermLabels.formatLabel(source, step.getWeight()) + ". ")
                        + errors.description))
                .table(tabulateSample(step, table, sample))
                .note("Rows used: " + sample.rows().rowCount() + " of " + table.rowCount()
                        + ". Rows with a missing value or no weight are left out.");
        // An exact fit has no finite likelihood.
        if (!isExactFit(fit)) {
            result.quantity(Quantity.of("log_likelihood", "Log likelihood", fit.logLikelihood(), ""));
        }
        sample.baseLevels()
                .forEach((column, level) ->
                        result.note("The indicators of '" + column + "' are measured against '" + level + "'."));

        if (context.wantsDetail()) {
            addCollinearity(sample.design(), labels, result);
        }
        return result.build();
    }

    private static ResultTable tabulateSample(RegressionStep step, Table input, RegressionSample sample) {
        double clusterCount = step.getCluster() == null
                ? Double.NaN
                : Arrays.stream(sample.clusters(step.getCluster())).distinct().count();
        return ResultTable.of(
                "sample",
                "Sample size",
                new TableBuilder("rows_read", "rows_used", "clusters")
                        .row(input.rowCount(), sample.rows().rowCount(), clusterCount)
                        .build(),
                ColumnSpec.of("rows_read", "Rows read"),
                ColumnSpec.of("rows_used", "Rows used"),
                ColumnSpec.of("clusters", "Clusters"));
    }

    private static Errors infer(
            RegressionStep step,
            RegressionSample sample,
            boolean hasSamplingWeights,
            Specification specification,
            Fit fit,
            Result.Builder result) {

        if (isExactFit(fit)) {
            result.warning(Diagnostic.of(
                            "health.exact-fit",
                            "The regressors determine '" + step.getOutcome()
                                    + "' exactly, so there are no standard errors or intervals. Check whether a regressor is derived from the outcome.")
                    .withSubject(Subject.ofColumn(step.getOutcome())));
            double[] undefined = new double[fit.terms().size()];
            Arrays.fill(undefined, Double.NaN);
            return new Errors(undefined, Double.POSITIVE_INFINITY, "An exact fit has no standard errors.");
        }
        if (step.getCluster() == null && !hasSamplingWeights) {
            String description = "Standard errors assume independent observations.";
            result.note(description);
            return new Errors(
                    fit.standardErrors(),
                    step instanceof LinearRegression
                            ? fit.observations() - fit.terms().size()
                            : Double.POSITIVE_INFINITY,
                    description);
        }
        ClusteredScores scores = new ClusteredScores(fit.terms().size())
                .add(
                        0,
                        specification.model.scores(specification.outcome, sample.design(), fit.estimates()),
                        step.getCluster() == null
                                ? IntStream.range(0, sample.design().rows()).toArray()
                                : sample.clusters(step.getCluster()));
        double[] errors = Covariances.standardErrors(scores.covariance(fit.bread()));
        if (hasSamplingWeights) {
            result.note("Column '" + step.getWeight()
                    + "' is taken as sampling weights, so the standard errors are sandwich estimates.");
        }
        if (step.getCluster() != null) {
            result.note("Standard errors are clustered by '" + step.getCluster() + "', with G = " + scores.clusters()
                    + " clusters, the factor G/(G−1) and Student's t on G − 1 degrees of freedom.");
        }
        if (scores.clusters() < FEW_CLUSTERS) {
            result.warning(Diagnostic.of(
                            step.getCluster() == null ? "health.few-rows" : "health.few-clusters",
                            "With only " + scores.clusters() + (step.getCluster() == null ? " rows" : " clusters")
                                    + ", the standard errors are likely to be too small.")
                    .withSubject(Subject.ofColumn(Objects.requireNonNullElse(step.getCluster(), step.getWeight()))));
        }
        return new Errors(
                errors,
                scores.clusters() - 1,
                step.getCluster() == null
                        ? "Standard errors are sandwich estimates."
                        : "Standard errors are clustered by '" + step.getCluster() + "'.");
    }

    private static boolean isExactFit(Fit fit) {
        return fit.explained() > EXACT_FIT_R_SQUARED;
    }

    /** Returns NaN for a term whose scores sum to zero in every cluster, as with one indicator for each cluster. */
    private static double[] removeDegenerateErrors(double[] errors, Fit fit, TermLabels labels, Result.Builder result) {
        double[] modelErrors = fit.standardErrors();
        double[] validErrors = errors.clone();
        List<String> degenerateTerms = new ArrayList<>();
        for (int term = 0; term < errors.length; term++) {
            if (errors[term] < MIN_ERROR_RATIO * modelErrors[term]) {
                validErrors[term] = Double.NaN;
                degenerateTerms.add(fit.terms().get(term));
            }
        }
        if (!degenerateTerms.isEmpty()) {
            result.warning(labels.createWarning(
                    "health.degenerate-errors",
                    "The model fits each cluster's mean exactly, so there is no standard error or interval for "
                            + Names.list(degenerateTerms.stream()
                                    .map(term -> "'" + term + "'")
                                    .toList()) + ".",
                    degenerateTerms));
        }
        return validErrors;
    }

    private static void addCollinearity(Design design, TermLabels labels, Result.Builder result) {
        double[] inflation = design.varianceInflation();
        addCorrelations(design, labels, result);
        result.table(
                "collinearity",
                "How much the other regressors inflate each one's variance",
                Table.of(TextColumn.of("term", design.names()), new NumberColumn("variance_inflation", inflation)),
                labels.declareColumn("term", "Term"),
                ColumnSpec.of("variance_inflation", "Variance inflation factor"));
        int[] inflatedIndices = IntStream.range(0, inflation.length)
                .filter(j -> inflation[j] > HIGH_INFLATION)
                .toArray();
        List<String> high = Arrays.stream(inflatedIndices)
                .mapToObj(j -> "'" + design.names().get(j) + "' (" + Numbers.rounded(inflation[j], 3) + " times)")
                .toList();
        if (!high.isEmpty()) {
            result.warning(labels.createWarning(
                    "health.collinearity",
                    "The regressors are strongly collinear, so their separate effects are poorly determined. The variance is inflated for "
                            + Names.list(high) + ".",
                    Arrays.stream(inflatedIndices).mapToObj(design.names()::get).toList()));
        }
    }

    private static void addCorrelations(Design design, TermLabels labels, Result.Builder result) {
        List<String> names = design.names();
        double[][] correlations = design.correlations();
        List<String> pairs = new ArrayList<>();
        List<String> correlatedTerms = new ArrayList<>();
        TableBuilder table = new TableBuilder("regressor", "other", "correlation");
        for (int j = 0; j < names.size(); j++) {
            for (int i = 0; i < j; i++) {
                table.row(names.get(i), names.get(j), correlations[j][i]);
                if (Math.abs(correlations[j][i]) > HIGH_CORRELATION) {
                    correlatedTerms.addAll(List.of(names.get(i), names.get(j)));
                    pairs.add("'" + names.get(i) + "' and '" + names.get(j) + "' ("
                            + Numbers.rounded(correlations[j][i], 3) + ")");
                }
            }
        }
        if (names.size() > 1) {
            result.table(ResultTable.of(
                            "correlations",
                            "Correlation of each pair of regressors",
                            table.build(),
                            labels.declareColumn("regressor", "Regressor"),
                            labels.declareColumn("other", "Second regressor"),
                            ColumnSpec.of("correlation", "Correlation"))
                    .withLargestAsExcerpt("correlation", 20));
        }
        if (!pairs.isEmpty()) {
            result.warning(labels.createWarning(
                    "health.correlated-regressors",
                    "Some regressors are highly correlated, so either can stand in for the other: " + Names.list(pairs)
                            + ".",
                    correlatedTerms));
        }
    }
}
