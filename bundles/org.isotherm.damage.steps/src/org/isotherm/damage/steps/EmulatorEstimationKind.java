package org.isotherm.damage.steps;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.damage.Description;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.files.Configuration;
import org.isotherm.damage.fit.ElasticitySettings;
import org.isotherm.damage.fit.FitSettings;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.damage.steps.model.DamageFactory;
import org.isotherm.damage.steps.model.DamagePackage;
import org.isotherm.damage.steps.model.EmulatorEstimation;
import org.isotherm.damage.steps.model.MethodPreset;
import org.isotherm.model.Problems;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.Restorer;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.ImpactEmulator;

/** Fits an emulator with the settings in its form. */
final class EmulatorEstimationKind implements StepKind<EmulatorEstimation> {
    @Override
    public EClass type() {
        return DamagePackage.Literals.EMULATOR_ESTIMATION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(Emulator.class, ImpactEmulator.class, Impacts.class);
    }

    @Override
    public void check(EmulatorEstimation step, Problems problems) {
        EmulatorSettings.checkBounds(step, problems);
        if (step.getGamma() == null && step.getGammaError() != 0) {
            problems.add(
                    step,
                    DamagePackage.Literals.EMULATOR_ESTIMATION__GAMMA_ERROR,
                    "This is the error of a supplied elasticity. Supply one, or leave this at 0.");
        }
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                preset("Damage emulator as the Lab's source", MethodPreset.LAB),
                preset("Damage emulator as the Lab documents it", MethodPreset.DOCUMENTED));
    }

    private static Preset preset(String label, MethodPreset method) {
        return new Preset(label, () -> {
            EmulatorEstimation step = DamageFactory.eINSTANCE.createEmulatorEstimation();
            step.setPreset(method);
            return step;
        });
    }

    @Override
    public Optional<Result> preview(EmulatorEstimation step, StepContext context) {
        return Optional.of(Result.builder()
                .note(FitResults.method(configuration(step).fit()))
                .build());
    }

    @Override
    public Result run(EmulatorEstimation step, StepContext context) {
        return FitResults.run(step, step.getData(), configuration(step), context)
                .build();
    }

    @Override
    public Optional<Restorer<EmulatorEstimation>> restorer() {
        return Optional.of(new EmulatorRestorer<>(EmulatorEstimation::getData, (step, _) -> configuration(step)));
    }

    private static Configuration configuration(EmulatorEstimation step) {
        Method.Preset preset = EmulatorSettings.preset(step.getPreset());
        Method usual = preset.method();
        return new Configuration(
                EmulatorSettings.description(
                        step,
                        new Description(
                                step.getName(), EmulatorSettings.text(step.getDescription()), "", "", "", "", "", "")),
                EmulatorSettings.columns(step, preset == Method.Preset.LAB),
                new FitSettings(
                        new Method(
                                EmulatorSettings.choice(step.getOutcome(), usual.outcome()),
                                EmulatorSettings.choice(step.getCluster(), usual.cluster()),
                                EmulatorSettings.flag(step.getIntercept(), usual.intercept()),
                                EmulatorSettings.choice(step.getErrorModel(), usual.errorModel())),
                        new ElasticitySettings(
                                step.getBinWidth(),
                                step.isSplitBySign(),
                                step.getTrim(),
                                step.isDropSingletons(),
                                step.getQuantiles(),
                                step.getGamma() == null
                                        ? null
                                        : new ElasticitySettings.Supplied(step.getGamma(), step.getGammaError())),
                        step.getFewestRows(),
                        step.getRidge(),
                        Interval.ALL.with(step.getBetaMin(), step.getBetaMax())),
                preset.drawRules());
    }
}
