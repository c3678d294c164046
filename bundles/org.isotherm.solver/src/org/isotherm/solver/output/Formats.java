package org.isotherm.solver.output;

import java.util.OptionalInt;
import java.util.Set;
import org.isotherm.data.export.TableExport;
import org.isotherm.results.export.FigureExport;

/**
 * What an output folder holds besides CSV and SVG, which it always has.
 *
 * @param dotsPerInch of PNG files, in place of each figure's own
 */
public record Formats(Set<FigureExport> figures, Set<TableExport> tables, OptionalInt dotsPerInch) {
    public static final Formats USUAL = new Formats(Set.of(), Set.of(), OptionalInt.empty());

    public Formats {
        figures = Set.copyOf(figures);
        tables = Set.copyOf(tables);
    }
}
