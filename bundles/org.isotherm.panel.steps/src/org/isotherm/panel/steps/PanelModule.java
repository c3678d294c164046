package org.isotherm.panel.steps;

import java.util.List;
import java.util.Map;
import org.isotherm.data.steps.recipe.DeclaredRecipe;
import org.isotherm.data.steps.recipe.Ingredient;
import org.isotherm.data.steps.recipe.Ingredients;
import org.isotherm.data.steps.recipe.Prepared;
import org.isotherm.data.steps.recipe.Role;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Study;
import org.isotherm.panel.steps.model.PanelRegression;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.solver.recipe.Recipe;

/** Brings the regressions of growth on local temperature. */
public final class PanelModule implements StudyModule {
    @Override
    public List<StepKind<?>> stepKinds() {
        return List.of(
                new PanelRegressionKind(),
                new RegressionTableKind(),
                new ClusterBootstrapKind(),
                new ResponseCurveKind(),
                new CountryProjectionKind());
    }

    @Override
    public List<Recipe> recipes() {
        Ingredient temperature = new Ingredient(
                new Recipe.Slot(
                        "temperature",
                        "Temperature",
                        "It should hold each country's own temperature in °C, not its anomaly, by year or month.",
                        false),
                Ingredient.Shape.PANEL,
                new Role("temperature", "Temperature", Role.Kind.NUMBER, "te?mp|^tas$|^t2m$", "^(mean|value)$"));
        Ingredient precipitation = new Ingredient(
                new Recipe.Slot(
                        "precipitation",
                        "Precipitation",
                        "It should hold each country's precipitation by year or month. It may be the file of temperature.",
                        true),
                Ingredient.Shape.PANEL,
                new Role(
                        "precipitation",
                        "Precipitation",
                        Role.Kind.NUMBER,
                        "prec|prcp|rain|^(pre?|tp)$",
                        "^(mean|value)$"));
        Ingredient grid = new Ingredient(
                new Recipe.Slot(
                        "grid",
                        "Grid",
                        "It should be a NetCDF file, a Zarr store or a folder of them, with temperatures by day, month or year.",
                        false),
                Ingredient.Shape.GRID,
                new Role(
                        "temperature",
                        "Temperature",
                        Role.Kind.NUMBER,
                        "^(tas|t2m|tmp|tavg|air|temperature)$",
                        "te?mp|^tas"));
        Ingredient people = new Ingredient(
                new Recipe.Slot(
                        "population",
                        "Population",
                        "It should be a NetCDF file of the people in each cell, to weight the grid by.",
                        true),
                Ingredient.Shape.WEIGHTS,
                new Role("population", "People", Role.Kind.NUMBER, "pop|count"));
        return List.of(
                new DeclaredRecipe(
                        "local-temperature",
                        "How does a country's own temperature move its growth, by my data?",
                        this,
                        List.of(Ingredients.COUNTRY_GDP, temperature, precipitation),
                        "growth",
                        PanelModule::finishGrowth),
                new DeclaredRecipe(
                        "grid-temperature",
                        "How does temperature move growth, by my climate grid?",
                        this,
                        List.of(Ingredients.COUNTRY_GDP, grid, people),
                        "growth",
                        PanelModule::finishGrowth));
    }

    private static void finishGrowth(Study study, Map<String, Prepared> files) {
        PanelRegression growth = (PanelRegression) new StepGraph(study).step("growth");
        growth.getEffects().addAll(List.of(growth.getUnit(), "year"));
        if (files.containsKey("precipitation")) {
            growth.getTerms().add("poly(precipitation,2)");
        }
    }

    @Override
    public List<Example> examples() {
        return List.of(new Example(
                "panel",
                "How local temperature moves growth, and which countries lose",
                PanelModule.class,
                // Output directories of release 1.1 record the last two files, and verify reads them from here.
                List.of(
                        "population-weighted-years.csv",
                        "population-weighted-baselines.csv",
                        "country-years.csv",
                        "baselines.csv")));
    }
}
