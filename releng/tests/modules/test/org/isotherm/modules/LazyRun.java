package org.isotherm.modules;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.Plan;
import org.isotherm.solver.StepEnvironment;

/** Runs the steps of a plan on the calling thread when their results are first requested, and caches the results. */
final class LazyRun {
    private final Plan plan;
    private final Map<String, Result> results = new ConcurrentHashMap<>();

    LazyRun(Plan plan) {
        this.plan = plan;
    }

    StepGraph getGraph() {
        return plan.graph();
    }

    Result getResult(String name) {
        if (!results.containsKey(name)) {
            results.putIfAbsent(name, runStep(plan, name, Map.of()));
        }
        return results.get(name);
    }

    Stream<String> listDependents(String name) {
        return getGraph().names().stream()
                .filter(other -> getGraph().inputs(other).contains(name));
    }

    /** Omits the steps that {@code names} do not need, since a plan validates each step and hashes its files. */
    Plan createPlan(Study study, List<String> names) {
        Collection<String> required = new StepGraph(study).withUpstream(names);
        Study copy = EcoreUtil.copy(study);
        copy.getSteps().removeIf(step -> !required.contains(step.getName()));
        return new Plan(Examples.CATALOG, copy, plan.location());
    }

    /** Runs a step of {@code changedPlan} on the cached results, of which {@code overrides} replaces some. */
    Result runStep(Plan changedPlan, String name, Map<String, Result> overrides) {
        changedPlan.problems(name).stream().findFirst().ifPresent(problem -> {
            throw new InputException(name + ": " + problem.message());
        });
        Map<String, Result> inputs = new HashMap<>(overrides);
        changedPlan.graph().withUpstream(List.of(name)).stream()
                .filter(input -> !input.equals(name))
                .forEach(input -> inputs.computeIfAbsent(input, this::getResult));
        Step step = changedPlan.graph().step(name);
        return Examples.CATALOG
                .kindOf(step)
                .orElseThrow()
                .run(step, new StepEnvironment(inputs, changedPlan, Progress.NONE, Workers.ONE, true));
    }
}
