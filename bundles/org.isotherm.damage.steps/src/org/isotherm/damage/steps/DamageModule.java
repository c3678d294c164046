package org.isotherm.damage.steps;

import java.util.List;
import org.isotherm.damage.steps.model.DamageProjection;
import org.isotherm.data.steps.recipe.DeclaredRecipe;
import org.isotherm.data.steps.recipe.Ingredient;
import org.isotherm.data.steps.recipe.Role;
import org.isotherm.model.StepGraph;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.solver.recipe.Recipe;

/** Brings the damage emulator: its fit, its files, its check against raw data and its projections. */
public final class DamageModule implements StudyModule {
    static final String CITATION =
            "Rising, J. and S. Cadavid Sanchez. flex-damage. Climate Impact Lab. https://github.com/ClimateImpactLab/flex-damage.";

    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(
                new StandardImpactsKind(),
                new EmulatorEstimationKind(),
                new ImportedEstimationKind(),
                new PublishedEmulatorKind(),
                new EmulatorCheckKind(),
                new DamageProjectionKind());
    }

    @Override
    public List<Recipe> recipes() {
        Ingredient impacts = new Ingredient(
                new Recipe.Slot(
                        "impacts",
                        "Impacts",
                        "It should hold simulated impacts by region, year and scenario, with temperature and income.",
                        false),
                Ingredient.Shape.ROWS,
                new Role("region", "Region", Role.Kind.ANY, "^region", "hierid|iso|country|region|county|state"),
                new Role("year", "Year", Role.Kind.NUMBER, "^year$", "year|^time"),
                new Role("temperature", "Temperature anomaly", Role.Kind.NUMBER, "anomal", "temp|gmst|warming"),
                new Role("income", "Income per head", Role.Kind.NUMBER, "^gdp_?pc", "gdp|income"),
                new Role("weight", "Weight", Role.Kind.OPTIONAL, "^pop|weight"),
                new Role("deviation", "Standard deviation", Role.Kind.OPTIONAL, "(^|_)(sd|sdev|std)"),
                new Role("impact", "Impact", Role.Kind.NUMBER, "impact|damage|loss|mortal|yield", "^(y|value)$"),
                new Role(
                        "scenarios",
                        "Columns of scenarios",
                        Role.Kind.MANY,
                        "^(rcp|ssp|gcm|iam|model|batch|scenario|run|draw)$"));
        return List.of(new DeclaredRecipe(
                "emulator",
                "What damage curve does each region have in my simulated impacts?",
                this,
                List.of(impacts),
                "emulator",
                (study, files) -> {
                    List<Integer> years = files.get("impacts").years();
                    DamageProjection projection = (DamageProjection) new StepGraph(study).step("projection");
                    if (!years.isEmpty()) {
                        projection.setFirstYear(years.getFirst());
                        projection.setLastYear(years.getLast());
                    }
                }));
    }

    @Override
    public List<Example> examples() {
        return List.of(
                new Example(
                        "damage",
                        "From simulated impacts to regional damage curves and their projection",
                        DamageModule.class,
                        List.of("impacts.csv")),
                new Example(
                        "damage-map",
                        "The same on a map of the world, with made-up impacts for real countries",
                        DamageModule.class,
                        List.of("synthetic-impacts.csv")));
    }
}
