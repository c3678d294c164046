package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.PanelUnitCheck;
import org.isotherm.data.transform.FilteredSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.UnitGroups;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.Equation;
import org.isotherm.macro.projection.HorizonException;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.Inference;
import org.isotherm.macro.projection.KernelLags;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.LocalProjector;
import org.isotherm.macro.projection.PathChange;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.projection.Sample;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.projection.State;
import org.isotherm.macro.projection.Variable;
import org.isotherm.macro.steps.model.FurtherShock;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.macro.steps.model.OutcomeScale;
import org.isotherm.macro.steps.model.StateTransition;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/**
 * A projection step with its inputs, so that later steps can estimate it again with changes.
 *
 * @param step a private copy
 * @param sources the results of the steps whose scale it borrows, by their names
 */
record ProjectionSetup(LocalProjection step, TableSource data, Map<String, Result> sources) {
    static ProjectionSetup of(LocalProjection step, StepContext context) {
        return new ProjectionSetup(
                EcoreUtil.copy(step),
                context.input(step.getData(), TableSource.class),
                Stream.concat(
                                Stream.of(step.getTemperatureFrom()),
                                step.getFurtherShocks().stream().map(FurtherShock::getScaleFrom))
                        .filter(Objects::nonNull)
                        .distinct()
                        .collect(Collectors.toMap(name -> name, context::result)));
    }

    /** Loads the data, with these further columns. The shock is not yet split. */
    Projection load(List<String> further, Progress progress) {
        List<Variable> shocks = new ArrayList<>(List.of(new Variable(step.getShock(), step.isShockDifferenced())));
        step.getFurtherShocks().forEach(shock -> shocks.add(new Variable(shock.getVariable(), shock.isDifferenced())));
        Equation equation = new Equation(
                step.getOutcome(),
                Equation.Form.valueOf(step.getForm().name()),
                step.getOutcomeLags(),
                shocks,
                step.getShockLags(),
                MacroSettings.lags(step.getControls()),
                Equation.Trend.valueOf(step.getTrend().name()),
                Optional.ofNullable(step.getTrendGroup()),
                step.isYearEffects());
        List<String> columns = Stream.of(
                        equation.columns(),
                        further,
                        step.getCarried(),
                        Arrays.asList(
                                step.getTemperature(),
                                step.getWeight(),
                                step.getFilterColumn(),
                                step.getInstrument(),
                                step.getState()))
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .toList();
        Panel panel = loadPanel(columns, progress);
        List<String> carried = new ArrayList<>(step.getCarried());
        Window window = findReadWindow(panel, equation);
        String outcome = step.getOutcome();
        if (step.isLogarithm() || step.getOutcomeScale() == OutcomeScale.FRACTION) {
            String converted = formatConvertedOutcome(outcome);
            panel = panel.with(
                    converted,
                    step.isLogarithm()
                            ? OutcomeTransform.computeLogarithms(panel, outcome, window)
                            : Vectors.scaled(panel.series(outcome, Window.ALL), 100));
            equation = replaceOutcome(equation, converted);
        } else if (step.getOutcomeScale() != OutcomeScale.UNCHANGED) {
            equation = equation.withOutcome(formatConvertedOutcome(outcome));
            panel = panel.withCumulated(
                    equation.outcome(),
                    step.getOutcomeScale() == OutcomeScale.GROWTH
                            ? OutcomeTransform.computeLogGrowth(panel, outcome, window)
                            : panel.series(outcome, Window.ALL));
        }
        if (carried.stream().anyMatch(this::isOutcome)) {
            carried.add(equation.outcome());
        }
        KernelLags lags = switch (step.getKernelLagRule()) {
            case FIXED -> KernelLags.fixed(step.getKernelLags());
            case AUTOMATIC -> KernelLags.AUTOMATIC;
            case HORIZON -> KernelLags.HORIZON;
        };
        return new Projection(
                panel,
                equation,
                new Sample(
                        panel.window(step.getFirstYear(), step.getLastYear()),
                        Set.copyOf(carried),
                        Optional.ofNullable(step.getWeight()),
                        step.isLagsBeforeWindow()),
                lags,
                new Inference(
                        Inference.Dependence.valueOf(step.getErrors().name()),
                        Inference.SmallSample.valueOf(step.getSmallSample().name())),
                Stream.ofNullable(step.getInstrument()).map(Variable::level).toList());
    }

    /**
     * Returns the regressand's name, given the name or label {@code outcome} of the column that it is computed from.
     */
    private String formatConvertedOutcome(String outcome) {
        if (step.isLogarithm()) {
            return "100 ln(" + outcome + ")";
        }
        return switch (step.getOutcomeScale()) {
            case UNCHANGED -> outcome;
            case FRACTION -> "100 " + outcome;
            case GROWTH, LOG_GROWTH -> "cumulated " + outcome;
        };
    }

    VariableLabels createLabels() {
        String outcomeLabel = new VariableLabels(data, Map.of()).formatInline(step.getOutcome());
        return new VariableLabels(
                data, Map.of(formatConvertedOutcome(step.getOutcome()), formatConvertedOutcome(outcomeLabel)));
    }

    private boolean isOutcome(String column) {
        return column.equalsIgnoreCase(step.getOutcome());
    }

    private Panel loadPanel(List<String> columns, Progress progress) {
        TableSource rows = step.getSample() == null ? data : new FilteredSource(data, new Formula(step.getSample()));
        Panel panel = MacroSettings.panel(step, rows, columns, progress);
        if (step.getFilterColumn() != null) {
            panel = panel.only(UnitGroups.withValue(panel, step.getFilterColumn(), step.getFilterValues())::get);
        }
        if (step.getUnit() != null) {
            PanelUnitCheck.check(
                    step,
                    panel.labels(step.getUnit()),
                    condition -> Optional.of(QuickFix.set(
                            "sample",
                            step.getSample() == null ? condition : "(" + step.getSample() + ") and " + condition)));
        }
        return step.getTemperature() == null
                ? panel
                : TemperatureConversion.of(data, step.getTemperature()).applyTo(panel);
    }

    /** Returns the step's window, extended by the earlier periods from which it reads the outcome. */
    private Window findReadWindow(Panel panel, Equation equation) {
        Window window = panel.window(step.getFirstYear(), step.getLastYear());
        if (step.getFirstYear() == null) {
            return window;
        }
        int maxLag = equation.laggedRegressors().stream()
                .filter(lags -> isOutcome(lags.variable().column()))
                .mapToInt(lags -> lags.last() + (lags.variable().differenced() ? 1 : 0))
                .reduce(Math.max(1, step.getYearsBefore()), Math::max);
        int carriedCount = step.getCarried().stream().anyMatch(this::isOutcome) ? 1 : 0;
        return new Window(window.first() - (step.isLagsBeforeWindow() ? maxLag : carriedCount), window.last());
    }

    /** Replaces the outcome with {@code column}, also where it is a control. */
    private Equation replaceOutcome(Equation equation, String column) {
        return equation.withOutcome(column)
                .withControls(equation.controls().stream()
                        .map(control -> isOutcome(control.variable().column())
                                ? new Lags(
                                        new Variable(column, control.variable().differenced()),
                                        control.first(),
                                        control.last())
                                : control)
                        .toList());
    }

    Optional<State> state() {
        return Optional.ofNullable(step.getState())
                .map(column -> new State(
                        column,
                        step.getStateLag(),
                        step.getTransition() == StateTransition.SMOOTH
                                ? new State.Smooth(step.getTransitionSpeed(), step.isStandardiseState())
                                : new State.Indicator(Stream.ofNullable(step.getStateThreshold())
                                        .mapToDouble(Double::doubleValue)
                                        .findFirst()),
                        step.isControlsByState()));
    }

    /** With the shock in two parts, if the step splits it or has a state. */
    Projection split(Projection whole) {
        return switch (step.getSplit()) {
            case NONE -> state().map(state -> state.applyTo(whole)).orElse(whole);
            case SIGN -> whole.splitBySign();
            case SIZE -> whole.splitBySize(step.getSplitPercentile());
        };
    }

    FittedProjection fit(Workers workers, Progress progress) {
        Projection whole = load(List.of(), progress);
        Projection projection = split(whole);
        List<HorizonFit> fits;
        try {
            fits = new LocalProjector(projection)
                    .estimate(-step.getYearsBefore(), step.getHorizon(), workers, progress.part(0, 0.5));
        } catch (HorizonException tooFar) {
            // Temperature's own response may end sooner, and then its limit is the one to advise.
            if (tooFar.horizon() > 0 && step.getTemperatureFrom() == null && step.getTemperature() != null) {
                new LocalProjector(whole.with(whole.equation().withOutcome(step.getTemperature())))
                        .estimate(tooFar.horizon() - 1, workers, progress.silent());
            }
            throw tooFar;
        }
        double scale = 1;
        Optional<Response> temperature = Optional.empty();
        if (step.getTemperatureFrom() != null) {
            ShockResponse other = borrow(step.getTemperatureFrom(), whole, 0);
            if (other.temperature().length() <= step.getHorizon()) {
                throw new InputException(
                        "The horizon can be at most that of '" + step.getTemperatureFrom() + "', "
                                + (other.temperature().length() - 1) + ", to share its temperature response.",
                        QuickFix.set("horizon", other.temperature().length() - 1));
            }
            scale = other.shockScale();
            temperature = Optional.of(other.temperature().upTo(step.getHorizon()));
        } else if (step.getTemperature() != null) {
            Equation equation = whole.equation().withOutcome(step.getTemperature());
            Response raw = PathChange.toLevels(equation.form(), step.getHorizon())
                    .apply(new LocalProjector(whole.with(equation))
                            .estimate(step.getHorizon(), workers, progress.part(0.5, 1)));
            scale = step.isStandardise() ? PathChange.impact(raw.estimates()) : 1;
            temperature = Optional.of(raw.scaled(1 / scale));
        }
        double[] scales = Cells.constant(projection.equation().shocks().size(), scale);
        for (int i = 0; i < step.getFurtherShocks().size(); i++) {
            String source = step.getFurtherShocks().get(i).getScaleFrom();
            scales[i + 1] = source == null ? 1 : borrow(source, whole, i + 1).shockScale();
        }
        return new FittedProjection(this, whole, projection, fits, scales, temperature);
    }

    /** The responses of another step, once it is clear that they are to the same shock. */
    private ShockResponse borrow(String name, Projection whole, int shock) {
        Result source = sources.get(name);
        source.value(FittedProjection.class)
                .ifPresent(other -> other.requireShock(
                        whole.panel(), whole.equation().shocks().get(shock), name));
        return source.value(ShockResponse.class)
                .orElseThrow(() -> new InputException(
                                "'" + name
                                        + "' has no response of temperature to share. Name its temperature column, and do not split its shock.")
                        .withSubject(Subject.ofInput(name)));
    }
}
