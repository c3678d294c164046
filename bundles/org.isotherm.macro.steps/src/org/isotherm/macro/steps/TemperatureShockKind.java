package org.isotherm.macro.steps;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.TableSource;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.shock.HamiltonFilter;
import org.isotherm.macro.shock.OneSidedHpFilter;
import org.isotherm.macro.shock.ShockFilter;
import org.isotherm.macro.steps.model.Filter;
import org.isotherm.macro.steps.model.Frequency;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.TemperatureShock;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Gives its data with the shock as one more column. */
final class TemperatureShockKind implements StepKind<TemperatureShock> {
    /** The conventional parameters at one frequency. The lead is two years at each. */
    private record FilterDefaults(int lead, int lags, double smoothing) {
        static FilterDefaults of(Frequency frequency) {
            return switch (frequency) {
                case YEARLY -> new FilterDefaults(2, 2, 100);
                case QUARTERLY -> new FilterDefaults(8, 4, 1600);
                case MONTHLY -> new FilterDefaults(24, 12, 129_600);
            };
        }
    }

    @Override
    public EClass type() {
        return MacroPackage.Literals.TEMPERATURE_SHOCK;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(TableSource.class);
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                Presets.of("Shock as for 1960-2019", "pwt-shock"), Presets.of("Shock as for 1860-2019", "bu-shock"));
    }

    @Override
    public Result run(TemperatureShock step, StepContext context) {
        TemperatureConversion conversion =
                TemperatureConversion.of(context.input(step.getData(), TableSource.class), step.getVariable());
        Panel panel = conversion.applyTo(MacroSettings.panel(step, List.of(step.getVariable()), context));
        FilterDefaults defaults = FilterDefaults.of(step.getFrequency());
        int lags = Objects.requireNonNullElse(step.getLags(), defaults.lags);
        double smoothing = Objects.requireNonNullElse(step.getSmoothing(), defaults.smoothing);
        Window window = panel.window(step.getFirstYear(), step.getLastYear());
        int lead = step.getFilter() == Filter.HAMILTON ? Objects.requireNonNullElse(step.getLead(), defaults.lead) : 1;
        boolean smooth = step.getFilter() == Filter.ONE_SIDED_HP;
        ShockFilter filter = smooth ? new OneSidedHpFilter(smoothing, window) : new HamiltonFilter(lead, lags, window);
        double[] shocks = filter.shocks(panel, step.getVariable());
        ColumnInfo source = context.input(step.getData(), TableSource.class).column(step.getVariable());
        ColumnInfo column = new ColumnInfo(step.getColumn(), source.type())
                .withLabel(source.label().isEmpty() ? "" : source.label() + " shock")
                .withUnit(conversion.convertUnit(source.unit()));
        Result.Builder result = PanelViews.shocks(
                step,
                panel,
                column,
                "Shocks to " + VariableLabels.of(step, context).formatInline(step.getVariable()),
                shocks,
                context);
        // The shock may have any unit. A projection checks the temperature that it scales the shock by.
        TemperatureScaleCheck.check(step, panel, step.getVariable(), window)
                .filter(finding -> !Plausibility.isConfirmed(step, finding.column()))
                .ifPresent(finding -> result.warning(finding.toDiagnostic()));
        conversion.describe().ifPresent(result::note);
        return result.note((smooth
                                ? "One-sided HP filter with smoothing " + Numbers.exact(smoothing)
                                : "Hamilton filter with lead " + lead + " and " + lags + " lags")
                        + ": " + Cells.present(shocks).length + " shocks, not standardised.")
                .citation(
                        smooth
                                ? "Hodrick, R. J. and E. C. Prescott (1997). Postwar U.S. Business Cycles: An Empirical Investigation. Journal of Money, Credit and Banking 29(1)."
                                : "Hamilton, J. D. (2018). Why You Should Never Use the Hodrick-Prescott Filter. Review of Economics and Statistics 100(5).")
                .build();
    }
}
