package org.isotherm.data.steps.recipe;

import org.isotherm.solver.recipe.Recipe;

/** The ingredients that recipes of several modules take. */
public final class Ingredients {
    public static final Ingredient TEMPERATURE = new Ingredient(
            new Recipe.Slot(
                    "temperature",
                    "Temperature",
                    "It should hold global temperature in °C by year or month, as GISTEMP, HadCRUT and Berkeley Earth do.",
                    false),
            Ingredient.Shape.SERIES,
            new Role(
                    "temperature",
                    "Temperature",
                    Role.Kind.NUMBER,
                    "^J-D$",
                    "anomal",
                    "te?mp|^tas$",
                    "^(mean|value)$"));

    public static final Role GDP_PER_HEAD = new Role(
            "gdp",
            "GDP per head",
            Role.Kind.OUTPUT,
            "gdp.*(per.(cap|head)|pc).*constant",
            "gdp.*(per.(cap|head)|pc)",
            "rgdpna",
            "gdp",
            "output|income|value");

    public static final Ingredient COUNTRY_GDP = new Ingredient(
            new Recipe.Slot(
                    "gdp",
                    "GDP",
                    "It should hold real GDP per head by country and year, as a World Bank download or the Penn World Table does.",
                    false),
            Ingredient.Shape.PANEL,
            GDP_PER_HEAD);

    private Ingredients() {}
}
