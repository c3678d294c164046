package org.isotherm.macro.steps;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.shock.PartnerWeights;
import org.isotherm.macro.steps.model.ExternalShock;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.Weighting;
import org.isotherm.model.Problems;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Gives its data with the partners' mean shock as one more column. */
final class ExternalShockKind implements StepKind<ExternalShock> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.EXTERNAL_SHOCK;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(TableSource.class);
    }

    @Override
    public void check(ExternalShock step, Problems problems) {
        if (step.getUnit() == null) {
            problems.add(
                    step,
                    MacroPackage.Literals.SERIES_STEP__UNIT,
                    "An external shock needs a panel: name its country column.");
        }
        if (step.getWeighting() == Weighting.GROUP && step.getGroup() == null) {
            problems.add(step, MacroPackage.Literals.EXTERNAL_SHOCK__GROUP, "Name the column of groups.");
        }
        if (step.getWeighting() != Weighting.GROUP && step.getPartners() == null) {
            problems.add(
                    step, MacroPackage.Literals.EXTERNAL_SHOCK__PARTNERS, "Name the table that the weights come from.");
        }
    }

    @Override
    public Result run(ExternalShock step, StepContext context) {
        Panel panel = MacroSettings.panel(
                step,
                step.getWeighting() == Weighting.GROUP
                        ? List.of(step.getShock(), step.getGroup())
                        : List.of(step.getShock()),
                context);
        PartnerWeights weights = weights(step, panel, context);
        double[] shocks = weights.externalShocks(panel, panel.series(step.getShock(), Window.ALL), context.progress());
        ColumnInfo source = context.input(step.getData(), TableSource.class).column(step.getShock());
        ColumnInfo column = new ColumnInfo(step.getColumn(), source.type())
                .withLabel(source.label().isEmpty() ? "" : source.label() + " in partner countries")
                .withUnit(source.unit());
        return PanelViews.shocks(step, panel, column, "Shocks in partner countries", shocks, context)
                .note("The mean of '" + step.getShock()
                        + "' over the other countries that have one in that year, weighted by "
                        + step.getWeighting().getLiteral() + "; not standardised.")
                .citation(MacroModule.CITATION)
                .build();
    }

    private static PartnerWeights weights(ExternalShock step, Panel panel, StepContext context) {
        if (step.getWeighting() == Weighting.GROUP) {
            return PartnerWeights.byGroup(panel, step.getGroup());
        }
        TableSource source = context.input(step.getPartners(), TableSource.class);
        if (step.getWeighting() == Weighting.DISTANCE) {
            Table places = source.load(
                    List.of(step.getCountry(), step.getLatitude(), step.getLongitude()),
                    context.progress().silent());
            return PartnerWeights.byDistance(
                    panel.units(),
                    places.get(step.getCountry()),
                    places.numbers(step.getLatitude()),
                    places.numbers(step.getLongitude()));
        }
        Table pairs = source.load(
                List.of(step.getCountry(), step.getPartner(), step.getValue()),
                context.progress().silent());
        return PartnerWeights.byPairs(
                panel.units(),
                pairs.get(step.getCountry()),
                pairs.get(step.getPartner()),
                pairs.numbers(step.getValue()),
                step.getWeighting() == Weighting.TRADE);
    }
}
