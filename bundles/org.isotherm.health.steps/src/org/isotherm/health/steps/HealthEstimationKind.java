package org.isotherm.health.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TextColumn;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.estimation.HealthEstimates;
import org.isotherm.health.estimation.HealthEstimator;
import org.isotherm.health.estimation.SampleRules;
import org.isotherm.health.estimation.Samples;
import org.isotherm.health.estimation.Uncertainty;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.panel.Observation;
import org.isotherm.health.regression.Covariances;
import org.isotherm.health.regression.Inference;
import org.isotherm.health.steps.model.HealthEstimation;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.RuleSet;
import org.isotherm.health.steps.model.StandardErrors;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Estimates the three equations of health and survival. */
final class HealthEstimationKind implements StepKind<HealthEstimation> {
    @Override
    public EClass type() {
        return HealthPackage.Literals.HEALTH_ESTIMATION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(HealthProcess.class);
    }

    @Override
    public void check(HealthEstimation step, Problems problems) {
        if (step.getFirstYear() > step.getLastYear()) {
            problems.add(
                    step,
                    HealthPackage.Literals.HEALTH_ESTIMATION__LAST_YEAR,
                    "The last year must not be before the first.");
        }
    }

    private static SampleRules rules(HealthEstimation step) {
        return new SampleRules(
                step.getRules() == RuleSet.THESIS,
                step.getFirstYear(),
                step.getLastYear(),
                step.getMinimumAge(),
                step.getWaveYears());
    }

    @Override
    public Optional<Result> preview(HealthEstimation step, StepContext context) {
        return Optional.of(withSamples(Samples.of(context.input(step.getPanel(), HealthPanel.class), rules(step)))
                .build());
    }

    private static Result.Builder withSamples(Samples samples) {
        return Result.builder()
                .table(HealthColumns.tabulateRowCounts("samples", "Rows kept and dropped", samples.counts()));
    }

    @Override
    public Result run(HealthEstimation step, StepContext context) {
        HealthPanel panel = context.input(step.getPanel(), HealthPanel.class);
        checkWaveYears(step, panel.observations());
        HealthEstimator estimator = new HealthEstimator(panel, rules(step), HealthSettings.link(step.getLink()));
        Samples samples = estimator.samples();
        HealthEstimates estimates = estimator.estimate(context.progress().part(0, 0.2));
        HealthEstimator.Errors errors = estimator.errors(
                estimates, context.workers(), context.progress().part(0.2, 1));
        Uncertainty shown = requireUncertainty(step, errors);
        Inference inference = new Inference(
                switch (shown) {
                    case MODEL -> Double.POSITIVE_INFINITY;
                    case STACKED_PERSON -> samples.persons() - 1;
                    case STACKED_YEAR, JACKKNIFE_YEAR, DEFAULT -> samples.waves().length - 1;
                },
                new Confidence(step.getConfidence()));
        double[] weights = estimates.temperatureEffect(step.getEffectAge());
        List<String> terms = new ArrayList<>();
        for (int e = 0; e < HealthEstimates.EQUATIONS.size(); e++) {
            estimates.fits().get(e).terms().stream()
                    .map((HealthEstimates.EQUATIONS.get(e) + ": ")::concat)
                    .forEach(terms::add);
        }
        terms.add("proxy: 1 °C at age " + step.getEffectAge());
        Function<double[][], double[]> errorsOf = covariance ->
                append(Covariances.standardErrors(covariance), Covariances.standardError(covariance, weights));
        Coefficients coefficients = new Coefficients(
                terms,
                terms.stream().map(HealthColumns::capitalise).toList(),
                append(estimates.stacked(), Vectors.dot(weights, estimates.stacked())),
                errorsOf.apply(errors.covariances().get(shown)),
                inference);
        List<Column> allErrors = new ArrayList<>(List.of(TextColumn.of("term", terms)));
        errors.covariances()
                .forEach((kind, covariance) -> allErrors.add(
                        new NumberColumn(kind.name().toLowerCase(Locale.ROOT), errorsOf.apply(covariance))));
        Quantity effect = coefficients
                .quantity(
                        terms.size() - 1,
                        "temperature_effect",
                        "Effect of 1 °C at age " + step.getEffectAge(),
                        "conditions")
                .defined("The change in the expected number of chronic conditions. It is an association.");
        HealthProcess process = estimator.process(estimates);
        Result.Builder result = withSamples(samples)
                .quantity(effect)
                .quantity(Quantity.of("persons", "Persons", samples.persons(), ""))
                .quantity(Quantity.of("deaths", "Deaths", samples.deaths(), ""))
                .quantity(Quantity.of("waves", "Waves", samples.waves().length, ""))
                .table(coefficients.buildTable(describe(shown)))
                .table(tabulateErrors(new Table(allErrors), coefficients.declareTerms()))
                .table(tabulateFits(estimates))
                .note(describe(shown))
                .value(process)
                .citation(HealthModule.CITATION);
        errors.jackknifeFault()
                .ifPresent(fault -> result.warning(
                        "health.no-jackknife",
                        "There is no jackknife, so errors that allow for shocks common to a wave are unavailable. "
                                + fault));
        ProcessCharts.add(process, result);
        addWarnings(step, shown, errors.jackknifeFault().isEmpty(), effect, samples.waves().length, result);
        addExcludedWaves(step, panel, result);
        return result.build();
    }

    private static ResultTable tabulateErrors(Table errors, ColumnSpec terms) {
        ColumnSpec model = ColumnSpec.of("model", "Independent rows").withFormat(ColumnSpec.Format.ROW_VALUE);
        return ResultTable.of(
                "standard-errors",
                "Standard errors by each method",
                errors,
                terms,
                model,
                model.derive("stacked_person", "Clustered by person"),
                model.derive("stacked_year", "Clustered by wave"),
                model.derive("jackknife_year", "Jackknife over waves"),
                model.derive("default", "Person and jackknife (default)"));
    }

    private static ResultTable tabulateFits(HealthEstimates estimates) {
        TableBuilder fits = new TableBuilder("equation", "observations", "log_likelihood", "r_squared");
        IntStream.range(0, estimates.fits().size())
                .forEach(e -> fits.row(
                        HealthEstimates.EQUATIONS.get(e),
                        estimates.fits().get(e).observations(),
                        estimates.fits().get(e).logLikelihood(),
                        estimates.fits().get(e).explained()));
        return ResultTable.of(
                "fit",
                "The fit of each equation; R² is McFadden's for transitions and survival",
                fits.build(),
                ColumnSpec.ofKey("equation", "Equation")
                        .withRowLabels(HealthEstimates.EQUATIONS.stream()
                                .map(HealthColumns::capitalise)
                                .toList()),
                ColumnSpec.of("observations", "Observations"),
                ColumnSpec.of("log_likelihood", "Log likelihood"),
                ColumnSpec.of("r_squared", "R²"));
    }

    /** In a yearly panel, two-year pairs omit everyone who dies in the first year, which halves mortality. */
    private static void checkWaveYears(HealthEstimation step, List<Observation> rows) {
        IntToLongFunction countGaps = years -> IntStream.range(1, rows.size())
                .filter(index -> rows.get(index).follows(rows.get(index - 1), years))
                .count();
        int typicalGap = countGaps.applyAsLong(1) > countGaps.applyAsLong(2) ? 1 : 2;
        if (countGaps.applyAsLong(typicalGap) > countGaps.applyAsLong(step.getWaveYears())) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    "waveYears",
                    "waveYears is " + step.getWaveYears()
                            + ", but the typical interval between a person's rows, in years, is " + typicalGap + ".",
                    QuickFix.set("waveYears", typicalGap));
        }
    }

    private static Uncertainty requireUncertainty(HealthEstimation step, HealthEstimator.Errors errors) {
        Uncertainty requested = Uncertainty.valueOf(step.getStandardErrors().getName());
        if (!errors.covariances().containsKey(requested)) {
            throw new InputException(
                    "standardErrors=" + step.getStandardErrors().getLiteral()
                            + " needs a jackknife over waves. "
                            + errors.jackknifeFault().orElse("")
                            + " Add waves, or set standardErrors to stacked-person, which ignores shocks common to a wave.",
                    QuickFix.set("standardErrors", StandardErrors.STACKED_PERSON.getLiteral()));
        }
        return requested;
    }

    private static void addExcludedWaves(HealthEstimation step, HealthPanel panel, Result.Builder result) {
        NavigableSet<Integer> years =
                panel.observations().stream().map(Observation::year).collect(Collectors.toCollection(TreeSet::new));
        warnOfExcludedWaves(
                "firstYear", step.getFirstYear(), years.headSet(step.getFirstYear(), false), years.first(), result);
        warnOfExcludedWaves(
                "lastYear", step.getLastYear(), years.tailSet(step.getLastYear(), false), years.last(), result);
    }

    private static void warnOfExcludedWaves(
            String parameter, int limit, Set<Integer> excludedYears, int inclusiveLimit, Result.Builder result) {
        if (!excludedYears.isEmpty()) {
            result.warning(Diagnostic.of(
                            "health.excluded-waves",
                            parameter + " = " + limit + " excludes these waves of the panel: "
                                    + Names.list(excludedYears.stream()
                                            .map(String::valueOf)
                                            .toList()) + ". Set it to " + inclusiveLimit + " to use them.")
                    .withSubject(Subject.ofParameter(parameter))
                    .withFix(QuickFix.set(parameter, inclusiveLimit)));
        }
    }

    private static double[] append(double[] values, double last) {
        return DoubleStream.concat(Arrays.stream(values), DoubleStream.of(last)).toArray();
    }

    private static String describe(Uncertainty shown) {
        return "Standard errors "
                + switch (shown) {
                    case MODEL -> "take each equation alone, with independent rows and a known proxy.";
                    case STACKED_PERSON -> "allow for the estimated proxy, and are clustered by person.";
                    case STACKED_YEAR -> "allow for the estimated proxy, and are clustered by wave.";
                    case JACKKNIFE_YEAR -> "come from refitting all equations without one wave at a time.";
                    case DEFAULT ->
                        "allow for the estimated proxy. They add the variance clustered by person to that of a jackknife over waves, with Student's t on one degree of freedom fewer than there are waves.";
                };
    }

    private static void addWarnings(
            HealthEstimation step,
            Uncertainty shown,
            boolean hasJackknife,
            Quantity effect,
            int waves,
            Result.Builder result) {
        result.warning(
                "health.not-causal",
                "These estimates are not causal. Temperature is compared across only " + waves
                        + " waves, over which diagnosis rates and cohorts change too, and the model assumes that warming acts on health and survival exactly as ageing does.");
        if (shown != Uncertainty.DEFAULT) {
            Diagnostic warning = Diagnostic.of(
                            "health.understated-errors",
                            "These standard errors can be far too small for temperature. The default ones are safer.")
                    .withSubject(Subject.ofParameter("standardErrors"));
            result.warning(
                    hasJackknife
                            ? warning.withFix(QuickFix.set("standardErrors", StandardErrors.DEFAULT.getLiteral()))
                            : warning);
        }
        if (effect.interval()
                .filter(interval -> interval.lower() < 0 && interval.upper() > 0)
                .isPresent()) {
            result.warning(
                    "health.uncertain-sign",
                    "The interval of the temperature effect includes zero, so the sign of any loss computed from these estimates is uncertain.");
        }
        if (step.getRules() == RuleSet.THESIS) {
            result.warning(Diagnostic.of(
                            "health.thesis-rules",
                            "The thesis's rules keep the dead in the transitions with their last health, which inflates persistence, and count one more wave of deaths without its survivors.")
                    .withFix(QuickFix.set("rules", RuleSet.STANDARD.getLiteral())));
        }
    }
}
