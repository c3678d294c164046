package org.isotherm.health.steps;

import java.util.List;
import org.isotherm.data.steps.recipe.DeclaredRecipe;
import org.isotherm.data.steps.recipe.Ingredient;
import org.isotherm.data.steps.recipe.Ingredients;
import org.isotherm.data.steps.recipe.Role;
import org.isotherm.health.steps.model.HealthEstimation;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.LongPanel;
import org.isotherm.model.StepGraph;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.solver.recipe.Recipe;

/** Brings health panels, regressions, survival and the life-cycle model. */
public final class HealthModule implements StudyModule {
    static final String CITATION =
            "Gugelmo Cavalheiro Dias, P. (2025). Climate change economic effect on health through temperature. Master's thesis, Sciences Po. doi:10.5281/zenodo.15561050.";

    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(
                new LongPanelKind(),
                new RandPanelKind(),
                new RawPanelKind(),
                new LinearRegressionKind(),
                new BinaryRegressionKind(),
                new OrderedRegressionKind(),
                new HealthEstimationKind(),
                new HealthCoefficientsKind(),
                new CalibrationKind(),
                new CohortScenarioKind(),
                new CohortLossesKind(),
                new ThesisModeKind(),
                new MethodComparisonKind());
    }

    @Override
    public List<Recipe> recipes() {
        Ingredient survey = new Ingredient(
                new Recipe.Slot(
                        "survey",
                        "Survey",
                        "It should have a row for each person and wave, with health from 1 (excellent) to 5 (poor).",
                        false),
                Ingredient.Shape.ROWS,
                new Role("id", "Person", Role.Kind.ANY, "^id$", "person|hhidpn|id$"),
                new Role("birthYear", "Year of birth", Role.Kind.OPTIONAL, "birth|born|byear|yob"),
                new Role("year", "Year of the wave", Role.Kind.NUMBER, "^year$", "year|wave"),
                new Role("age", "Age, in place of that", Role.Kind.OPTIONAL, "^age"),
                new Role("alive", "Alive (1) or dead (0)", Role.Kind.NUMBER, "alive|living"),
                new Role("health", "Self-rated health", Role.Kind.NUMBER, "^health$", "shlt|srh|health"),
                new Role("conditions", "Chronic conditions", Role.Kind.MANY, "hibp|hypert|pressure|lung|heart|stroke"));
        return List.of(new DeclaredRecipe(
                "health-survey",
                "What does warming do to health and life expectancy, by my survey?",
                this,
                List.of(survey, Ingredients.TEMPERATURE),
                "panel",
                (study, files) -> {
                    List<Integer> waves = files.get("survey").years();
                    StepGraph steps = new StepGraph(study);
                    if (((LongPanel) steps.step("panel")).getAge() != null) {
                        steps.step("panel").eUnset(HealthPackage.Literals.LONG_PANEL__BIRTH_YEAR);
                    }
                    if (waves.size() > 1) {
                        HealthEstimation estimates = (HealthEstimation) steps.step("estimates");
                        estimates.setFirstYear(waves.get(0));
                        estimates.setLastYear(waves.getLast());
                        estimates.setWaveYears(waves.get(1) - waves.get(0));
                    }
                }));
    }

    @Override
    public List<Example> examples() {
        return List.of(
                new Example(
                        "health",
                        "Life expectancy, income and welfare under warming: the thesis's figures, and corrected ones",
                        HealthModule.class,
                        List.of()),
                new Example(
                        "health-panel",
                        "From a synthetic survey through estimation to life expectancy and welfare",
                        HealthModule.class,
                        List.of("synthetic-survey.csv", "years.csv")));
    }
}
