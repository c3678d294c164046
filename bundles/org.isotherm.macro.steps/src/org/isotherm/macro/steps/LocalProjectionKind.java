package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.LocalProjector;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.projection.Variable;
import org.isotherm.macro.steps.model.ErrorKind;
import org.isotherm.macro.steps.model.Form;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.OutcomeScale;
import org.isotherm.macro.steps.model.Split;
import org.isotherm.macro.steps.model.TemperatureShock;
import org.isotherm.model.Fix;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.solver.module.Gap;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.SamplingError;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Estimates the response of an outcome and, when asked, that of temperature to the same shock. */
final class LocalProjectionKind implements StepKind<LocalProjection> {
    /** With fewer years at the last horizon, one recession can decide the response. */
    static final int FEWEST_YEARS = 30;

    @Override
    public EClass type() {
        return MacroPackage.Literals.LOCAL_PROJECTION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(ShockResponse.class, FittedProjection.class, SamplingError.class);
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                Presets.of("World series, 1960-2019", "ts-pwt"),
                Presets.of("World series, 1860-2019", "ts-bu"),
                Presets.of("Country panel, 1960-2019", "pl-pwt"),
                Presets.of("Country panel, 1860-2019", "pl-bu"));
    }

    @Override
    public void check(LocalProjection step, Problems problems) {
        if (step.getTemperature() != null && step.getTemperatureFrom() != null) {
            problems.add(
                    step,
                    MacroPackage.Literals.LOCAL_PROJECTION__TEMPERATURE_FROM,
                    "Name either a temperature column or another projection, not both.");
        }
        if ((step.getFilterColumn() == null) != step.getFilterValues().isEmpty()
                || step.getFilterColumn() != null && step.getUnit() == null) {
            problems.add(
                    step,
                    MacroPackage.Literals.LOCAL_PROJECTION__FILTER_COLUMN,
                    "A filter needs a panel, a column and the values to keep.");
        }
        if (step.getSplit() != Split.NONE && !step.getFurtherShocks().isEmpty()) {
            problems.add(step, MacroPackage.Literals.LOCAL_PROJECTION__SPLIT, "Only a single shock can be split.");
        }
        if (step.getState() != null
                && (step.getSplit() != Split.NONE || !step.getFurtherShocks().isEmpty())) {
            problems.add(
                    step,
                    MacroPackage.Literals.LOCAL_PROJECTION__STATE,
                    "Only a single shock that is not split can depend on a state.");
        }
        if (step.getInstrument() != null && step.getSplit() != Split.NONE) {
            problems.add(
                    step,
                    MacroPackage.Literals.LOCAL_PROJECTION__INSTRUMENT,
                    "A split shock cannot have an instrument.");
        }
        if (List.of(ErrorKind.BY_UNIT, ErrorKind.TWO_WAY).contains(step.getErrors()) && step.getUnit() == null) {
            problems.add(
                    step,
                    MacroPackage.Literals.LOCAL_PROJECTION__ERRORS,
                    "Clustered errors need a panel. Name the country column.");
        }
        if (step.getForm() == Form.LEVEL
                && List.of(OutcomeScale.GROWTH, OutcomeScale.LOG_GROWTH).contains(step.getOutcomeScale())) {
            Setting form = Setting.of(step, MacroPackage.Literals.LOCAL_PROJECTION__FORM);
            problems.add(
                    form,
                    "A growth rate does not determine the level. Set form to cumulative.",
                    Optional.of(Fix.of(form, Form.CUMULATIVE.getLiteral())));
        }
        if (step.getTemperatureFrom() != null
                || step.getFurtherShocks().stream().anyMatch(shock -> shock.getScaleFrom() != null)) {
            MacroSettings.notYearly(step)
                    .ifPresent(
                            _ -> problems.add(
                                    step,
                                    MacroPackage.Literals.LOCAL_PROJECTION__TEMPERATURE_FROM,
                                    "Only a yearly projection can borrow the scale of another. Name its own temperature column."));
        }
        MacroSettings.checkLags(step.getControls(), problems);
    }

    @Override
    public Optional<Gap> lacks(LocalProjection step, Class<?> value, StepGraph graph) {
        if (value != ShockResponse.class) {
            return Optional.empty();
        }
        Optional<String> reason = MacroSettings.notYearly(step)
                .or(
                        () -> Optional.ofNullable(step.getState())
                                .map(
                                        state -> "'" + step.getName() + "' depends on the state '" + state
                                                + "', so it has no single response to a degree of warming. Use a projection without a state."));
        if (reason.isPresent()) {
            return Optional.of(new Gap(reason.get(), Optional.empty()));
        }
        if (step.getSplit() != Split.NONE) {
            return Optional.of(new Gap(
                    "'" + step.getName()
                            + "' splits its shock, so it has no single response to a degree of warming. Use a projection without a split.",
                    Optional.of(Fix.of(Setting.of(step, MacroPackage.Literals.LOCAL_PROJECTION__SPLIT), "none"))));
        }
        if (step.getTemperature() != null || step.getTemperatureFrom() != null) {
            return Optional.empty();
        }
        Optional<String> column = graph.find(step.getData()).stream()
                .flatMap(data -> graph.withUpstream(List.of(StudyPaths.segment(data))).stream())
                .map(graph::step)
                .filter(source ->
                        source instanceof TemperatureShock shock && Objects.equals(shock.getColumn(), step.getShock()))
                .map(source -> ((TemperatureShock) source).getVariable())
                .filter(Objects::nonNull)
                .findFirst();
        return Optional.of(new Gap(
                "'" + step.getName()
                        + "' does not estimate how temperature itself responds, so its response cannot be put per degree. Name its Temperature column.",
                column.map(
                        name -> Fix.of(Setting.of(step, MacroPackage.Literals.LOCAL_PROJECTION__TEMPERATURE), name))));
    }

    @Override
    public Optional<Result> preview(LocalProjection step, StepContext context) {
        ProjectionSetup setup = new ProjectionSetup(step, context.input(step.getData(), TableSource.class), Map.of());
        Projection whole = setup.load(List.of(), context.progress());
        Projection projection = setup.split(whole);
        Result.Builder result = Result.builder();
        findScaleErrors(step, projection).stream()
                .filter(finding -> isReported(step, finding))
                .forEach(finding -> result.warning(finding.toDiagnostic()));
        warnOfShortSample(result, step, projection);
        ProjectionNotes.describe(result, setup, whole, projection);
        return Optional.of(result.build());
    }

    @Override
    public Result run(LocalProjection step, StepContext context) {
        FittedProjection fitted = ProjectionSetup.of(step, context).fit(context.workers(), context.progress());
        List<ScaleFinding> findings = findScaleErrors(step, fitted.projection());
        if (findings.stream().anyMatch(finding -> isMislabelled(step, finding))) {
            // The estimates are right in the outcome's own unit, which an empty outcomeUnit stands for.
            fitted.setup().step().setOutcomeUnit(null);
        }
        Confidence level = fitted.level();
        Result.Builder result = estimates(fitted)
                .value(new ResponseError(
                        fitted,
                        drawn ->
                                estimates(drawn).value(new ResponseError.Draw()).build()));
        findings.forEach(result::value);
        findings.stream()
                .filter(finding -> isReported(step, finding))
                .forEach(finding -> result.warning(finding.toDiagnostic()));
        fitted.setup().sources().values().stream()
                .flatMap(source -> ScaleFinding.findAll(source).stream())
                .filter(finding -> finding.step() instanceof LocalProjection source
                        && finding.column().equals(source.getTemperature()))
                .forEach(result::value);
        new InferenceCheck(step, fitted.projection()).check(fitted.fits()).forEach(result::warning);
        addResponses(result, step, fitted, context);
        if (!context.wantsDetail()) {
            return result.build();
        }
        warnOfShortSample(result, step, fitted.projection());
        Optional.ofNullable(step.getTemperature())
                .flatMap(column ->
                        TemperatureConversion.of(fitted.setup().data(), column).describe())
                .ifPresent(result::note);
        if (step.getForm() == Form.DIFFERENCE) {
            Responses.add(
                    result,
                    "cumulated",
                    "Cumulated response of " + fitted.createLabels().formatInline(step.getOutcome()),
                    fitted.scale(),
                    fitted.formatUnit(),
                    BandedResponse.normal(fitted.inLevels(fitted.fits()), level));
            result.note("Later steps take the cumulated response. Its bands use the covariance across horizons.");
        }
        fitted.temperature()
                .ifPresent(temperature -> Responses.addTemperature(result, fitted.scale(), temperature, level));
        ProjectionNotes.describe(result, fitted.setup(), fitted.whole(), fitted.projection());
        ProjectionNotes.warnings(fitted).forEach(result::warning);
        result.note(ProjectionNotes.errors(fitted));
        result.table(CoefficientTables.declareProjections(
                CoefficientTables.of(fitted.projection(), fitted.fits(), context),
                fitted.scale(),
                fitted.mapTermLabels()));
        if (fitted.shockScale() != 1) {
            result.note("The shock is multiplied by " + Numbers.rounded(fitted.shockScale(), 7)
                    + ", so that it raises temperature by 1 °C on impact.");
        }
        fitted.setup().sources().forEach((name, source) -> {
            if (source.value(FittedProjection.class).isEmpty()) {
                result.warning(Diagnostic.of(
                                "macro.unidentified-shock",
                                "'" + name
                                        + "' does not say which shock it is a response to. Make sure that it is the same shock, on the same scale.")
                        .withSubject(Subject.ofInput(name)));
            }
        });
        return result.citation(
                        "Jordà, Ò. (2005). Estimation and Inference of Impulse Responses by Local Projections. American Economic Review 95(1).")
                .citation(MacroModule.CITATION)
                .build();
    }

    /** What later steps and analyses take. */
    private static Result.Builder estimates(FittedProjection fitted) {
        Quantity peak = Responses.peak(
                BandedResponse.normal(
                        HorizonFit.response(FittedProjection.fromImpact(fitted.fits()), 0), fitted.level()),
                fitted.unit());

        Result.Builder result = Result.builder()
                .value(fitted)
                .quantity(peak.withLabel(peak.label()
                        + fitted.setup()
                                .state()
                                .map(state -> ", high " + fitted.createLabels().formatInline(state.column()))
                                .orElse("")));
        fitted.responses().ifPresent(result::value);
        if (fitted.temperature().isPresent()) {
            result.quantity(
                    Quantity.of("shock_scale", "Scale of the shock", fitted.shockScale(), "")
                            .defined(
                                    "The shock is multiplied by this, so that it raises temperature by 1 °C on impact; 1 if it is not scaled."));
        }
        if (!fitted.projection().instruments().isEmpty()) {
            result.quantity(Quantity.of(
                            Responses.FIRST_STAGE,
                            "Smallest first-stage F",
                            ProjectionNotes.leastStrength(fitted.fits()),
                            "")
                    .defined("Over all horizons and states, with errors of the projection's kind."));
        }
        return result;
    }

    /** A variant may be short on purpose, so only the projection itself is doubted for its length. */
    private static void warnOfShortSample(Result.Builder result, LocalProjection step, Projection projection) {
        long years = Arrays.stream(new LocalProjector(projection).sample(step.getHorizon()))
                .map(projection.panel()::yearOf)
                .distinct()
                .count();
        if (step.getTemperature() != null
                && projection.panel().scale().isYearly()
                && years > 0
                && years < FEWEST_YEARS) {
            result.doubt(
                    "macro.short-sample",
                    "Only " + years + " years enter at horizon " + step.getHorizon()
                            + ", so one recession can decide the response and even its sign. Use a longer series; the World Bank's GDP in constant dollars starts in 1960, and that at purchasing-power parity only in 1990.");
        }
    }

    /** Returns whether {@code step} would label as percent a response that certainly is not. */
    static boolean isMislabelled(LocalProjection step, ScaleFinding finding) {
        return isReported(step, finding) && finding.severity() == ScaleFinding.Severity.NOT_PERCENT;
    }

    /** A projection that states another {@code outcomeUnit} takes an outcome on any scale. */
    static boolean isReported(LocalProjection step, ScaleFinding finding) {
        return "%".equals(step.getOutcomeUnit()) || !finding.column().equals(step.getOutcome());
    }

    static List<ScaleFinding> findScaleErrors(LocalProjection step, Projection projection) {
        Panel panel = projection.panel();
        Window window = projection.sample().window();
        Optional<ScaleFinding> outcome;
        if (step.isLogarithm()) {
            outcome = OutcomeScaleCheck.checkLevel(
                    step, panel, step.getOutcome(), window, Optional.of(QuickFix.set("logarithm", false)));
        } else if (step.getOutcomeScale() == OutcomeScale.UNCHANGED) {
            outcome = OutcomeScaleCheck.checkPercent(
                    step,
                    panel,
                    step.getOutcome(),
                    new OutcomeScaleCheck.Fixes(
                            QuickFix.set("logarithm", true),
                            QuickFix.set("outcomeScale", OutcomeScale.FRACTION.getLiteral()),
                            Optional.of(QuickFix.set("outcomeScale", OutcomeScale.GROWTH.getLiteral()))));
        } else {
            outcome = Optional.empty();
        }
        return Stream.of(
                        outcome,
                        Optional.ofNullable(step.getTemperature())
                                .flatMap(column -> TemperatureScaleCheck.check(step, panel, column, window)))
                .flatMap(Optional::stream)
                .filter(finding -> !Plausibility.isConfirmed(step, finding.column()))
                .toList();
    }

    private static void addResponses(
            Result.Builder result, LocalProjection step, FittedProjection fitted, StepContext context) {
        List<Variable> shocks = fitted.projection().equation().shocks();
        List<HorizonFit> fits = fitted.fits();
        Confidence level = fitted.level();
        VariableLabels labels = fitted.createLabels();
        String title = "Response of " + labels.formatInline(step.getOutcome());
        List<Series> lines = new ArrayList<>();
        for (int shock = 0; shock < shocks.size(); shock++) {
            String label = labels.formatVariable(shocks.get(shock));
            lines.add(Responses.series(
                    shocks.size() == 1
                            ? step.getName()
                            : step.getState() == null
                                    ? label
                                    : (shock == 0 ? "High " : "Low ") + labels.formatInline(step.getState()),
                    fits,
                    shock,
                    level));
            Table table = Responses.table(fits, shock, level);
            result.table(Responses.declareTable(
                    shock == 0 ? "response" : "response-" + (shock + 1),
                    Responses.withBands(title + " to " + label, level),
                    step.getState() == null
                            ? table
                            : table.with(TextColumn.of(
                                    "state", Collections.nCopies(fits.size(), shock == 0 ? "high" : "low"))),
                    fitted.getAxes(),
                    level));
        }
        if (step.getTemperatureFrom() != null
                && step.getForm() != Form.DIFFERENCE
                && shocks.size() == 1
                && isSameUnit(fitted, context.result(step.getTemperatureFrom()))) {
            double[] other = context.input(step.getTemperatureFrom(), ShockResponse.class)
                    .outcome()
                    .upTo(step.getHorizon())
                    .estimates();
            lines.add(Series.line(step.getTemperatureFrom(), Vectors.sequence(0, other.length), other)
                    .styled(Series.Style.DASHED));
        }
        result.figure("response", title + " to the shock", Responses.chart(fitted, lines));
        if (shocks.size() == 2) {
            List<HorizonFit> gaps =
                    fits.stream().map(fit -> fit.difference(0, 1)).toList();
            String gap = title + " to " + labels.formatVariable(shocks.get(0)) + ", less that to "
                    + labels.formatVariable(shocks.get(1));
            result.figure(
                            "difference",
                            "Difference between the two responses",
                            Responses.chart(
                                    fitted,
                                    List.of(Responses.series(
                                            step.getState() == null ? "First less second" : "High less low",
                                            gaps,
                                            0,
                                            level))))
                    .table(Responses.declareTable(
                            "difference",
                            Responses.withBands(gap, level),
                            Responses.table(gaps, 0, level),
                            fitted.getAxes(),
                            level));
        }
    }

    private static boolean isSameUnit(FittedProjection fitted, Result other) {
        return other.value(FittedProjection.class)
                .map(FittedProjection::unit)
                .orElse("%")
                .equals(fitted.unit());
    }
}
