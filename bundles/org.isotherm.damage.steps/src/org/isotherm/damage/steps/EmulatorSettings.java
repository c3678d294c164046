package org.isotherm.damage.steps;

import java.util.List;
import org.isotherm.damage.Description;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.damage.steps.model.DamagePackage;
import org.isotherm.damage.steps.model.EmulatorParameters;
import org.isotherm.damage.steps.model.ImpactParameters;
import org.isotherm.damage.steps.model.MethodPreset;
import org.isotherm.damage.steps.model.Switch;
import org.isotherm.model.Problems;
import org.isotherm.model.study.Step;

/** Maps the parameters that several steps share to the kernel's records. */
final class EmulatorSettings {
    private static final int MOST_CHARTS = 50;

    private EmulatorSettings() {}

    static String text(String parameter) {
        return or(parameter, "");
    }

    static String or(String parameter, String otherwise) {
        return parameter == null || parameter.isEmpty() ? otherwise : parameter;
    }

    static boolean flag(Switch choice, boolean ofPreset) {
        return choice == Switch.PRESET ? ofPreset : choice == Switch.YES;
    }

    /** The kernel's constant of the same name, or the preset's. */
    static <E extends Enum<E>> E choice(Enum<?> choice, E ofPreset) {
        return choice.name().equals("PRESET") ? ofPreset : Enum.valueOf(ofPreset.getDeclaringClass(), choice.name());
    }

    static Method.Preset preset(MethodPreset preset) {
        return Method.Preset.valueOf(preset.name());
    }

    static ImpactColumns columns(ImpactParameters step, boolean asTheLab) {
        return new ImpactColumns(
                step.getRegion(),
                step.getYear(),
                step.getImpact(),
                step.getTemperature(),
                step.getIncome(),
                text(step.getWeight()),
                text(step.getDeviation()),
                step.getScenarioColumns(),
                step.isIncomeIsLog(),
                new ImpactColumns.Collapse(
                        step.isCollapse(), step.getKeptColumns(), step.isKeepSpread(), asTheLab && step.isCollapse()));
    }

    /** What the step states, and otherwise what is already known. */
    static Description description(EmulatorParameters step, Description known) {
        return new Description(
                known.name(),
                known.summary(),
                or(step.getSector(), known.sector()),
                or(step.getSubsector(), known.subsector()),
                or(step.getUnits(), known.units()),
                or(step.getAdaptation(), known.adaptation()),
                or(step.getIncomeUnits(), known.incomeUnits()),
                or(step.getBaseline(), known.baseline()));
    }

    static void checkBounds(EmulatorParameters step, Problems problems) {
        if (step.getBetaMin() != null && step.getBetaMax() != null && step.getBetaMin() > step.getBetaMax()) {
            problems.add(
                    step,
                    DamagePackage.Literals.EMULATOR_PARAMETERS__BETA_MAX,
                    "The highest β must not lie below the lowest.");
        }
    }

    /** For a step with the parameters firstYear, lastYear and shownRegions. */
    static void checkYearsAndCharts(
            Step step, Integer firstYear, Integer lastYear, List<String> regions, Problems problems) {
        if (firstYear != null && lastYear != null && lastYear < firstYear) {
            problems.add(
                    step,
                    step.eClass().getEStructuralFeature("lastYear"),
                    "The last year must not come before the first.");
        }
        if (regions.size() > MOST_CHARTS) {
            problems.add(
                    step,
                    step.eClass().getEStructuralFeature("shownRegions"),
                    "Name at most " + MOST_CHARTS + " regions.");
        }
    }
}
