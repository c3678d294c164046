package org.isotherm.health.lifecycle;

import org.isotherm.numerics.Checks;

/**
 * The uniform grids of a search.
 *
 * @param refinement into how many parts the grid of next year's savings splits each interval of this year's; above 1,
 *     the continuation value is interpolated
 */
public record SearchGrids(Grid savings, Grid consumption, Grid labour, int refinement) {
    public static final int MOST_POINTS = 500;
    public static final int MOST_REFINEMENT = 20;

    public SearchGrids {
        new Checks()
                .between(
                        "The points of a searched grid",
                        Math.max(savings.points(), Math.max(consumption.points(), labour.points())),
                        2,
                        MOST_POINTS)
                .between("refinement", refinement, 1, MOST_REFINEMENT)
                .orThrow();
    }

    public SearchGrids refinedBy(int parts) {
        return new SearchGrids(savings, consumption, labour, parts);
    }

    Grid nextSavings() {
        return new Grid((savings.points() - 1) * refinement + 1, savings.top());
    }
}
