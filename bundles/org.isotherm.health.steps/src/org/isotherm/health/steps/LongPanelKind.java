package org.isotherm.health.steps;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.TableSource;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.panel.LongLayout;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.LongPanel;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** Reads a panel with one row for each person and wave. */
final class LongPanelKind extends PanelKind<LongPanel> {
    @Override
    public EClass type() {
        return HealthPackage.Literals.LONG_PANEL;
    }

    @Override
    HealthPanel read(LongPanel step, StepContext context, Result.Builder result) {
        return new LongLayout(
                        step.getId(),
                        step.getYear(),
                        step.getBirthYear(),
                        Optional.ofNullable(step.getAge()),
                        step.getAlive(),
                        step.getHealth(),
                        step.getConditions().isEmpty()
                                ? LongLayout.STANDARD.conditions()
                                : List.copyOf(step.getConditions()),
                        step.getTemperature())
                .read(
                        step.getTemperatures() == null
                                ? requireCelsius(step, step.getData(), context, result)
                                : context.input(step.getData(), TableSource.class),
                        Optional.ofNullable(step.getTemperatures()).map(_ -> temperatures(step, context, result)),
                        context.progress());
    }
}
