package org.isotherm.health.steps;

import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.TableSource;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.panel.RandLayout;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.RandPanel;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** Reads the RAND HRS Longitudinal File. */
final class RandPanelKind extends PanelKind<RandPanel> {
    @Override
    public EClass type() {
        return HealthPackage.Literals.RAND_PANEL;
    }

    @Override
    HealthPanel read(RandPanel step, StepContext context, Result.Builder result) {
        result.note(UNTESTED);
        return new RandLayout(step.getFirstYear(), step.getLastYear())
                .read(
                        context.input(step.getData(), TableSource.class),
                        temperatures(step, context, result),
                        context.progress());
    }
}
