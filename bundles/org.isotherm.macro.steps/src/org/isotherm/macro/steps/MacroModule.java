package org.isotherm.macro.steps;

import java.util.List;
import org.isotherm.data.steps.recipe.DeclaredRecipe;
import org.isotherm.data.steps.recipe.Ingredient;
import org.isotherm.data.steps.recipe.Ingredients;
import org.isotherm.macro.steps.model.DamageEstimation;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.macro.steps.model.OutcomeScale;
import org.isotherm.macro.steps.model.TemperatureShock;
import org.isotherm.model.StepGraph;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.solver.recipe.Recipe;

/** Brings temperature shocks, local projections, damage functions and the growth model. */
public final class MacroModule implements StudyModule {
    static final String CITATION =
            "Bilal, A. and D. R. Känzig (2026). The Macroeconomic Impact of Climate Change: Global Versus Local Temperature. Quarterly Journal of Economics. doi:10.1093/qje/qjag011.";

    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(
                new SeriesSummaryKind(),
                new TemperatureShockKind(),
                new PredictabilityTestKind(),
                new ExternalShockKind(),
                new ExtremeEventsKind(),
                new LocalProjectionKind(),
                new ProjectionVariantsKind(),
                new GroupProjectionsKind(),
                new ProjectionDiagnosticsKind(),
                new PathResponseKind(),
                new FeedbackCorrectionKind(),
                new BottomUpKind(),
                new BootstrapKind(),
                new VectorAutoregressionKind(),
                new TabulatedResponseKind(),
                new DamageEstimationKind(),
                new WarmingFormulaKind(),
                new GrowthScenarioKind(),
                new RetrospectiveKind(),
                new RegionalCostsKind(),
                new CostSensitivityKind(),
                new CostDistributionKind(),
                new PublishedComparisonKind());
    }

    @Override
    public List<Recipe> recipes() {
        Ingredient gdp = new Ingredient(
                new Recipe.Slot(
                        "gdp",
                        "GDP",
                        "It should hold real GDP per head by year, for the world or by country, as a World Bank download does.",
                        false),
                Ingredient.Shape.SERIES_OR_PANEL,
                Ingredients.GDP_PER_HEAD);
        return List.of(new DeclaredRecipe(
                "carbon-cost",
                "What does a tonne of CO2 cost, by my data on GDP and temperature?",
                this,
                List.of(gdp, Ingredients.TEMPERATURE),
                "response",
                (study, files) -> {
                    if (files.get("gdp").isGrowth()) {
                        ((LocalProjection) new StepGraph(study).step("response"))
                                .setOutcomeScale(OutcomeScale.LOG_GROWTH);
                    }
                    // The filter is fitted on the sample and the 10 years before its first level of GDP.
                    ((TemperatureShock) new StepGraph(study).step("shock"))
                            .setFirstYear(files.get("gdp").years().getFirst()
                                    - (files.get("gdp").isGrowth() ? 11 : 10));
                    if (files.get("gdp").years().size() < LocalProjectionKind.FEWEST_YEARS + 13) {
                        DamageEstimation damages = (DamageEstimation) new StepGraph(study).step("damages");
                        damages.setTailCap(DamageDecayCheck.DEFAULT_TAIL_CAP);
                        damages.setDescription(
                                "The sample is short, so the damages are made to fade, as the paper does for regions.");
                    }
                }));
    }

    @Override
    public List<Example> examples() {
        return List.of(
                new Example(
                        "quickstart",
                        "From world GDP and temperature to the social cost of carbon",
                        MacroModule.class,
                        List.of("world.csv", "countries.csv")),
                new Example(
                        "scc",
                        "The social cost of carbon from Bilal and Känzig's three published responses",
                        MacroModule.class,
                        List.of()),
                new Example(
                        "replication",
                        "Bilal and Känzig's whole paper, from a folder with their own data files",
                        MacroModule.class,
                        List.of()));
    }
}
