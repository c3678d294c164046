package org.isotherm.regional.steps;

import java.util.List;
import org.isotherm.data.steps.recipe.DeclaredRecipe;
import org.isotherm.data.steps.recipe.Ingredient;
import org.isotherm.model.StepGraph;
import org.isotherm.regional.calibration.Calibrations;
import org.isotherm.regional.steps.model.RegionalCalibration;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.solver.recipe.Recipe;

/** Brings the regional game of climate, health and aerosols. */
public final class RegionalModule implements StudyModule {
    static final String CITATION =
            "Ikefuji, M., J. R. Magnus and H. Sakamoto. Working paper on climate, health and the economy in four regions, believed to be Climate Change, Economic Growth, and Health (2010).";

    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(
                new RegionalCalibrationKind(),
                new RegionalGameKind(),
                new CoalitionStabilityKind(),
                new AbatementSensitivityKind(),
                new PathComparisonKind());
    }

    @Override
    public List<Recipe> recipes() {
        Ingredient regions = new Ingredient(
                new Recipe.Slot(
                        "regions",
                        "Regions",
                        "Without a file, the paper's four regions play. A table with regions in rows and parameters in columns changes them or adds others.",
                        true),
                Ingredient.Shape.ROWS);
        return List.of(new DeclaredRecipe(
                "game",
                "How much do regions abate alone, and how much together?",
                this,
                List.of(regions),
                "nash",
                (study, _) -> ((RegionalCalibration) new StepGraph(study).step("calibration"))
                        .getRegions()
                        .addAll(CalibrationMapping.toStep(Calibrations.BENCHMARK)
                                .getRegions())));
    }

    @Override
    public List<Example> examples() {
        return List.of(new Example(
                "regional",
                "Four regions abate carbon and aerosols, alone or together",
                RegionalModule.class,
                List.of()));
    }
}
