package org.isotherm.health.steps;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.steps.model.CoefficientPreset;
import org.isotherm.health.steps.model.HealthCoefficients;
import org.isotherm.health.steps.model.HealthFactory;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.model.Fix;
import org.isotherm.model.Parameter;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Gives typed-in coefficients of health and survival. */
final class HealthCoefficientsKind implements StepKind<HealthCoefficients> {
    @Override
    public EClass type() {
        return HealthPackage.Literals.HEALTH_COEFFICIENTS;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(HealthProcess.class);
    }

    @Override
    public void check(HealthCoefficients step, Problems problems) {
        if (!(step.getCut1() < step.getCut2() && step.getCut2() < step.getCut3() && step.getCut3() < step.getCut4())) {
            problems.add(step, HealthPackage.Literals.HEALTH_COEFFICIENTS__CUT1, "The four cut points must ascend.");
        }
        if (step.getPreset() == CoefficientPreset.CUSTOM
                && !step.eIsSet(HealthPackage.Literals.HEALTH_COEFFICIENTS__PROXY_INTERACTION)) {
            Setting preset = new Setting(step, new Parameter(HealthPackage.Literals.HEALTH_COEFFICIENTS__PRESET));
            problems.add(
                    preset,
                    "The preset is custom, but proxyInteraction has the thesis's value, which is not per °C. Set proxyInteraction, or set preset to thesis.",
                    Optional.of(Fix.of(preset, CoefficientPreset.THESIS.getLiteral())));
        }
    }

    @Override
    public List<Preset> presets() {
        return List.of(new Preset("Health coefficients of the thesis", () -> {
            HealthCoefficients step = HealthFactory.eINSTANCE.createHealthCoefficients();
            step.setPreset(CoefficientPreset.THESIS);
            return step;
        }));
    }

    @Override
    public Optional<Result> preview(HealthCoefficients step, StepContext context) {
        return Optional.of(run(step, context));
    }

    @Override
    public Result run(HealthCoefficients step, StepContext context) {
        HealthProcess process = process(step, Optional.empty());
        if (process.hasBuiltInCoefficients()) {
            process = process(step, HealthProcess.BUILT_IN.support());
        }
        Result.Builder result = Result.builder().value(process);
        ProcessCharts.add(process, result);
        Caveats.addSource(process, result);
        return result.build();
    }

    private static HealthProcess process(HealthCoefficients step, Optional<HealthProcess.Support> support) {
        return new HealthProcess(
                new double[] {
                    step.getProxyConstant(), step.getProxyAge(), step.getProxyTemperature(), step.getProxyInteraction()
                },
                new double[] {step.getTransitionHealth(), step.getTransitionProxy(), step.getTransitionInteraction()},
                new double[] {step.getCut1(), step.getCut2(), step.getCut3(), step.getCut4()},
                new double[] {
                    step.getSurvivalConstant(),
                    step.getSurvivalHealth(),
                    step.getSurvivalProxy(),
                    step.getSurvivalInteraction()
                },
                HealthSettings.link(step.getLink()),
                step.getWaveYears(),
                support,
                isThesisPreset(step));
    }

    /** Under auto, a sweep of one of the thesis's coefficients must not switch the temperature index. */
    private static boolean isThesisPreset(HealthCoefficients step) {
        return switch (step.getPreset()) {
            case THESIS -> true;
            case CUSTOM -> false;
            case AUTO ->
                !Stream.of(
                                HealthPackage.Literals.HEALTH_COEFFICIENTS__PROXY_CONSTANT,
                                HealthPackage.Literals.HEALTH_COEFFICIENTS__PROXY_AGE,
                                HealthPackage.Literals.HEALTH_COEFFICIENTS__PROXY_TEMPERATURE,
                                HealthPackage.Literals.HEALTH_COEFFICIENTS__PROXY_INTERACTION)
                        .allMatch(step::eIsSet);
        };
    }
}
