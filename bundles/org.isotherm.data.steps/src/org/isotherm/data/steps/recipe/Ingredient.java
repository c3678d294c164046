package org.isotherm.data.steps.recipe;

import java.util.List;
import org.isotherm.solver.recipe.Recipe;

/** A file that a recipe takes, and what it must hold. */
public record Ingredient(Recipe.Slot slot, Shape shape, List<Role> roles) {
    /** What the file is prepared to be. */
    public enum Shape {
        /** As it is. */
        ROWS,
        /** One row for each year, with a column {@code year} and one named as its only role. */
        SERIES,
        /** A series, or one for each country. */
        SERIES_OR_PANEL,
        /** A series for each country. */
        PANEL,
        /** A grid, whose step has the slot's name and averages the variable that fits its only role. */
        GRID,
        /** The counts by which the study's grids are weighted. It is optional, and has no step of its own. */
        WEIGHTS
    }

    public Ingredient(Recipe.Slot slot, Shape shape, Role... roles) {
        this(slot, shape, List.of(roles));
    }
}
