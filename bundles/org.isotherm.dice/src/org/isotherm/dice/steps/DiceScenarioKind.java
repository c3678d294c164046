package org.isotherm.dice.steps;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.dice.kernel.Dice;
import org.isotherm.dice.kernel.DiceParameters;
import org.isotherm.dice.kernel.DiceSolution;
import org.isotherm.dice.kernel.Periods;
import org.isotherm.dice.model.DicePackage;
import org.isotherm.dice.model.DiceScenario;
import org.isotherm.dice.model.Policy;
import org.isotherm.model.Fix;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.EmissionPath;
import org.isotherm.values.WarmingPath;

/** Runs DICE-2016R, and gives its warming and emissions to later steps. */
final class DiceScenarioKind implements StepKind<DiceScenario> {
    private static final int MOST_RATES = 20;

    @Override
    public EClass type() {
        return DicePackage.Literals.DICE_SCENARIO;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(WarmingPath.class, EmissionPath.class);
    }

    @Override
    public void check(DiceScenario step, Problems problems) {
        if (step.getPolicy() == Policy.BASELINE && step.getWarmingCap() != null) {
            Setting cap = Setting.of(step, DicePackage.Literals.DICE_SCENARIO__WARMING_CAP);
            problems.add(
                    cap,
                    "The baseline cannot have a cap. Clear it, or choose the optimal policy.",
                    Optional.of(Fix.of(cap, "")));
        }
        if (step.getPulseYear() % Periods.YEARS != 0) {
            problems.add(
                    step,
                    DicePackage.Literals.DICE_SCENARIO__PULSE_YEAR,
                    "Periods start in 2015, 2020 and so on. Choose one of those years.");
        }
        if (step.getConstantRates().size() > MOST_RATES) {
            problems.add(
                    step, DicePackage.Literals.DICE_SCENARIO__CONSTANT_RATES, "Give at most " + MOST_RATES + " rates.");
        }
    }

    @Override
    public Result run(DiceScenario step, StepContext context) {
        DiceParameters parameters = DiceSettings.parameters(step);
        OptionalDouble cap =
                step.getWarmingCap() == null ? OptionalDouble.empty() : OptionalDouble.of(step.getWarmingCap());
        DiceSolution solution = switch (step.getPolicy()) {
            case BASELINE -> Dice.baseline(parameters, context.progress());
            case OPTIMAL -> Dice.optimal(parameters, cap, context.progress());
        };
        DiceReport report = new DiceReport(step, solution);
        Result.Builder result =
                Result.builder().value(solution.warming(step.getWarmingUntil())).value(solution.emissions());
        report.addHeadlines(result);
        if (context.wantsDetail()) {
            report.addDetail(result);
        }
        return result.build();
    }
}
