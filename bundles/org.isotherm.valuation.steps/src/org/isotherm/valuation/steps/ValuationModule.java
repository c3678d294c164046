package org.isotherm.valuation.steps;

import java.util.List;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.solver.recipe.Recipe;

/** Brings the chain from emissions to a cost per tonne. */
public final class ValuationModule implements StudyModule {
    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(
                new EmissionsKind(),
                new ClimateEnsembleKind(),
                new EconomyKind(),
                new ShareDamageKind(),
                new LaggedDamageKind(),
                new GrowthDamageKind(),
                new CurveDamageKind(),
                new SocialCostKind(),
                new CostComparisonKind());
    }

    @Override
    public List<Recipe> recipes() {
        return List.of(new TonneRecipe(this));
    }

    @Override
    public List<Example> examples() {
        return List.of(
                new Example(
                        "valuation",
                        "What a tonne costs under three kinds of evidence, on one climate and one economy",
                        ValuationModule.class,
                        List.of()),
                new Example(
                        "evidence",
                        "The whole way: three kinds of damage, each estimated from data and then valued",
                        ValuationModule.class,
                        List.of(
                                "quickstart/world.csv",
                                "panel/population-weighted-years.csv",
                                "panel/population-weighted-baselines.csv",
                                "damage-map/synthetic-impacts.csv",
                                // Output directories of release 1.1 record these two files.
                                "panel/country-years.csv",
                                "panel/baselines.csv")));
    }
}
