package org.isotherm.macro.steps;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.data.TimeScale;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.SeriesMatch;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.Equation;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.LocalProjector;
import org.isotherm.macro.projection.PathChange;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.projection.Sample;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.projection.Variable;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Workers;

/** An estimated projection, as later steps take it. */
public final class FittedProjection {
    private final ProjectionSetup setup;
    private final Projection whole;
    private final Projection projection;
    private final List<HorizonFit> rawFits;
    private final List<HorizonFit> fits;
    private final double[] scales;
    private final Optional<Response> temperature;

    FittedProjection(
            ProjectionSetup setup,
            Projection whole,
            Projection projection,
            List<HorizonFit> rawFits,
            double[] scales,
            Optional<Response> temperature) {
        this.setup = setup;
        this.whole = whole;
        this.projection = projection;
        this.scales = scales;
        this.temperature = temperature;
        this.rawFits = rawFits;
        fits = scaled(rawFits);
    }

    ProjectionSetup setup() {
        return setup;
    }

    /** Before any split. */
    Projection whole() {
        return whole;
    }

    /** With the shock as it is in the data, and split if the step says so. */
    Projection projection() {
        return projection;
    }

    /** For the scaled shocks, from the first horizon, which may be negative. */
    List<HorizonFit> fits() {
        return fits;
    }

    /** The same horizons and scales on a changed projection with as many shocks. */
    List<HorizonFit> refit(Projection changed, Workers workers, Progress progress) {
        return scaled(new LocalProjector(changed).estimate(fits.getFirst().horizon(), horizon(), workers, progress));
    }

    /** With these amounts added to the response to the first shock, from horizon 0. */
    FittedProjection shifted(double[] errors) {
        List<HorizonFit> moved = rawFits.stream()
                .map(fit -> {
                    double[] estimates = fit.estimates().clone();
                    estimates[0] += fit.horizon() < 0 ? 0 : errors[fit.horizon()] * scales[0];
                    return fit.withEstimates(estimates);
                })
                .toList();
        return new FittedProjection(setup, whole, projection, moved, scales, temperature);
    }

    private List<HorizonFit> scaled(List<HorizonFit> raw) {
        return raw.stream().map(fit -> fit.withShockScales(scales)).toList();
    }

    static List<HorizonFit> fromImpact(List<HorizonFit> fits) {
        return fits.stream().filter(fit -> fit.horizon() >= 0).toList();
    }

    int horizon() {
        return setup.step().getHorizon();
    }

    /** What the first shock is multiplied by. */
    double shockScale() {
        return scales[0];
    }

    Confidence level() {
        return new Confidence(setup.step().getConfidence());
    }

    /** The unit in {@code summary.csv}. */
    String unit() {
        return Objects.toString(setup.step().getOutcomeUnit(), setup.step().getOutcome());
    }

    /** Returns the unit for axes and headings. Without {@code outcomeUnit}, the outcome's own unit or label. */
    String formatUnit() {
        LocalProjection step = setup.step();
        if (step.getOutcomeUnit() != null) {
            return step.getOutcomeUnit();
        }
        String column = projection.equation().outcome();
        // A temperature column has been converted from its declared unit.
        String declaredUnit = column.equalsIgnoreCase(step.getTemperature())
                ? ""
                : createLabels().getUnit(column);
        return declaredUnit.isEmpty() ? createLabels().getLabel(column) : declaredUnit;
    }

    Responses.Axes getAxes() {
        return new Responses.Axes(scale(), formatUnit());
    }

    VariableLabels createLabels() {
        return setup.createLabels();
    }

    /** Returns the label of each regressor, by its cell in the table of coefficients. */
    Map<String, String> mapTermLabels() {
        Equation equation = projection.equation();
        return createLabels()
                .mapTerms(Stream.concat(
                        equation.shocks().stream().map(shock -> new Lags(shock, 0, 0)),
                        equation.laggedRegressors().stream()));
    }

    /** The response of the outcome's level to the first shock, whatever the form. */
    Response inLevels(List<HorizonFit> some) {
        return toLevels().apply(fromImpact(some));
    }

    /** The response of the outcome's level to another path of temperature. */
    Response changed(PathChange change) {
        return new PathChange(change.apply(toLevels().shocks())).apply(fromImpact(fits));
    }

    private PathChange toLevels() {
        return PathChange.toLevels(projection.equation().form(), horizon());
    }

    Optional<Response> temperature() {
        return temperature;
    }

    TimeScale scale() {
        return projection.panel().scale();
    }

    /** Whether the shock is in two parts, by its sign, its size or a state. */
    boolean isSplit() {
        return whole != projection;
    }

    /** Refuses quarters, months and longer periods. */
    FittedProjection yearly() {
        MacroSettings.notYearly(setup.step()).ifPresent(reason -> {
            throw new InputException(reason)
                    .withSubject(Subject.ofInput(setup.step().getName()));
        });
        return this;
    }

    /**
     * Empty unless it is yearly and has a response of temperature. The parts of a split shock have none of their own.
     */
    Optional<ShockResponse> responses() {
        return temperature
                .filter(_ -> !isSplit() && scale().isYearly())
                .map(known -> new ShockResponse(inLevels(fits), known, shockScale()));
    }

    /** Refuses a shock that differs from this projection's first. */
    void requireShock(Panel panel, Variable shock, String ownName) {
        Variable own = whole.equation().shocks().getFirst();
        Sample everything = Sample.of(Window.ALL);
        SeriesMatch.mismatch(
                        panel, everything.series(panel, shock), whole.panel(), everything.series(whole.panel(), own))
                .ifPresent(reason -> {
                    throw new InputException("The shock '" + shock.label() + "' is not the shock '" + own.label()
                                    + "' of '" + ownName + "': " + reason
                                    + ". Use one shock in both, or estimate this one's own response of temperature.")
                            .withSubject(Subject.ofInput(ownName));
                });
    }

    void requireShock(FittedProjection other, String ownName) {
        requireShock(other.whole.panel(), other.whole.equation().shocks().getFirst(), ownName);
    }
}
