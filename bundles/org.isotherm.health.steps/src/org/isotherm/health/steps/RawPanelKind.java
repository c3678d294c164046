package org.isotherm.health.steps;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.TableSource;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.panel.RawLayout;
import org.isotherm.health.panel.RawWave;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.RawPanel;
import org.isotherm.health.steps.model.SurveyWave;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.model.Subjects;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** Joins raw HRS core and exit files. */
final class RawPanelKind extends PanelKind<RawPanel> {
    @Override
    public EClass type() {
        return HealthPackage.Literals.RAW_PANEL;
    }

    @Override
    public void check(RawPanel step, Problems problems) {
        super.check(step, problems);
        for (SurveyWave wave : step.getWaves()) {
            if (wave.getHealth() == null && wave.getPreload() == null && wave.getExit() == null) {
                problems.add(wave, HealthPackage.Literals.SURVEY_WAVE__HEALTH, "A wave needs at least one file.");
            }
        }
    }

    @Override
    HealthPanel read(RawPanel step, StepContext context, Result.Builder result) {
        Function<String, Optional<TableSource>> file =
                name -> Optional.ofNullable(name).map(input -> context.input(input, TableSource.class));
        result.note(UNTESTED)
                .warning(
                        "health.missing-non-respondents",
                        "These files do not list living people who gave no interview, so mortality estimated from them is somewhat overstated.");
        step.getWaves().stream()
                .sorted(Comparator.comparingInt(SurveyWave::getYear))
                .skip(1)
                .filter(wave -> wave.getExit() == null)
                .forEach(wave -> {
                    String message = "The wave of " + wave.getYear()
                            + " has no exit file, so nobody dies in it and survival is overstated.";
                    Plausibility.rejectUnlessConfirmed(step, "exit", message + " Set exit for that wave.");
                    result.warning(Diagnostic.of("health.missing-exit-file", message)
                            .withSubject(Subjects.ofPart(wave))
                            .withSubject(Subject.ofParameter("exit")));
                });
        return new RawLayout(
                        step.getWaves().stream()
                                .map(wave -> new RawWave(
                                        wave.getYear(),
                                        file.apply(wave.getHealth()),
                                        file.apply(wave.getPreload()),
                                        file.apply(wave.getExit())))
                                .toList(),
                        step.isThesisCoding())
                .read(temperatures(step, context, result), context.progress().silent());
    }
}
