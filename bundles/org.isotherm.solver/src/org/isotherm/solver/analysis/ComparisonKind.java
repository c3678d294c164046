package org.isotherm.solver.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.model.Problems;
import org.isotherm.results.Result;
import org.isotherm.solver.StepEnvironment;
import org.isotherm.solver.model.AnalysisPackage;
import org.isotherm.solver.model.ScenarioComparison;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Compares steps as selecting them together in the workbench does. */
final class ComparisonKind implements StepKind<ScenarioComparison> {
    @Override
    public EClass type() {
        return AnalysisPackage.Literals.SCENARIO_COMPARISON;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(ScenarioComparison step, Problems problems) {
        if (Set.copyOf(step.getSteps()).size() == 1) {
            problems.add(step, AnalysisPackage.Literals.SCENARIO_COMPARISON__STEPS, "Name at least two steps.");
        }
    }

    @Override
    public Result run(ScenarioComparison step, StepContext context) {
        Map<String, Result> results = new LinkedHashMap<>();
        step.getSteps().forEach(name -> results.put(name, context.result(name)));
        return Comparison.of(StepEnvironment.planOf(context).graph(), results);
    }
}
