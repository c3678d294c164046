package org.isotherm.health.steps;

import java.util.Objects;
import org.isotherm.health.demography.Exposure;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.lifecycle.EndogenousGrid;
import org.isotherm.health.lifecycle.Grid;
import org.isotherm.health.lifecycle.GridSearch;
import org.isotherm.health.lifecycle.SearchGrids;
import org.isotherm.health.lifecycle.SolutionMethod;
import org.isotherm.health.lifecycle.TimeIteration;
import org.isotherm.health.regression.Link;
import org.isotherm.health.steps.model.HealthScenario;
import org.isotherm.health.steps.model.LifeCycleMethod;
import org.isotherm.health.steps.model.LinkFunction;
import org.isotherm.health.steps.model.SolverGrids;
import org.isotherm.solver.module.StepContext;

/** Turns the parameters that several kinds of step share into the kernels' records. */
final class HealthSettings {
    private HealthSettings() {}

    static Link link(LinkFunction link) {
        return Link.valueOf(link.getName());
    }

    static HealthProcess process(HealthScenario step, StepContext context) {
        return step.getHealth() == null ? HealthProcess.BUILT_IN : context.input(step.getHealth(), HealthProcess.class);
    }

    static Exposure rescaled(HealthScenario step, Exposure exposure) {
        return exposure.rescaled(
                step.getTemperatureOffset(), Objects.requireNonNullElse(step.getTemperatureScale(), 1.0));
    }

    static Grid eulerGrid(SolverGrids step) {
        return new Grid(step.getGridPoints(), step.getHighestSavings());
    }

    static SearchGrids searchGrids(SolverGrids step, boolean interpolated) {
        return new SearchGrids(
                new Grid(step.getSearchPoints(), step.getSearchTop()),
                new Grid(step.getConsumptionPoints(), step.getConsumptionTop()),
                new Grid(step.getLabourPoints(), step.getLabourTop()),
                interpolated ? step.getRefinement() : 1);
    }

    static boolean isSearch(LifeCycleMethod method) {
        return method != LifeCycleMethod.ENDOGENOUS_GRID && method != LifeCycleMethod.TIME_ITERATION;
    }

    static SolutionMethod method(SolverGrids step, LifeCycleMethod method, boolean interpolated, boolean howard) {
        SearchGrids grids = searchGrids(step, interpolated);
        return switch (method) {
            case ENDOGENOUS_GRID -> new EndogenousGrid(eulerGrid(step));
            case TIME_ITERATION -> new TimeIteration(eulerGrid(step));
            case PURE_GRID -> new GridSearch(GridSearch.Searched.CONSUMPTION_AND_LABOUR, grids, howard);
            case SEARCH_CONSUMPTION -> new GridSearch(GridSearch.Searched.CONSUMPTION, grids, howard);
            case SEARCH_LABOUR -> new GridSearch(GridSearch.Searched.LABOUR, grids, howard);
            case SEARCH_SAVINGS -> new GridSearch(GridSearch.Searched.NOTHING, grids, howard);
        };
    }

    static String methodName(LifeCycleMethod method, boolean interpolated, boolean howard) {
        return method.getLiteral()
                + (isSearch(method) && interpolated ? ", interpolated" : "")
                + (isSearch(method) && howard ? ", Howard" : "");
    }
}
